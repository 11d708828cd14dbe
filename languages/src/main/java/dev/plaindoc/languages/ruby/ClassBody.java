package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What the body of a class or module has defined so far. A later line may still change it. */
final class ClassBody {
  final List<String> symbol;

  /** Whether it is the body of {@code class << self}, whose methods are the class's own. */
  final boolean singleton;

  /** Whether its methods and constants are no part of the API, by a directive for RDoc. */
  final boolean internal;

  final List<String> parents = new ArrayList<>();

  /** What a bare {@code private} or the like has set for the methods that follow. */
  Visibility visibility = Visibility.PUBLIC;

  /** Whether a bare {@code module_function} is in force. */
  boolean moduleFunctions;

  boolean holdsPublicTypes;

  /** The classes that a comment declares for YARD, though the code assigns them to constants. */
  final Set<String> quotedClasses = new HashSet<>();

  private final List<Declaration.Builder> members = new ArrayList<>();
  private final Map<String, Declaration.Builder> byName = new HashMap<>();

  ClassBody(List<String> symbol, boolean singleton, boolean internal) {
    this.symbol = symbol;
    this.singleton = singleton;
    this.internal = internal;
  }

  /** Adds a member, which is the class's own if it was defined on {@code self}. */
  void add(String name, boolean onSelf, Declaration.Builder member) {
    members.add(member);
    byName.put(key(name, onSelf), member);
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  void setVisibility(String name, boolean onSelf, Visibility stated) {
    change(name, onSelf, member -> member.visibility(stated));
  }

  void addModifier(String name, Modifier modifier) {
    change(name, false, member -> member.modifier(modifier));
  }

  private void change(String name, boolean onSelf, Consumer<Declaration.Builder> change) {
    Declaration.Builder member = byName.get(key(name, onSelf));
    if (member != null) {
      change.accept(member);
    }
  }

  private static String key(String name, boolean onSelf) {
    return onSelf ? "self." + name : name;
  }

  List<Declaration.Builder> members() {
    return members;
  }
}
