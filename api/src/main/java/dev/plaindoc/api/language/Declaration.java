package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link DeclarationParser} found in the code. Offsets count the {@code char}s of
 * the file's text, not its code points, and ends are exclusive. Immutable.
 */
public final class Declaration {
  private final Builder values;

  private Declaration(Builder values) {
    this.values = values;
  }

  /**
   * Starts a declaration that spans just its name.
   *
   * @param type the name of a topic type, such as {@code Class}, {@code Function} or {@code
   *     Variable}
   */
  public static Builder builder(String type, String name, int nameStart) {
    return new Builder(type, name, nameStart).span(nameStart, nameStart + name.length());
  }

  /** Returns the name of the topic type, such as {@code Function}. */
  public String type() {
    return values.type;
  }

  /** Returns the declared name, which is the last segment of the symbol. */
  public String name() {
    return values.name;
  }

  /** Returns where the name stands. */
  public int nameStart() {
    return values.nameStart;
  }

  /** Returns the segments of the symbol before the name. */
  public List<String> scope() {
    return values.scope;
  }

  /** Returns the title, when it is not the name. */
  public Optional<String> title() {
    return Optional.ofNullable(values.title);
  }

  /** Returns where the declaration starts, with its annotations. */
  public int start() {
    return values.start;
  }

  /** Returns where the declaration ends, with its body. */
  public int end() {
    return values.end;
  }

  /** Returns the declaring code, or an empty string. */
  public String prototype() {
    return values.prototype;
  }

  /** Returns the code of the type that the author left out, or an empty string. */
  public String inferredType() {
    return values.inferredType;
  }

  /** Returns the visibility, where the language has one. */
  public Optional<Visibility> visibility() {
    return Optional.ofNullable(values.visibility);
  }

  /** Returns the traits. */
  public List<Modifier> modifiers() {
    return values.modifiers;
  }

  /** Returns the parent types. */
  public List<String> parents() {
    return values.parents;
  }

  /** Returns the comment token that documents the declaration, or -1 for the comment above it. */
  public int commentToken() {
    return values.commentTokens.isEmpty() ? -1 : values.commentTokens.get(0);
  }

  /** Returns a token of each comment that documents the declaration; none for the one above it. */
  public List<Integer> commentTokens() {
    return values.commentTokens;
  }

  /** Returns the text that describes the declaration and is in no comment, or an empty string. */
  public String documentation() {
    return values.documentation;
  }

  /** Returns the path of the file that the {@link #documentation} is from, or an empty string. */
  public String documentationFile() {
    return values.documentationFile;
  }

  /** Returns the short notes that are shown beside the name. */
  public List<String> labels() {
    return values.labels;
  }

  /** Returns the type variables that a block around the declaration declares. */
  public List<String> blockVariables() {
    return values.blockVariables;
  }

  /** Returns the other words by which a search finds the declaration. */
  public List<String> aliases() {
    return values.aliases;
  }

  /** Returns whether the declaration is kept out of the API, whatever its visibility. */
  public boolean isExcludedFromApi() {
    return values.excludedFromApi;
  }

  /** Returns whether the declaration repeats one that stands elsewhere. */
  public boolean isSecondary() {
    return values.secondary;
  }

  /** Returns whether the declaration only adds to a type that is declared elsewhere. */
  public boolean isExtension() {
    return values.extension;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final String type;
    private final String name;
    private int nameStart;
    private List<String> scope = List.of();
    private @Nullable String title;
    private int start;
    private int end;
    private String prototype = "";
    private String inferredType = "";
    private @Nullable Visibility visibility;
    private List<Modifier> modifiers = List.of();
    private List<String> parents = List.of();
    private List<Integer> commentTokens = List.of();
    private String documentation = "";
    private String documentationFile = "";
    private List<String> labels = List.of();
    private List<String> aliases = List.of();
    private List<String> blockVariables = List.of();
    private boolean excludedFromApi;
    private boolean extension;
    private boolean secondary;

    private Builder(String type, String name, int nameStart) {
      this.type = type;
      this.name = name;
      this.nameStart = nameStart;
    }

    /** Sets the segments of the symbol before the name: package, outer types, or a receiver. */
    public Builder scope(List<String> scope) {
      this.scope = List.copyOf(scope);
      return this;
    }

    /** Moves the name, for a declaration whose implementation stands elsewhere in the file. */
    public Builder nameStart(int nameStart) {
      this.nameStart = nameStart;
      return this;
    }

    /** Sets a title that is not the name. */
    public Builder title(String title) {
      this.title = title;
      return this;
    }

    /** Sets the declaring code; see {@code Tokens.code}. */
    public Builder prototype(String prototype) {
      this.prototype = prototype;
      return this;
    }

    /**
     * Sets the type of a value or a result that the prototype leaves out, as code that {@link
     * TypeRules#inferredType} reads. The engine works out the operations in it.
     */
    public Builder inferredType(String inferredType) {
      this.inferredType = inferredType;
      return this;
    }

    /** Sets the visibility, written or implied. */
    public Builder visibility(Visibility visibility) {
      this.visibility = visibility;
      return this;
    }

    /** Sets the parent types, as written but without type arguments. */
    public Builder parents(List<String> parents) {
      this.parents = List.copyOf(parents);
      return this;
    }

    /**
     * Names the comment token that documents the declaration, such as a docstring. By default it is
     * the comment above. Overloads may name the same token, and then share the comment.
     */
    public Builder commentToken(int commentToken) {
      return commentTokens(commentToken < 0 ? List.of() : List.of(commentToken));
    }

    /** Names a token of each of several comments that document the declaration together. */
    public Builder commentTokens(List<Integer> commentTokens) {
      this.commentTokens = List.copyOf(commentTokens);
      return this;
    }

    /**
     * Adds text that the code gives outside its comments, as in an attribute. It is read in the
     * language's dialects, follows what the comments say, and cannot be edited from a page.
     */
    public Builder documentation(String text) {
      documentation = documentation.isEmpty() ? text : documentation + "\n" + text;
      return this;
    }

    /** Names the file that such text is included from, by its path from the source's folder. */
    public Builder documentationFile(String path) {
      documentationFile = path;
      return this;
    }

    /** Adds a short note to show beside the name, such as the condition for being compiled. */
    public Builder label(String label) {
      labels = plus(labels, label);
      return this;
    }

    /** Sets the type variables that a block around a member declares, as {@code impl<T>} does. */
    public Builder blockVariables(List<String> names) {
      blockVariables = List.copyOf(names);
      return this;
    }

    /** Adds a word by which a search finds the declaration. Code cannot call it that. */
    public Builder alias(String alias) {
      aliases = plus(aliases, alias);
      return this;
    }

    /** Sets whether the declaration and its members are no part of the API, although visible. */
    public Builder excludedFromApi(boolean excludedFromApi) {
      this.excludedFromApi = excludedFromApi;
      return this;
    }

    /**
     * Marks a repeat of a declaration that stands elsewhere, such as a C++ definition outside its
     * class. Links prefer the other, and in one file the two become one topic.
     */
    public Builder secondary(boolean secondary) {
      this.secondary = secondary;
      return this;
    }

    /**
     * Sets the whole extent, from the first annotation to the end of the body. Names declared in
     * one statement share it, and so share its comment.
     */
    public Builder span(int start, int end) {
      this.start = start;
      this.end = end;
      return this;
    }

    /**
     * Marks a block that adds members and parents to a type that is declared elsewhere. It is named
     * as its file knows that type, and is joined to it through the file's imports.
     */
    public Builder extension(boolean extension) {
      this.extension = extension;
      return this;
    }

    /** Adds a trait. */
    public Builder modifier(Modifier modifier) {
      modifiers = plus(modifiers, modifier);
      return this;
    }

    /** Returns the immutable result. */
    public Declaration build() {
      return new Declaration(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(type, name, nameStart);
      copy.scope = scope;
      copy.title = title;
      copy.start = start;
      copy.end = end;
      copy.prototype = prototype;
      copy.inferredType = inferredType;
      copy.visibility = visibility;
      copy.modifiers = modifiers;
      copy.parents = parents;
      copy.commentTokens = commentTokens;
      copy.documentation = documentation;
      copy.documentationFile = documentationFile;
      copy.labels = labels;
      copy.aliases = aliases;
      copy.blockVariables = blockVariables;
      copy.excludedFromApi = excludedFromApi;
      copy.extension = extension;
      copy.secondary = secondary;
      return copy;
    }

    private static <T> List<T> plus(List<T> list, T item) {
      List<T> longer = new ArrayList<>(list);
      longer.add(item);
      return List.copyOf(longer);
    }
  }
}
