package dev.plaindoc.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A type, as a tree over its text. The same few kinds serve all languages. Immutable.
 *
 * <p>{@code Map<K, int[]>} is a {@link Kind#NAME} called {@code Map} with two parts: a {@link
 * Kind#VARIABLE}, and a {@link Kind#WRAPPER} called {@code []} around a {@link Kind#PRIMITIVE}.
 */
public final class TypeExpr {
  /** What a node is. More may be added. */
  public enum Kind {
    /** A declared type, perhaps qualified. Its parts are its type arguments. */
    NAME,
    /** A type variable. A language reports it as a name, and binding tells the two apart. */
    VARIABLE,
    /** A type that is a word of the language, such as {@code int}. */
    PRIMITIVE,
    /** A value that stands as a type. The name of a string is its text in double quotes. */
    LITERAL,
    /** Its parts are type parameters, a field for each parameter, and perhaps the result. */
    FUNCTION,
    /** A sequence of its parts. */
    TUPLE,
    /** Any one of its parts. */
    UNION,
    /** All of its parts at once. */
    INTERSECTION,
    /** Its parts are fields. */
    OBJECT,
    /**
     * A member or a parameter, with its type as its part. The name of an optional one ends in
     * {@code ?}, and that of a variadic one starts with {@code ...}.
     */
    FIELD,
    /** Declares a variable. Its parts are its bounds, and a wrapper {@code =} around a default. */
    TYPE_PARAMETER,
    /** An array, pointer, optional, wildcard or the like. Its name is its sign or word. */
    WRAPPER,
    /** A type that is computed from its parts. Its name is one of the constants of this class. */
    OPERATION,
    /** Anything else. Its parts are the names in it. */
    OPAQUE
  }

  /** The operation that gives the enclosing type. It has no parts. */
  public static final String SELF = "self";

  /**
   * The operation that gives the type of the value that its first part names, or else its second.
   */
  public static final String TYPE_OF = "typeof";

  /** The operation that gives the names of its part's members, as a union of literals. */
  public static final String KEYS = "keyof";

  /** The operation that gives the type of the member of its first part that the second names. */
  public static final String INDEX = "index";

  /** The operation that gives a member of its last part's type for each key in a type parameter. */
  public static final String MAPPED = "mapped";

  /** The operation that gives its third part if the first fits the second, and else the fourth. */
  public static final String CONDITIONAL = "conditional";

  /**
   * The operation that calls its first part. Type arguments are in its second, arguments follow.
   */
  public static final String CALL = "call";

  /** The operation that gives the type that all its parts have, as of several returned values. */
  public static final String EITHER = "either";

  private final Kind kind;
  private final String name;
  private final String text;
  private final int start;
  private final List<TypeExpr> parts;
  private final @Nullable Entity target;

  private TypeExpr(
      Kind kind,
      String name,
      String text,
      int start,
      List<TypeExpr> parts,
      @Nullable Entity target) {
    this.kind = kind;
    this.name = name;
    this.text = text;
    this.start = start;
    this.parts = parts;
    this.target = target;
  }

  /**
   * Returns a node whose text starts at an offset of the prototype.
   *
   * @throws IllegalArgumentException unless the parts lie in the text, one after another
   */
  public static TypeExpr of(Kind kind, String name, String text, int start, List<TypeExpr> parts) {
    int reached = start;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).start < reached || parts.get(i).end() > start + text.length()) {
        throw new IllegalArgumentException("'" + parts.get(i) + "' is misplaced in '" + text + "'");
      }
      reached = parts.get(i).end();
    }
    return new TypeExpr(kind, name, text, start, List.copyOf(parts), null);
  }

  /** Returns what the node is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name, sign or operation, without the parts; empty if the kind says it all. */
  public String name() {
    return name;
  }

  /** Returns the code, with that of the parts. */
  public String text() {
    return text;
  }

  /** Returns where the text starts in the prototype. */
  public int start() {
    return start;
  }

  /** Returns where the text ends in the prototype. */
  public int end() {
    return start + text.length();
  }

  /** Returns the nodes inside this one, in the order of the text. */
  public List<TypeExpr> parts() {
    return parts;
  }

  /**
   * Returns what a name stands for, or what declares a variable. There is none where that is
   * unknown, and none before the topic is resolved.
   */
  public Optional<Entity> target() {
    return Optional.ofNullable(target);
  }

  /** Returns this node as a name or a variable with a target. */
  public TypeExpr boundTo(Kind boundKind, @Nullable Entity boundTarget) {
    return new TypeExpr(boundKind, name, text, start, parts, boundTarget);
  }

  /** Returns this node with as many other parts, whose texts take the places of the old ones'. */
  public TypeExpr withParts(List<TypeExpr> others) {
    boolean inPlace = true;
    for (int i = 0; i < parts.size(); i++) {
      TypeExpr part = parts.get(i);
      inPlace &= part.start == others.get(i).start && part.text.equals(others.get(i).text);
    }
    if (inPlace) {
      return new TypeExpr(kind, name, text, start, List.copyOf(others), target);
    }
    StringBuilder spliced = new StringBuilder();
    List<TypeExpr> moved = new ArrayList<>();
    int copied = 0;
    for (int i = 0; i < parts.size(); i++) {
      spliced.append(text, copied, parts.get(i).start - start);
      moved.add(others.get(i).movedTo(start + spliced.length()));
      spliced.append(others.get(i).text);
      copied = parts.get(i).end() - start;
    }
    spliced.append(text, copied, text.length());
    return new TypeExpr(kind, name, spliced.toString(), start, List.copyOf(moved), target);
  }

  /** Returns this node at another offset. */
  public TypeExpr movedTo(int offset) {
    if (offset == start) {
      return this;
    }
    List<TypeExpr> moved = new ArrayList<>(parts.size());
    for (TypeExpr part : parts) {
      moved.add(part.movedTo(part.start - start + offset));
    }
    return new TypeExpr(kind, name, text, offset, List.copyOf(moved), target);
  }

  void addNames(List<TypeExpr> names) {
    if (kind == Kind.NAME) {
      names.add(this);
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).addNames(names);
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
