package dev.plaindoc.core.diff;

import dev.plaindoc.api.language.CompatibilityRules.ModifierEffect;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The signature of a declaration in one version, with its types in the form in which they are
 * compared. A kept model has only the text of prototypes and the targets of their names, so sources
 * are compared from the same.
 */
final class ComparedSignature {
  private static final int MOST_ALIASES = 200;

  final ApiDeclaration declared;
  final Signature written;
  private final NameIndex version;

  /** The enclosing types, the innermost first. */
  private final List<ApiDeclaration> owners = new ArrayList<>(2);

  /** The variables of enclosing types that one of the versions may lack, since they are hidden. */
  private final Set<String> openVariables = new HashSet<>(0);

  /** Which aliases are replaced by what they stand for. */
  enum Aliases {
    /** Those that users cannot name, and so hear of in no other way. */
    HIDDEN,
    ALL
  }

  ComparedSignature(ApiDeclaration declared, NameIndex version) {
    this.declared = declared;
    this.version = version;
    written = declared.topic().writtenSignature();
    List<String> symbol = declared.topic().symbol();
    for (int length = symbol.size() - 1; length > 0; length--) {
      version.at(symbol.subList(0, length)).stream()
          .filter(owner -> owner.is(TopicType.Role.CONTAINER))
          .min(
              Comparator.comparing((ApiDeclaration owner) -> !owner.path().equals(declared.path()))
                  .thenComparing(owner -> owner.topic().line() > declared.topic().line())
                  .thenComparing(owner -> -owner.topic().line()))
          .ifPresent(this::addOwner);
    }
    if (!version.isComplete() && version.holderOf(declared) == null) {
      // The heir that publishes a member of a missing type tends to name the variables alike.
      version.namesOf(declared).stream()
          .map(version::ownerOf)
          .filter(Objects::nonNull)
          .forEach(this::addOpenVariables);
    }
  }

  private void addOwner(ApiDeclaration owner) {
    if (version.comparesHidden() || !version.namesOf(owner).isEmpty()) {
      owners.add(owner);
    } else {
      addOpenVariables(owner);
    }
  }

  private void addOpenVariables(ApiDeclaration type) {
    Signature signature = type.topic().writtenSignature();
    signature.types(Role.TYPE_PARAMETER).forEach(variable -> openVariables.add(variable.name()));
  }

  /** Returns the modifiers that matter, with their effects. */
  Map<String, ModifierEffect> modifiers() {
    Map<String, ModifierEffect> modifiers = new TreeMap<>();
    for (String word : written.qualifiers()) {
      declared
          .rules()
          .modifierEffect(word)
          .filter(effect -> effect != ModifierEffect.NONE)
          .ifPresent(effect -> modifiers.put(word, effect));
    }
    return modifiers;
  }

  /** Returns the word that declares a type, such as {@code class}, unless that is no matter. */
  String keyword() {
    String word =
        written.qualifiers().isEmpty()
            ? ""
            : written.qualifiers().get(written.qualifiers().size() - 1);
    return declared.rules().modifierEffect(word).isPresent() ? "" : word;
  }

  /** Returns the types of a role as one tuple. */
  ComparedType types(Role role, Aliases aliases) {
    List<ComparedType> parts = new ArrayList<>();
    written.types(role).forEach(type -> parts.add(of(type, aliases)));
    return parts.isEmpty()
        ? ComparedType.NONE
        : parts.size() == 1 ? parts.get(0) : new ComparedType(Kind.TUPLE, "", List.of(), parts);
  }

  ComparedType typeOf(Parameter parameter, Aliases aliases) {
    return parameter.typeExpr().map(type -> of(type, aliases)).orElse(ComparedType.NONE);
  }

  ComparedType of(TypeExpr type, Aliases aliases) {
    return of(type, Map.of(), aliases, new int[] {MOST_ALIASES});
  }

  /** Returns what tells an overload from its namesakes, given a key for each parameter's type. */
  String overload(Function<ComparedType, String> key) {
    boolean callable = declared.is(TopicType.Role.CALLABLE);
    StringJoiner all = new StringJoiner(",", callable + declared.overloadKey() + "(", ")");
    for (Parameter parameter : callable ? written.parameters() : List.<Parameter>of()) {
      all.add(key.apply(typeOf(parameter, Aliases.ALL)));
    }
    return all.toString();
  }

  private ComparedType of(
      TypeExpr type, Map<String, ComparedType> outer, Aliases aliases, int[] budget) {
    Map<String, ComparedType> variables = outer;
    for (TypeExpr part : type.parts()) {
      if (part.kind() == Kind.TYPE_PARAMETER) {
        variables = new HashMap<>(variables);
        variables.put(part.name(), variable("local#" + variables.size()));
      }
    }
    List<ComparedType> parts = new ArrayList<>(type.parts().size());
    for (TypeExpr part : type.parts()) {
      ComparedType compared = of(part, variables, aliases, budget);
      boolean parameter = type.kind() == Kind.FUNCTION && part.kind() == Kind.FIELD;
      parts.add(
          parameter
              ? new ComparedType(
                  Kind.FIELD, part.name().replaceAll("[^.?]", ""), List.of(), compared.parts())
              : compared);
    }
    String name = type.name();
    switch (type.kind()) {
      case NAME -> {
        return name(name, parts, variables, aliases, budget);
      }
      case UNION, INTERSECTION, OBJECT -> {
        List<ComparedType> flat = new ArrayList<>();
        parts.forEach(
            part -> flat.addAll(part.kind() == type.kind() ? part.parts() : List.of(part)));
        flat.sort(Comparator.comparing(part -> part.key(false)));
        return new ComparedType(type.kind(), "", List.of(), flat);
      }
      case TYPE_PARAMETER -> {
        name = "";
        parts.removeIf(this::isRoot);
      }
      case OPAQUE -> name = withoutLayout(type.text());
      default -> {
        if (name.equals("()") && parts.size() == 1) {
          return parts.get(0);
        }
        if (name.equals(TypeExpr.SELF) && type.kind() == Kind.OPERATION && !owners.isEmpty()) {
          return self();
        }
      }
    }
    return new ComparedType(
        type.kind(), name, List.of(), type.kind() == Kind.OPAQUE ? List.of() : parts);
  }

  static String withoutLayout(String code) {
    return code.replaceAll("\\s++|(?<=\\d)_|,(?=\\s*+[)>\\]}])", "").replace('\'', '"');
  }

  private boolean isRoot(ComparedType bound) {
    return bound.kind() == Kind.NAME
        && declared.topic().syntax().language().rootType().endsWith("." + bound.name());
  }

  private static ComparedType variable(String name) {
    return new ComparedType(Kind.VARIABLE, name, List.of(), List.of());
  }

  private ComparedType self() {
    List<ComparedType> variables = new ArrayList<>();
    while (variables.size()
        < version.signatureOf(owners.get(0)).written.types(Role.TYPE_PARAMETER).size()) {
      variables.add(variable(owners.size() + "#" + variables.size()));
    }
    return new ComparedType(Kind.NAME, owners.get(0).name(), List.of(), variables);
  }

  private ComparedType name(
      String name,
      List<ComparedType> arguments,
      Map<String, ComparedType> given,
      Aliases aliases,
      int[] budget) {
    List<String> path = Symbols.parse(name.replace('\\', '.'));
    ComparedType variable = given.getOrDefault(path.get(0), declaredVariable(path.get(0)));
    if (variable != null) {
      return path.size() == 1
          ? variable
          : new ComparedType(Kind.NAME, Symbols.last(path), List.of(), List.of(variable));
    }
    List<String> target =
        version.isTyped() ? declared.targets().getOrDefault(name, List.of()) : List.of();
    for (ApiDeclaration alias : version.declarationsOf(target)) {
      List<TypeExpr> meaning =
          alias.is(TopicType.Role.CONTAINER)
              ? version.signatureOf(alias).written.types(Role.DEFINITION)
              : List.of();
      boolean hidden = alias.publicNames().isEmpty() && version.comparesHidden();
      if (!meaning.isEmpty() && (aliases == Aliases.ALL || hidden) && budget[0]-- > 0) {
        ComparedSignature theirs = version.signatureOf(alias);
        List<TypeExpr> variables = theirs.written.types(Role.TYPE_PARAMETER);
        Map<String, ComparedType> values = new HashMap<>();
        for (int i = 0; i < Math.min(variables.size(), arguments.size()); i++) {
          values.put(variables.get(i).name(), arguments.get(i));
        }
        // An argument that is used twice doubles with each alias, so large ones stay unexpanded.
        if (arguments.stream().allMatch(argument -> argument.key(false).length() < MOST_ALIASES)) {
          return theirs.of(meaning.get(0), values, aliases, budget);
        }
      }
    }
    return new ComparedType(
        Kind.NAME, Symbols.last(target.isEmpty() ? path : target), target, arguments);
  }

  /** A variable is known by how deeply its declaration is nested, and by its position there. */
  private @Nullable ComparedType declaredVariable(String name) {
    for (int level = -1; level < owners.size(); level++) {
      Signature signature = level < 0 ? written : version.signatureOf(owners.get(level)).written;
      List<TypeExpr> variables = signature.types(Role.TYPE_PARAMETER);
      for (int i = 0; i < variables.size(); i++) {
        if (variables.get(i).name().equals(name)) {
          return variable((owners.size() - level) + "#" + i);
        }
      }
    }
    return openVariables.contains(name) ? variable(name) : null;
  }
}
