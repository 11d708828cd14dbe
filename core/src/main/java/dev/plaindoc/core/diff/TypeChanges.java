package dev.plaindoc.core.diff;

import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.diff.ComparedSignature.Aliases;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Compares the types in two versions of a declaration, and judges what a difference does. */
record TypeChanges(
    ComparedSignature before, ComparedSignature after, NameIndex oldVersion, NameIndex newVersion) {
  /** Which way values pass through a type. */
  enum Flow {
    /** From users to the library, as through a parameter. */
    IN,
    /** From the library to users, as through a result. */
    OUT,
    /** Either way, as through a field or an alias. */
    BOTH
  }

  TypeChanges(
      ApiDeclaration earlier, NameIndex oldVersion, ApiDeclaration later, NameIndex newVersion) {
    this(oldVersion.signatureOf(earlier), newVersion.signatureOf(later), oldVersion, newVersion);
  }

  CallChecking checking() {
    return after.declared.rules().callChecking();
  }

  /** A type is the same while it keeps a public name, wherever it has moved. */
  private boolean sameTarget(List<String> old, List<String> now) {
    return old.equals(now)
        || newVersion.named(old).stream().anyMatch(type -> type.publicNames().contains(now))
        || oldVersion.named(now).stream().anyMatch(type -> type.publicNames().contains(old))
        // A hidden type may move, and an outside one may be imported by another path.
        || (Symbols.last(old).equals(Symbols.last(now))
            && (isHidden(oldVersion, old)
                || isHidden(newVersion, now)
                || !after.declared.rules().hasUniqueTypeNames())
            && (oldVersion.named(old).isEmpty() || newVersion.named(now).isEmpty()));
  }

  private static boolean isHidden(NameIndex version, List<String> name) {
    return version.named(name).isEmpty() && !version.at(name).isEmpty();
  }

  boolean same(ComparedType old, ComparedType now) {
    return old.matches(now, this::sameTarget);
  }

  /** Returns whether two types are the same as they are written, or once aliases are resolved. */
  boolean same(Function<Aliases, ComparedType> old, Function<Aliases, ComparedType> now) {
    return same(old.apply(Aliases.HIDDEN), now.apply(Aliases.HIDDEN))
        || same(old.apply(Aliases.ALL), now.apply(Aliases.ALL));
  }

  boolean same(Role role) {
    return same(aliases -> before.types(role, aliases), aliases -> after.types(role, aliases));
  }

  /** Returns what it does to users if one type is replaced by a different one. */
  Impact impact(ComparedType old, ComparedType now, Flow flow) {
    if (checking().compareTo(CallChecking.ARGUMENTS) <= 0) {
      return Impact.COMPATIBLE;
    }
    boolean wider = includes(old.choices(), now.choices(), false);
    boolean narrower = includes(old.choices(), now.choices(), true);
    if (flow == Flow.IN ? wider || now.isNone() : flow == Flow.OUT && narrower) {
      return Impact.COMPATIBLE;
    }
    if (checking() == CallChecking.LOOSE_TYPES) {
      // Declared types may be alike in structure, and an untyped position takes anything.
      boolean plain =
          Stream.concat(old.choices().stream(), now.choices().stream()).allMatch(this::isPlain);
      return plain && flow != Flow.BOTH ? Impact.BREAKING : Impact.UNKNOWN;
    }
    if (flow == Flow.IN && widens(old, now)) {
      return Impact.COMPATIBLE;
    }
    boolean generalised = flow == Flow.IN && openParts(now) > openParts(old);
    boolean unread = old.kind() != now.kind() && !old.isNone() && old.kind() == Kind.OPAQUE;
    return generalised || unread ? Impact.UNKNOWN : Impact.BREAKING;
  }

  private boolean isPlain(ComparedType type) {
    return type.kind() == Kind.PRIMITIVE && !after.declared.rules().isCatchAll(type.name());
  }

  /** Returns whether the new choices have all the old ones or, reversed, the old all the new. */
  private boolean includes(List<ComparedType> old, List<ComparedType> now, boolean reversed) {
    return reversed
        ? now.stream().allMatch(kept -> old.stream().anyMatch(each -> same(each, kept)))
        : old.stream().allMatch(kept -> now.stream().anyMatch(each -> same(kept, each)));
  }

  /** Returns whether a type is another with wildcards around some of its own arguments. */
  private boolean widens(ComparedType old, ComparedType now) {
    if (old.kind() != Kind.NAME || old.parts().size() != now.parts().size()) {
      return false;
    }
    List<ComparedType> arguments = new ArrayList<>(now.parts());
    for (int i = 0; i < arguments.size(); i++) {
      ComparedType argument = arguments.get(i);
      if (argument.name().startsWith("? ") && !old.parts().get(i).name().startsWith("? ")) {
        arguments.set(i, argument.parts().get(0));
      }
    }
    return same(old, new ComparedType(now.kind(), now.name(), now.target(), arguments));
  }

  /** A type variable, a wildcard or a type that is only bounded may take what callers pass. */
  private static int openParts(ComparedType type) {
    boolean open =
        type.kind() == Kind.VARIABLE
            || (type.kind() != Kind.NAME && type.name().matches("\\?.*|impl|some"));
    return (open ? 1 : 0) + type.parts().stream().mapToInt(TypeChanges::openParts).sum();
  }
}
