package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.standard.Jdk;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** The headings, anchors and standard-library links of a Java library, as javadoc has them. */
final class JavaRules implements LibraryRules {
  private final Jdk jdk = new Jdk();

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    TopicType type = topic.type();
    if (owner.isEmpty()) {
      return type.has(TopicType.Flag.ENUM) ? "Enums" : type.pluralName();
    }
    return switch (type.role()) {
      case CONTAINER -> "Nested Types";
      case CONSTANT, VARIABLE -> isEnumConstant(topic) ? "Enum Constants" : "Fields";
      case PROPERTY -> "Record Components";
      default -> LibraryRules.super.heading(topic, owner);
    };
  }

  /** Unlike a field, an enum constant has no type before its name. */
  private static boolean isEnumConstant(Topic topic) {
    String code = topic.prototypeText();
    return code.replaceAll("@[\\w.]++(?:\\([^)]*+\\))? ", "").equals(topic.title());
  }

  @Override
  public String modulesHeading() {
    return "Packages";
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of("import " + String.join(".", module) + "." + String.join(".", name) + ";");
  }

  @Override
  public Optional<String> anchor(Topic member, UnaryOperator<String> fullName) {
    Role role = member.type().role();
    Prototype prototype = member.prototype().orElse(null);
    if (prototype == null || (role != Role.CALLABLE && role != Role.PROPERTY)) {
      return Optional.empty();
    }
    String name = isConstructor(member) ? "<init>" : JavaTypes.name(member);
    StringJoiner anchor = new StringJoiner(",", name + "(", ")");
    for (Parameter parameter : prototype.parameters()) {
      if (!parameter.name().equals("this")) {
        anchor.add(parameter.typeExpr().map(type -> inAnchor(type, fullName)).orElse(""));
      }
    }
    return Optional.of(anchor.toString());
  }

  private static String inAnchor(TypeExpr type, UnaryOperator<String> fullName) {
    return switch (type.kind()) {
      case WRAPPER -> inAnchor(type.parts().get(0), fullName) + type.name();
      case NAME -> fullName.apply(type.name());
      default -> type.text().replace(" ", "");
    };
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return jdk.url(path);
  }

  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return path.size() == 1 || jdk.covers(path);
  }

  @Override
  public boolean hasStrictLinks() {
    return true;
  }

  @Override
  public boolean overloadsShareComments() {
    return false;
  }

  @Override
  public String constantValue(Topic constant, String initializer, UnaryOperator<String> constants) {
    String type =
        TextValues.find("\\b(int|long|short|byte|String) \\w++ =", constant.prototypeText());
    if (initializer.matches("-?\\d++")
        && constant.prototypeText().matches(".*\\b(?:double|float) .*")) {
      return initializer + ".0";
    }
    return type.isEmpty()
        ? initializer
        : ConstantExpression.valueOf(initializer, type.equals("long"), constants)
            .orElse(initializer);
  }

  @Override
  public String kindName(Topic type) {
    boolean module =
        type.type().role() == TopicType.Role.FILE
            && type.prototypeText().matches("(?s)(?:.*\\s)?module\\s.*");
    return module ? "Module" : LibraryRules.super.kindName(type);
  }
}
