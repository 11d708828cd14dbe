package dev.plaindoc.core.diff;

import com.google.common.collect.Sets;
import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.diff.ApiChange.Kind;
import dev.plaindoc.api.language.CompatibilityRules.CallChecking;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Goes through the public names of two versions, and lists what differs under each. */
final class VersionComparison {
  private final NameIndex before;
  private final NameIndex after;
  private final List<Difference> changes = new ArrayList<>();

  /**
   * What has been reported, so that a member is not reported again under each public name of its
   * type.
   */
  private final Set<List<Object>> reported = new HashSet<>();

  VersionComparison(NameIndex before, NameIndex after) {
    this.before = before;
    this.after = after;
  }

  List<Difference> changes() {
    Set<List<String>> names = Sets.union(after.names(), before.names());
    names.stream().filter(this::isPreferred).forEach(this::compare);
    names.stream().filter(name -> !isPreferred(name)).forEach(this::compare);
    changes.sort(
        Comparator.comparing(Difference::dottedName)
            .thenComparing(Difference::kind)
            .thenComparing(change -> change.subject().topic().code()));
    return List.copyOf(changes);
  }

  private boolean isPreferred(List<String> name) {
    NameIndex version = after.names().contains(name) ? after : before;
    return version.namesOf(version.named(name).get(0)).get(0).equals(name);
  }

  private void compare(List<String> name) {
    ApiDeclaration oldOwner = before.ownerOf(name);
    ApiDeclaration newOwner = after.ownerOf(name);
    // A type and a value may share a name, and a kept model may have only one of them.
    if (oldOwner != null
        && newOwner != null
        && !oldOwner.topic().type().equals(newOwner.topic().type())) {
      oldOwner = before.ownerLike(name, newOwner);
      newOwner = after.ownerLike(name, oldOwner);
    }
    compare(name, oldOwner, newOwner);
  }

  private void compare(
      List<String> name, @Nullable ApiDeclaration oldOwner, @Nullable ApiDeclaration newOwner) {
    List<ApiDeclaration> earlier = before.named(name);
    List<ApiDeclaration> later = after.named(name);
    boolean comesOrGoesWithOwner =
        earlier.isEmpty()
            ? oldOwner == null && newOwner != null
            : later.isEmpty() && newOwner == null && oldOwner != null;
    if (comesOrGoesWithOwner) {
      return;
    }
    Overloads overloads = new Overloads(earlier, before, later, after);
    overloads.pairEqual();
    overloads.dropRepeats();
    overloads.dropImplementation();
    if (oldOwner != null && newOwner != null) {
      pairWithInherited(overloads, oldOwner, newOwner);
    }
    overloads.pairRest();
    for (Overloads.Pair pair : overloads.pairs) {
      changed(name, pair, oldOwner, newOwner);
    }
    overloads.removed.forEach(gone -> removed(name, gone, oldOwner, !later.isEmpty()));
    overloads.added.forEach(come -> added(name, come, oldOwner));
  }

  /** A member that moves between a type and its ancestor is still there. */
  private void pairWithInherited(
      Overloads overloads, ApiDeclaration oldOwner, ApiDeclaration newOwner) {
    for (ApiDeclaration gone : List.copyOf(overloads.removed)) {
      if (isInherited(gone, before, after, newOwner)
          || gone.repeatsOutside()
          || gone.rules().isInheritedByAll(gone.topic())
          || isImplicit(gone, after, newOwner)) {
        overloads.removed.remove(gone);
      }
    }
    for (ApiDeclaration come : List.copyOf(overloads.added)) {
      if (isImplicit(come, before, oldOwner)) {
        overloads.added.remove(come);
        overloads.pairs.add(new Overloads.Pair(oldOwner.implicitConstructor(come), come));
      } else if ((isInherited(come, after, before, oldOwner) && !asksForMore(come, oldOwner))
          || (come.repeatsOutside() && !come.topic().is(Trait.ABSTRACT))
          || come.rules().isInheritedByAll(come.topic())) {
        overloads.added.remove(come);
      }
    }
  }

  /** An abstract member that repeats an inherited one may narrow its result, or take its body. */
  private boolean asksForMore(ApiDeclaration come, ApiDeclaration oldOwner) {
    if (come.rules().callChecking() != CallChecking.TYPES
        || !breaksWhenAdded(come, oldOwner, before)) {
      return false;
    }
    ComparedSignature now = after.signatureOf(come);
    for (ApiDeclaration inherited : before.inherited(oldOwner, come.name())) {
      ComparedSignature old = before.signatureOf(inherited);
      if (takesSameTypes(now, old)) {
        ApiDeclaration holder = before.holderOf(inherited);
        String result = old.types(Signature.Role.RESULT, ComparedSignature.Aliases.ALL).erased("#");
        return (holder != null
                && !come.rules()
                    .breaksWhenAdded(inherited.topic(), holder.topic(), before.topicsIn(holder)))
            || (!result.startsWith("#")
                && !result.equals(
                    now.types(Signature.Role.RESULT, ComparedSignature.Aliases.ALL).erased("#")));
      }
    }
    return false;
  }

  /** Returns whether a type's ancestors in another version take the calls that a member does. */
  private static boolean isInherited(
      ApiDeclaration member, NameIndex home, NameIndex other, ApiDeclaration type) {
    boolean byTypes = member.rules().callChecking() == CallChecking.TYPES;
    for (ApiDeclaration inherited : other.inherited(type, member.name())) {
      if (byTypes
          ? takesSameTypes(home.signatureOf(member), other.signatureOf(inherited))
          : DeclarationChanges.find(member, home, inherited, other).impact() != Impact.BREAKING) {
        return true;
      }
    }
    return false;
  }

  /** A variable of an ancestor may stand for any type in its heir. */
  private static boolean takesSameTypes(ComparedSignature member, ComparedSignature inherited) {
    List<Parameter> ours = member.written.parameters();
    List<Parameter> theirs = inherited.written.parameters();
    boolean same =
        ours.size() == theirs.size()
            && member.declared.is(Role.CALLABLE) == inherited.declared.is(Role.CALLABLE)
            && member.declared.overloadKey().equals(inherited.declared.overloadKey());
    for (int i = 0; same && i < ours.size(); i++) {
      String open = inherited.typeOf(theirs.get(i), ComparedSignature.Aliases.ALL).erased("#");
      String own = member.typeOf(ours.get(i), ComparedSignature.Aliases.ALL).erased("#");
      same = own.equals(open) || (open.startsWith("#") && own.endsWith(open.substring(1)));
    }
    return same;
  }

  /** Returns whether a member is the constructor that a type has without declaring it. */
  private static boolean isImplicit(ApiDeclaration member, NameIndex version, ApiDeclaration type) {
    return member.isConstructor()
        && member.parameters().isEmpty()
        && hasImplicitConstructor(version, type);
  }

  private static boolean hasImplicitConstructor(NameIndex version, ApiDeclaration type) {
    return version.isComplete()
        && type.rules().hasImplicitConstructor()
        && type.topic().type().name().equals("Class")
        && type.parameters().isEmpty()
        && version.membersOf(type).stream().noneMatch(ApiDeclaration::isConstructor);
  }

  private void changed(
      List<String> name,
      Overloads.Pair pair,
      @Nullable ApiDeclaration oldOwner,
      @Nullable ApiDeclaration newOwner) {
    ApiDeclaration earlier = pair.earlier();
    ApiDeclaration later = pair.later();
    ChangeReasons reasons = DeclarationChanges.find(earlier, before, later, after);
    if (earlier.is(Role.CONTAINER) && later.is(Role.CONTAINER)) {
      parents(earlier, later, reasons);
      if (hasImplicitConstructor(before, earlier)
          && !hasImplicitConstructor(after, later)
          && after.isComplete()
          && after.membersOf(later).stream()
              .noneMatch(
                  member ->
                      member.isVisible()
                          && member.isConstructor()
                          && member.parameters().isEmpty())) {
        reasons.add(true, "can no longer be made without arguments");
      }
    } else if (oldOwner != null
        && newOwner != null
        && breaksWhenAdded(later, newOwner, after)
        && !breaksWhenAdded(earlier, oldOwner, before)) {
      reasons.add(true, "users must now provide for it");
    }
    if (!reasons.isEmpty() && reported.add(List.of(Kind.CHANGED, earlier, later))) {
      changes.add(new Difference(name, Kind.CHANGED, reasons, earlier, later));
    }
    if (later.topic().is(Trait.DEPRECATED)
        && !earlier.topic().is(Trait.DEPRECATED)
        && reported.add(List.of(Kind.DEPRECATED, later))) {
      changes.add(new Difference(name, Kind.DEPRECATED, new ChangeReasons(), earlier, later));
    }
  }

  private static boolean breaksWhenAdded(
      ApiDeclaration member, ApiDeclaration owner, NameIndex version) {
    boolean needsHeir =
        member.topic().is(Trait.ABSTRACT) && member.rules().hasImplicitConstructor();
    return member.rules().breaksWhenAdded(member.topic(), owner.topic(), version.topicsIn(owner))
        && (!needsHeir || version.isExtensible(owner));
  }

  /** Parents are known by their last names, since the same one may be written in several ways. */
  private void parents(ApiDeclaration earlier, ApiDeclaration later, ChangeReasons reasons) {
    Map<String, Boolean> old = parentNames(earlier, before, false);
    Map<String, Boolean> now = parentNames(later, after, false);
    if (old.equals(now)) {
      return;
    }
    Map<String, Boolean> oldAncestors = parentNames(earlier, before, true);
    Map<String, Boolean> newAncestors = parentNames(later, after, true);
    for (String parent : Sets.difference(old.keySet(), newAncestors.keySet())) {
      if (old.getOrDefault(parent, false)) {
        // A type from outside that has taken its place may itself inherit from it.
        boolean doubt =
            later.parents().stream()
                .anyMatch(other -> other.symbol().isEmpty() && !old.containsKey(lastName(other)));
        // One that was not written at the type may now be given to it by a macro.
        boolean byMacro = !earlier.topic().code().contains(parent) && after.hasMacroBeyond(before);
        reasons.add(
            doubt || byMacro ? Impact.UNKNOWN : Impact.BREAKING,
            "no longer has the parent " + parent + (byMacro ? ", unless a new macro adds it" : ""));
      }
    }
    for (String parent : Sets.difference(now.keySet(), oldAncestors.keySet())) {
      if (now.getOrDefault(parent, false)) {
        boolean obliged = later.topic().type().has(TopicType.Flag.INTERFACE);
        reasons.add(obliged ? Impact.UNKNOWN : Impact.COMPATIBLE, "has the new parent " + parent);
      }
    }
  }

  /** Returns the names of a type's parents or ancestors, and whether users can see each. */
  private static Map<String, Boolean> parentNames(
      ApiDeclaration type, NameIndex version, boolean all) {
    Map<String, Boolean> names = new TreeMap<>();
    List<ApiDeclaration> holders = new ArrayList<>(List.of(type));
    for (ApiDeclaration ancestor : version.ancestorsOf(type)) {
      if (all) {
        holders.add(ancestor);
      }
    }
    for (ApiDeclaration holder : holders) {
      for (ApiDeclaration.Parent parent : holder.parents()) {
        List<ApiDeclaration> known = version.at(parent.symbol());
        names.put(
            lastName(parent),
            known.isEmpty() || known.stream().anyMatch(part -> !version.namesOf(part).isEmpty()));
      }
    }
    return names;
  }

  private static String lastName(ApiDeclaration.Parent parent) {
    return parent.written().replaceFirst(".*[.:\\\\]", "");
  }

  private void removed(
      List<String> name, ApiDeclaration gone, @Nullable ApiDeclaration owner, boolean overload) {
    ChangeReasons reasons = new ChangeReasons();
    List<ApiDeclaration> namesakes = after.at(gone.topic().symbol());
    if (owner != null
        && gone.topic().access() == Visibility.PROTECTED
        && !before.isExtensible(owner)) {
      reasons.add(false, "nobody could extend its type");
    } else if (overload) {
      // The other overloads of a function that takes loose types may cover this one.
      reasons.add(
          gone.rules().callChecking() == CallChecking.TYPES ? Impact.BREAKING : Impact.UNKNOWN,
          "other overloads remain");
    } else if (namesakes.isEmpty()) {
      reasons.add(true, "");
    } else {
      List<List<String>> others = after.namesOf(namesakes.get(0));
      reasons.add(
          true,
          others.isEmpty()
              ? "is no longer public"
              : "is still there as " + String.join(".", others.get(0)));
    }
    if (owner == null || reported.add(List.of(Kind.REMOVED, gone))) {
      changes.add(new Difference(name, Kind.REMOVED, reasons, gone, null));
    }
  }

  /** An abstract member may be given a body by another declaration, as in an extension. */
  private boolean hasDefault(List<String> name, ApiDeclaration member) {
    return member.topic().is(Trait.ABSTRACT)
        && after.named(name).stream()
            .anyMatch(
                other ->
                    !other.topic().is(Trait.ABSTRACT)
                        && takesSameTypes(after.signatureOf(other), after.signatureOf(member)));
  }

  private void added(List<String> name, ApiDeclaration come, @Nullable ApiDeclaration oldOwner) {
    ChangeReasons reasons = new ChangeReasons();
    if (oldOwner != null && breaksWhenAdded(come, oldOwner, before) && !hasDefault(name, come)) {
      // A model without types lacks the members that its types have from other declarations.
      ApiDeclaration owner = after.ownerOf(name);
      boolean unseen =
          !before.isTyped()
              && owner != null
              && !come.topic().scope().equals(owner.topic().symbol());
      reasons.add(
          unseen ? Impact.UNKNOWN : Impact.BREAKING,
          come.is(Role.CONSTANT)
              ? "a match that lists every case must now list this one"
              : "users must now provide for it");
    }
    if (reported.add(List.of(Kind.ADDED, come))) {
      changes.add(new Difference(name, Kind.ADDED, reasons, null, come));
    }
  }
}
