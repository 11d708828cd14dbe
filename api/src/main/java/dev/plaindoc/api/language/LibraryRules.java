package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Prototype;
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
  /** Returns whether a member makes or destroys objects. By default it has its type's name. */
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
   * Returns whether an inherited member also has a public name under each type that inherits it, as
   * references in Python spell it. By default it has only when its own type is hidden.
   */
  default boolean namesInheritedMembers() {
    return false;
  }

  /** Returns whether a public type offers the members of a parent that users cannot name. */
  default boolean exposesHiddenParents() {
    return true;
  }

  /**
   * Returns whether a type implements or mixes in a parent, as opposed to extending it. This is
   * asked unless the parent is known to be an interface.
   */
  default boolean isImplemented(Topic type, String parent) {
    String code = type.prototype().map(Prototype::text).orElse("");
    int keyword = code.indexOf(" implements ");
    return keyword >= 0 && code.indexOf(parent, keyword) > 0;
  }

  /**
   * Returns what tells a member from its namesakes besides the types of its parameters, such as
   * argument labels. It becomes part of the member's identity.
   */
  default String overloadKey(Topic member) {
    return "";
  }

  /** Returns a module's name as code spells it, if that is not with the member operator. */
  default Optional<String> moduleTitle(List<String> name) {
    return Optional.empty();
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
   * Returns whether {@link #standardUrl} knows all names that could stand at the end of a path, so
   * that one which it lacks does not exist. By default that holds only for built-ins.
   */
  default boolean isStandardComplete(List<String> path) {
    return path.size() == 1;
  }

  /**
   * Returns whether links must name what a compiler can see: an overload by its very types, and a
   * library that the project is known to use.
   */
  default boolean compilesLinks() {
    return false;
  }

  /**
   * Returns whether a secondary declaration defines what another file declares. A reference then
   * shows that declaration, with the comments of both.
   */
  default boolean hasHeaders() {
    return false;
  }
}
