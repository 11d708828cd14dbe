package dev.plaindoc.languages.kotlin;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import dev.plaindoc.languages.standard.JvmSymbols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Kotlin's types and extensions, and the members that its compiler adds. */
final class KotlinTypes extends NotatedTypes {
  private static final Pattern VISIBILITY = Pattern.compile("\\b(?:public|protected) ");

  KotlinTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_COLON)
            .modifiers(
                "abstract actual const crossinline expect external final fun infix inline internal"
                    + " lateinit noinline open operator override private protected public suspend"
                    + " tailrec val var")
            .wrappers("in out")
            .functionWords("suspend")
            .signs("", "?")
            .receivers()
            .constructsParent(".*Exception|(?:.*\\.)?(?:Error|Throwable)"),
        tokenizer,
        Feature.OVERLOADS,
        Feature.EXTENSIONS);
  }

  /** The title of an extension starts with its receiver. */
  @Override
  public String extendedType(Topic topic) {
    return receiverOf(topic);
  }

  static String receiverOf(Topic topic) {
    int dot = topic.title().length() - name(topic).length() - 1;
    return dot > 0 && topic.title().charAt(dot) == '.' ? topic.title().substring(0, dot) : "";
  }

  @Override
  public boolean overrides(Topic member, Topic inherited) {
    return member.prototypeText().contains("override ");
  }

  @Override
  public boolean inheritsVisibility(Topic member) {
    return member.prototypeText().contains("override ")
        && !VISIBILITY.matcher(member.prototypeText()).find();
  }

  /** A companion's members and nested types belong to their class alone. */
  @Override
  public boolean isInherited(Topic member, Topic owner) {
    return !member.modifiers().contains(Modifier.STATIC)
        && member.type().role() != TopicType.Role.CONTAINER;
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    String name = name(type);
    if (type.type().has(TopicType.Flag.ENUM)) {
      return List.of(
          property("name", "val name: String"),
          property("ordinal", "val ordinal: Int"),
          property("entries", "val entries: EnumEntries<" + name + ">"),
          method("values", "fun values(): Array<" + name + ">"),
          method("valueOf", "fun valueOf(value: String): " + name));
    }
    Signature signature = signature(type);
    if (!signature.qualifiers().contains("data") || signature.parameters().isEmpty()) {
      return List.of();
    }
    List<Declaration> added = new ArrayList<>();
    StringJoiner copied = new StringJoiner(", ", "fun copy(", "): " + name);
    for (Parameter parameter : signature.parameters()) {
      String component = "component" + (added.size() + 1);
      String written = parameter.typeExpr().map(TypeExpr::text).orElse("Any");
      added.add(method(component, "operator fun " + component + "(): " + written));
      copied.add(parameter.name() + ": " + written + " = this." + parameter.name());
    }
    List<TypeExpr> variables = signature.types(Signature.Role.TYPE_PARAMETER);
    String arguments =
        variables.stream().map(TypeExpr::name).collect(Collectors.joining(", ", "<", ">"));
    added.add(method("copy", copied + (variables.isEmpty() ? "" : arguments)));
    return added;
  }

  @Override
  public Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.of(new JvmSymbols(libraries));
  }
}
