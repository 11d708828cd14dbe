package dev.plaindoc.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of topic, such as Function or Class: what an entry of {@code Topics.txt} describes.
 * Immutable; two types are equal when their names are.
 */
public final class TopicType {
  /** What a topic does to the scope of the topics after it. */
  public enum Scope {
    /** It belongs to the current scope. */
    NORMAL,
    /** It starts a scope, as a class does. */
    START,
    /** It returns to the global scope, as a section does. */
    END,
    /** It is global and leaves the current scope as it is, as a file does. */
    ALWAYS_GLOBAL
  }

  /** What the topics of a type are, whatever it is called. More may be added. */
  public enum Role {
    /** Takes parameters and can be overloaded, as a function does. */
    CALLABLE,
    /** Is used like a variable and can be overridden, as a property or an event. */
    PROPERTY,
    /** Holds a value that can change. */
    VARIABLE,
    /** Holds a fixed value. */
    CONSTANT,
    /** A type or a namespace, which may have members. */
    CONTAINER,
    /** A heading above some members. */
    GROUP,
    /** A heading that divides a page. */
    SECTION,
    /** Describes a whole file, or the module that the file stands for. */
    FILE,
    /** Text that is about no declaration. */
    PROSE,
    /** Any other declaration, such as a macro. */
    OTHER
  }

  /** What can be switched on for a type. More may be added. */
  public enum Flag {
    /** Has an index of its own and appears in the general one. The only flag on by default. */
    INDEX,
    /** Takes part in the class hierarchy. */
    CLASS_HIERARCHY,
    /** Gives the page its title when it comes first. */
    PAGE_TITLE_IF_FIRST,
    /** The entries of a list become topics of their own. */
    BREAK_LISTS,
    /** Its definitions are constants. */
    ENUM,
    /** Can be the type of a variable, so prototypes link to it. */
    VARIABLE_TYPE,
    /** Only promises its members, which other types implement. */
    INTERFACE
  }

  private final Builder values;
  private final String id;
  private final Set<Flag> flags;

  private TopicType(Builder values) {
    this.values = values;
    this.flags = EnumSet.copyOf(values.flags);
    this.id = values.id != null ? values.id : lettersAndDigits(values.name);
  }

  /** Starts an indexed type of normal scope, with no keywords. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns the name that config files and the JSON output use. */
  public String name() {
    return values.name;
  }

  /** Returns the name for style sheets; by default the letters and digits of the name. */
  public String id() {
    return id;
  }

  /** Returns the name that readers see. */
  public String displayName() {
    return values.displayName != null ? values.displayName : values.name;
  }

  /** Returns the plural that readers see; by default the singular. */
  public String pluralName() {
    return values.pluralName != null ? values.pluralName : displayName();
  }

  /** Returns the effect on scope. */
  public Scope scope() {
    return values.scope;
  }

  /**
   * Returns the role. By default a type that starts a scope is a container, one that ends it is a
   * section, and the rest are {@link Role#OTHER}.
   */
  public Role role() {
    if (values.role != null) {
      return values.role;
    }
    return switch (values.scope) {
      case START -> Role.CONTAINER;
      case END -> Role.SECTION;
      default -> Role.OTHER;
    };
  }

  /** Returns whether the flag is on. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns the names of the types that may share an automatic group with this one. */
  public List<String> groupsWith() {
    return values.groupsWith;
  }

  /** Returns the keywords, in lower case. */
  public List<String> keywords() {
    return Collections.unmodifiableList(values.keywords);
  }

  /** Returns the keywords that start a list topic, in lower case. */
  public List<String> pluralKeywords() {
    return Collections.unmodifiableList(values.pluralKeywords);
  }

  /** Returns a builder that starts from this type. */
  public Builder toBuilder() {
    return values.copy();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TopicType that && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }

  private static String lettersAndDigits(String name) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        kept.append(name.charAt(i));
      }
    }
    return kept.toString();
  }

  /** Collects the properties of a type. Each method sets what its namesake returns. */
  public static final class Builder {
    private final String name;
    private final Set<Flag> flags = EnumSet.of(Flag.INDEX);
    private final List<String> keywords = new ArrayList<>();
    private final List<String> pluralKeywords = new ArrayList<>();
    private @Nullable String id;
    private @Nullable String displayName;
    private @Nullable String pluralName;
    private Scope scope = Scope.NORMAL;
    private @Nullable Role role;
    private List<String> groupsWith = List.of();

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the name for style sheets; all but letters and digits is dropped. */
    public Builder id(String id) {
      this.id = lettersAndDigits(id);
      return this;
    }

    /** Sets the name that readers see. */
    public Builder displayName(String displayName) {
      this.displayName = displayName;
      return this;
    }

    /** Sets the plural that readers see. */
    public Builder pluralName(String pluralName) {
      this.pluralName = pluralName;
      return this;
    }

    /** Sets the effect on scope. */
    public Builder scope(Scope scope) {
      this.scope = scope;
      return this;
    }

    /** Sets the role. */
    public Builder role(Role role) {
      this.role = role;
      return this;
    }

    /** Switches a flag on or off. */
    public Builder flag(Flag flag, boolean on) {
      if (on) {
        flags.add(flag);
      } else {
        flags.remove(flag);
      }
      return this;
    }

    /** Sets the types that may share an automatic group with this one. */
    public Builder groupsWith(String... typeNames) {
      this.groupsWith = List.of(typeNames);
      return this;
    }

    /** Adds a keyword, which any other type that had it loses. */
    public Builder keyword(String singular) {
      keywords.add(singular.toLowerCase(Locale.ROOT));
      return this;
    }

    /** Adds a keyword and the plural that starts a list topic. */
    public Builder keyword(String singular, String plural) {
      pluralKeywords.add(plural.toLowerCase(Locale.ROOT));
      return keyword(singular);
    }

    /** Returns the type. */
    public TopicType build() {
      return new TopicType(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(name);
      copy.flags.clear();
      copy.flags.addAll(flags);
      copy.keywords.addAll(keywords);
      copy.pluralKeywords.addAll(pluralKeywords);
      copy.id = id;
      copy.displayName = displayName;
      copy.pluralName = pluralName;
      copy.scope = scope;
      copy.role = role;
      copy.groupsWith = groupsWith;
      return copy;
    }
  }
}
