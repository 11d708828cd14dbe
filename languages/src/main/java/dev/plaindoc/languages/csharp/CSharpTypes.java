package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** C#'s types and extension methods, and the members that its compiler adds. */
final class CSharpTypes extends NotatedTypes {
  CSharpTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.TYPE_FIRST)
            .primitives(
                "bool byte char decimal double dynamic float int long nint nuint object sbyte short"
                    + " string uint ulong ushort void")
            .modifiers(
                "abstract async const delegate event explicit extern file fixed implicit internal"
                    + " new override partial private protected public readonly required scoped"
                    + " sealed static this unsafe virtual volatile")
            .wrappers("in out ref")
            .passing("in out params ref")
            // The I of IOException, IPAddress and ILGenerator is part of an acronym.
            .interfaceNames("(?:.*\\.)?I(?![OPL][A-Z]|Pv\\d)[A-Z][^.]*")
            .signs("", "?*"),
        tokenizer,
        Feature.OVERLOADS,
        Feature.NESTED_NAMESPACES,
        Feature.EXTENSIONS);
  }

  @Override
  public String extendedType(Topic topic) {
    List<TypeExpr> receivers =
        topic.prototypeText().contains("this ")
            ? signature(topic).types(Signature.Role.RECEIVER)
            : List.of();
    TypeExpr type = receivers.isEmpty() ? null : receivers.get(0);
    while (type != null && type.kind() == TypeExpr.Kind.WRAPPER) {
      type = type.parts().get(0);
    }
    return type == null ? "" : type.name().substring(type.name().lastIndexOf('.') + 1);
  }

  @Override
  public boolean overrides(Topic member, Topic inherited) {
    return !(" " + member.prototypeText()).contains(" new ")
        || !signature(member).qualifiers().contains("new");
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    String name = name(type);
    Signature signature = signature(type);
    List<String> words = signature.qualifiers();
    if (words.contains("record") && !signature.parameters().isEmpty()) {
      String parameters =
          signature.parameters().stream()
              .map(each -> "out " + each.type().orElse("object") + " " + each.name())
              .collect(Collectors.joining(", "));
      return List.of(method("Deconstruct", "public void Deconstruct(" + parameters + ")"));
    }
    boolean plain =
        words.contains("class")
            && !words.contains("static")
            && !words.contains("abstract")
            && signature.parameters().isEmpty()
            && members.stream().noneMatch(member -> name(member).equals(name));
    return plain ? List.of(method(name, "public " + name + "()")) : List.of();
  }
}
