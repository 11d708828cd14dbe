package dev.plaindoc.api.language;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A language as data: what an entry of {@code Languages.txt} describes. Immutable. */
public final class Language {
  /** What the files of a language hold. More may be added. */
  public enum Content {
    /** Code with comments. */
    CODE,
    /** One comment with no comment symbols. */
    TEXT,
    /** A guide page in Markdown. */
    MARKDOWN,
    /** A guide page in reStructuredText. */
    RESTRUCTURED_TEXT,
    /** A guide page in HTML. */
    HTML,
    /** A guide page in the {@code GuideFormat} that has the name of the language. */
    GUIDE;

    /** Returns whether a file is a guide page, whose headings make its topics. */
    public boolean isGuide() {
      return this != CODE && this != TEXT;
    }
  }

  /** The scope of enum values. */
  public enum EnumValues {
    /** Linked as {@code Value}. */
    GLOBAL,
    /** Linked as {@code Class.Enum.Value}. */
    UNDER_TYPE,
    /** Linked as {@code Class.Value}. */
    UNDER_PARENT
  }

  /** How a parameter is written. More may be added. */
  public enum ParameterStyle {
    /** {@link #NAME_COLON_TYPE} if a parameter has a colon, else {@link #TYPE_NAME}. */
    DETECT,
    /** As {@code int count = 1}. */
    TYPE_NAME,
    /** As {@code count: int = 1}. Where semicolons part the list, names share the next type. */
    NAME_COLON_TYPE,
    /** As {@code count int} or {@code ByVal count As Integer}. Bare names share the next type. */
    NAME_TYPE
  }

  private final Builder values;

  private Language(Builder values) {
    this.values = values;
  }

  /** Starts a language with no files and no comments. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns the name. */
  public String name() {
    return values.name;
  }

  /** Returns the other names by which a code block may call the language. */
  public List<String> aliases() {
    return values.aliases;
  }

  /** Returns the file extensions, without dots. */
  public List<String> extensions() {
    return values.extensions;
  }

  /** Returns whole file names that belong to the language. */
  public List<String> fileNames() {
    return values.fileNames;
  }

  /** Returns the words that mark the language in a first line that starts with {@code #!}. */
  public List<String> shebangs() {
    return values.shebangs;
  }

  /** Returns the rules for tokens. */
  public Lexicon lexicon() {
    return values.lexicon;
  }

  /** Returns what the files hold. */
  public Content content() {
    return values.content;
  }

  /** Returns the comment dialects that are read besides Natural Docs. */
  public List<String> dialects() {
    return values.dialects;
  }

  /** Returns the symbol between a class and its member. */
  public String memberOperator() {
    return values.memberOperator;
  }

  /** Returns the scope of enum values. */
  public EnumValues enumValues() {
    return values.enumValues;
  }

  /** Returns the type that every other inherits from unsaid, or an empty string. */
  public String rootType() {
    return values.rootType;
  }

  /** Returns how parameters are written. */
  public ParameterStyle parameterStyle() {
    return values.parameterStyle;
  }

  /** Returns the symbol that carries a prototype over a line break, or an empty string. */
  public String lineExtender() {
    return values.lineExtender;
  }

  /** Returns the symbols that end a prototype, by the name of the topic type in lower case. */
  public Map<String, List<String>> prototypeEnders() {
    return values.prototypeEnders;
  }

  /**
   * Returns the prefixes that indexes sort past, by the name of the topic type in lower case; the
   * empty name stands for all types.
   */
  public Map<String, List<String>> ignoredPrefixes() {
    return values.ignoredPrefixes;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(
            values.name,
            values.aliases,
            values.extensions,
            values.fileNames,
            values.shebangs,
            values.lexicon,
            values.content,
            values.dialects,
            values.memberOperator,
            values.enumValues,
            values.rootType,
            values.parameterStyle,
            values.lineExtender,
            values.prototypeEnders,
            values.ignoredPrefixes)
        .toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final String name;
    private List<String> aliases = List.of();
    private List<String> extensions = List.of();
    private List<String> fileNames = List.of();
    private List<String> shebangs = List.of();
    private Lexicon lexicon = Lexicon.builder().build();
    private Content content = Content.CODE;
    private List<String> dialects = List.of();
    private String memberOperator = ".";
    private EnumValues enumValues = EnumValues.GLOBAL;
    private ParameterStyle parameterStyle = ParameterStyle.DETECT;
    private String lineExtender = "";
    private String rootType = "";
    private Map<String, List<String>> prototypeEnders = Map.of();
    private Map<String, List<String>> ignoredPrefixes = Map.of();

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the other names by which a code block may call the language. */
    public Builder aliases(String... aliases) {
      this.aliases = List.of(aliases);
      return this;
    }

    /**
     * Sets the file extensions, without dots. Case is ignored; {@code *} takes all that no language
     * has.
     */
    public Builder extensions(String... extensions) {
      this.extensions = List.of(extensions);
      return this;
    }

    /** Sets whole file names that belong to the language, such as {@code Makefile}. */
    public Builder fileNames(String... fileNames) {
      this.fileNames = List.of(fileNames);
      return this;
    }

    /** Sets the words that mark the language in a first line that starts with {@code #!}. */
    public Builder shebangs(String... shebangs) {
      this.shebangs = List.of(shebangs);
      return this;
    }

    /** Sets what the files hold. The default is code. */
    public Builder content(Content content) {
      this.content = content;
      return this;
    }

    /** Sets the comment dialects that are read besides Natural Docs, such as {@code Javadoc}. */
    public Builder dialects(String... dialects) {
      this.dialects = List.of(dialects);
      return this;
    }

    /** Sets the symbol between a class and its member. The default is a dot. */
    public Builder memberOperator(String memberOperator) {
      this.memberOperator = memberOperator;
      return this;
    }

    /** Sets the scope of enum values. The default is global. */
    public Builder enumValues(EnumValues enumValues) {
      this.enumValues = enumValues;
      return this;
    }

    /** Sets how parameters are written. By default that is detected in each prototype. */
    public Builder parameterStyle(ParameterStyle parameterStyle) {
      this.parameterStyle = parameterStyle;
      return this;
    }

    /** Sets the type that every other inherits from unsaid, such as {@code java.lang.Object}. */
    public Builder rootType(String rootType) {
      this.rootType = rootType;
      return this;
    }

    /** Sets the symbol that carries a prototype over a line break. */
    public Builder lineExtender(String lineExtender) {
      this.lineExtender = lineExtender;
      return this;
    }

    /** Changes the rules for tokens. */
    public Builder lexicon(Consumer<Lexicon.Builder> change) {
      Lexicon.Builder changed = lexicon.toBuilder();
      change.accept(changed);
      lexicon = changed.build();
      return this;
    }

    /**
     * Sets the symbols that end the prototype of a topic type. A line feed stands for the end of
     * the line.
     */
    public Builder prototypeEnders(String topicType, String... enders) {
      prototypeEnders = with(prototypeEnders, topicType, enders);
      return this;
    }

    /**
     * Sets the prefixes that indexes sort past, for a topic type or, given an empty name, for all.
     */
    public Builder ignoredPrefixes(String topicType, String... prefixes) {
      ignoredPrefixes = with(ignoredPrefixes, topicType, prefixes);
      return this;
    }

    private static Map<String, List<String>> with(
        Map<String, List<String>> map, String topicType, String[] symbols) {
      Map<String, List<String>> changed = new TreeMap<>(map);
      changed.put(topicType.toLowerCase(Locale.ROOT), List.of(symbols));
      return Collections.unmodifiableMap(changed);
    }

    /** Returns the immutable result. */
    public Language build() {
      return new Language(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(name);
      copy.aliases = aliases;
      copy.extensions = extensions;
      copy.fileNames = fileNames;
      copy.shebangs = shebangs;
      copy.lexicon = lexicon;
      copy.content = content;
      copy.dialects = dialects;
      copy.memberOperator = memberOperator;
      copy.enumValues = enumValues;
      copy.parameterStyle = parameterStyle;
      copy.lineExtender = lineExtender;
      copy.rootType = rootType;
      copy.prototypeEnders = prototypeEnders;
      copy.ignoredPrefixes = ignoredPrefixes;
      return copy;
    }
  }
}
