package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How a language's libraries are presented. Called from several threads at once. The topics given
 * here have their names and prototypes, but no text and no lines.
 */
public interface LibraryRules {
  /**
   * Returns whether a member is a constructor or destructor: by default, if it has its type's name.
   */
  default boolean isConstructor(Topic member) {
    List<String> scope = member.scope();
    String name = member.symbol().get(member.symbol().size() - 1);
    String type = scope.isEmpty() ? "" : scope.get(scope.size() - 1);
    return member.type().role() == TopicType.Role.CALLABLE
        && (name.equals(type) || name.equals("~" + type));
  }

  /**
   * Returns the heading that a topic stands under, such as "Methods".
   *
   * @param owner the type that it is a member of; none at the top level of a module
   */
  default String heading(Topic topic, Optional<Topic> owner) {
    if (owner.isPresent() && topic.type().role() == TopicType.Role.CALLABLE) {
      return isConstructor(topic) ? "Constructors" : "Methods";
    }
    return topic.type().pluralName();
  }

  /**
   * Returns whether an inherited member also gets a public name under each type that inherits it,
   * as Python's references expect. By default it gets one only if the type that declares it is
   * hidden.
   */
  default boolean namesInheritedMembers() {
    return false;
  }

  /** Returns the name that a member of a hidden type has in a public one that offers it. */
  default String offeredName(Topic member, String name) {
    return name;
  }

  /** Returns whether a public type offers the members of a parent that users cannot name. */
  default boolean exposesMembersOfHiddenParents() {
    return true;
  }

  /**
   * Returns what tells a member from its namesakes besides the types of its parameters, such as
   * argument labels. It becomes part of the member's identity.
   */
  default String overloadKey(Topic member) {
    return "";
  }

  /**
   * Returns a module's name as code spells it. By default its parts are joined with the language's
   * member operator.
   */
  default Optional<String> moduleTitle(List<String> name) {
    return Optional.empty();
  }

  /**
   * Returns the language's own word for a type, such as "Struct" or "Trait". By default that is the
   * keyword of its prototype, or else the name of its topic type.
   */
  default String kindName(Topic type) {
    if (type.type().role() == TopicType.Role.FILE) {
      return modulesHeading().replaceFirst("s$", "");
    }
    List<String> keywords =
        List.of(
            "class",
            "struct",
            "union",
            "trait",
            "protocol",
            "record",
            "object",
            "actor",
            "namespace",
            "interface",
            "enum");
    String code = type.prototypeText();
    int depth = 0;
    for (int start = 0, at = 0; at <= code.length(); at++) {
      char c = at < code.length() ? code.charAt(at) : ' ';
      if (!Character.isLetterOrDigit(c) && c != '_') {
        String word = depth == 0 ? code.substring(start, at) : "";
        if (keywords.contains(word)) {
          boolean usual = word.equals("class") || word.equals("interface") || word.equals("enum");
          return usual
              ? type.type().displayName()
              : Character.toUpperCase(word.charAt(0)) + word.substring(1);
        }
        depth = Math.max(0, depth + (c == '<' || c == '(' ? 1 : c == '>' || c == ')' ? -1 : 0));
        start = at + 1;
      }
    }
    return type.type().displayName();
  }

  /**
   * Returns whether overloads are one function, so that the comment of one describes those that
   * have none. By default they are.
   */
  default boolean overloadsShareComments() {
    return true;
  }

  /**
   * Returns the value of a constant, as code. By default that is its initialiser as it is written.
   *
   * @param constants gives the value of another constant by its name, or an empty string
   */
  default String constantValue(
      Topic constant, String initializer, UnaryOperator<String> constants) {
    return initializer;
  }

  /** Returns whether a function's code reads arguments that it does not declare. */
  default boolean readsUndeclaredArguments(String code) {
    return false;
  }

  /** Returns the heading that modules stand under. */
  default String modulesHeading() {
    return "Modules";
  }

  /**
   * Returns the line of code that imports something.
   *
   * @param module the public name of its module
   * @param name its name in that module; empty for the module itself
   */
  default Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return Optional.empty();
  }

  /**
   * Returns the anchor of a member on its type's page, if that is more than its name.
   *
   * @param fullName gives the symbol of a type that the prototype names, or the name as it is
   */
  default Optional<String> anchor(Topic member, UnaryOperator<String> fullName) {
    return Optional.empty();
  }

  /**
   * Returns where the language's own library documents a name, such as {@code [java, util, List]}.
   * A built-in's path is its bare name. A member may end in parameter types, as {@code add(int,E)}.
   */
  default Optional<String> standardUrl(List<String> path) {
    return Optional.empty();
  }

  /**
   * Returns where the language's own library documents a type with exactly so many type parameters,
   * if that number tells namesakes apart. It is asked before {@link #standardUrl}.
   */
  default Optional<String> standardTypeUrl(List<String> path, int typeParameters) {
    return Optional.empty();
  }

  /**
   * Returns whether {@link #standardUrl} knows every name that could be the last part of a path. If
   * so, a link to a name that it lacks is reported as dead. By default that holds only for
   * built-ins.
   */
  default boolean knowsAllStandardNames(List<String> path) {
    return path.size() == 1;
  }

  /**
   * Returns whether links are held to a compiler's rules, as javadoc's are: an overload must be
   * named by its exact types, and an outside name must be in a library that the project is known to
   * use.
   */
  default boolean hasStrictLinks() {
    return false;
  }

  /**
   * Returns whether, as in C, a {@linkplain Declaration#isSecondary secondary} declaration is the
   * definition of something that another file declares. A library's reference then shows only the
   * other declaration, with the comments of both.
   */
  default boolean hasHeaderFiles() {
    return false;
  }

  /**
   * Returns whether a file only declares the types of a module whose code is in another. A
   * library's reference then shows its declarations, with the comments of that code.
   */
  default boolean isStub(String path) {
    return false;
  }

  /**
   * Returns the name of the member by which a module answers for names that it does not declare, or
   * an empty string.
   */
  default String catchAllMember() {
    return "";
  }
}
