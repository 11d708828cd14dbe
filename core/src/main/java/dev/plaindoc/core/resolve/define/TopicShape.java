package dev.plaindoc.core.resolve.define;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.PackedMarkup;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A topic without its text and line numbers, which is all that the steps of resolving see. Text and
 * lines change with every edit of a comment, so results that do not depend on them can be reused.
 * Immutable.
 */
public final class TopicShape implements Checksummed {
  /**
   * The number of a topic that is in none of the tables indexed by topic number, such as an added
   * heading.
   */
  public static final int UNNUMBERED = -1;

  private final int number;
  private final DefinedFile file;
  private final SourceTopic parsed;
  private final Slot slot;
  private final Numbers names;
  private final List<TopicShape> entries;
  private volatile @Nullable ParameterTypes parameterTypes;
  private volatile @Nullable Prototype prototype;

  // Copied from the parsed topic, since every step reads these for every topic. Parsed topics are
  // scattered over the heap, and reading them there costs a cache miss each time.
  private final TopicType type;
  private final int traits;
  private final @Nullable Visibility access;
  private final List<String> scope;
  private final List<String> symbol;
  private final String bareName;
  private final String arities;
  private final List<String> parents;
  private final String title;
  private final TopicGrouping grouping;

  /**
   * Where a topic is in its parsed file.
   *
   * @param topic its position among the topics, or that of its list; -1 if the engine added it
   * @param entry its position among the entries of that list, or -1
   */
  public record Slot(int topic, int entry) {}

  /** The numbers of a topic's names in the symbol table. */
  record Numbers(int name, int scope, int writtenName, int writtenScope) {}

  TopicShape(
      int number,
      DefinedFile file,
      SourceTopic parsed,
      Slot slot,
      Numbers names,
      List<TopicShape> entries) {
    this.number = number;
    this.file = file;
    this.parsed = parsed;
    this.slot = slot;
    this.names = names;
    this.entries = entries;
    type = parsed.type();
    traits = parsed.traits();
    access = parsed.access();
    scope = parsed.scope();
    symbol = parsed.symbol();
    bareName = Symbols.bareName(symbol);
    arities = parsed.arities();
    parents = parsed.parents();
    title = parsed.title();
    grouping = parsed.grouping();
  }

  /** Returns a topic with no text, which stands for a heading or for a module with no comment. */
  public static TopicShape added(
      int number, DefinedFile file, TopicType type, String title, ScopedName name) {
    SourceTopic empty =
        new SourceTopic(
            type,
            title,
            name,
            name,
            "",
            new TopicLines(1, 0, 0),
            Trait.AUTOMATIC.bit(),
            null,
            List.of(),
            TopicGrouping.NONE,
            List.of(),
            "",
            "",
            file.syntax(),
            PackedMarkup.EMPTY,
            PackedMarkup.EMPTY,
            List.of());
    int root = SymbolTable.ROOT;
    return new TopicShape(
        number, file, empty, new Slot(-1, -1), new Numbers(root, root, root, root), List.of());
  }

  /** Returns the topic's index in the tables that the steps of resolving keep. */
  public int number() {
    return number;
  }

  /** Returns the file that it comes from. */
  public DefinedFile file() {
    return file;
  }

  /** Returns where it is in that file. */
  public Slot slot() {
    return slot;
  }

  /** Returns whether it comes from resolving, and not from a file. */
  public boolean isAdded() {
    return slot.topic < 0;
  }

  /** Returns the topic with its text, given the latest parse of its file. */
  public SourceTopic in(SourceFile latest) {
    if (isAdded()) {
      return parsed;
    }
    SourceTopic topic = latest.content().get(slot.topic);
    return slot.entry < 0 ? topic : topic.entries().get(slot.entry);
  }

  /** Returns the topic for a language's rules to look at. */
  public Topic withoutText() {
    return new BareTopic(this);
  }

  /** Returns a topic that is in no table, and is read as if it stood in a file. */
  public static TopicShape unnumbered(DefinedFile file, SourceTopic topic) {
    int root = SymbolTable.ROOT;
    return new TopicShape(
        UNNUMBERED, file, topic, new Slot(-1, -1), new Numbers(root, root, root, root), List.of());
  }

  /** Returns an {@link #unnumbered} copy with another name and prototype. */
  public TopicShape respelled(String name, String code) {
    Declaration declared =
        Declaration.builder(type.name(), name, 0)
            .scope(scope)
            .parents(parents)
            .prototype(code)
            .build();
    return unnumbered(file, SourceTopic.of(declared, type, file.syntax()));
  }

  /** Returns the number of the symbol in the symbol table. */
  public int nameNumber() {
    return names.name;
  }

  /** Returns the number of the scope. */
  public int scopeNumber() {
    return names.scope;
  }

  /** Returns the number of the {@linkplain #writtenSymbol written symbol}. */
  public int writtenNameNumber() {
    return names.writtenName;
  }

  /** Returns the number of the written symbol's scope. */
  public int writtenScopeNumber() {
    return names.writtenScope;
  }

  /** Returns the topics that the definitions of a list or an enum define. */
  public List<TopicShape> entries() {
    return entries;
  }

  /** Returns whether the topic is a mere list of others, with a title that names nothing. */
  public boolean isList() {
    return !entries.isEmpty() && !type().has(TopicType.Flag.ENUM);
  }

  /** Returns the type. */
  public TopicType type() {
    return type;
  }

  /** Returns the title. */
  public String title() {
    return title;
  }

  /** Returns the full name. */
  public List<String> symbol() {
    return symbol;
  }

  /** Returns the symbol of what holds it. */
  public List<String> scope() {
    return scope;
  }

  /**
   * Returns the full name as derived from comment headers alone, ignoring the code, as Natural Docs
   * does.
   */
  public List<String> writtenSymbol() {
    return parsed.written().symbol();
  }

  /** Returns the last segment without parameters. */
  public String bareName() {
    return bareName;
  }

  /** Returns the {@link dev.plaindoc.core.syntax.Arities} of the symbol. */
  public String arities() {
    return arities;
  }

  /** Returns the visibility, if it has one. */
  public @Nullable Visibility access() {
    return access;
  }

  /** Returns the modifiers. */
  public Set<Modifier> modifiers() {
    return SourceTopic.modifiersIn(traits);
  }

  /** Returns the words that the language puts beside the title. */
  public List<String> labels() {
    return parsed.labels();
  }

  /** Returns its groups, labels and other relations that do not follow from its scope. */
  public TopicGrouping grouping() {
    return grouping;
  }

  /** Returns the names of the parent types. */
  public List<String> parents() {
    return parents;
  }

  /** Returns the text of the prototype, or an empty string. */
  public String code() {
    return parsed.code();
  }

  /** Returns the prototype. */
  public Optional<Prototype> prototype() {
    Prototype known = prototype;
    if (known == null) {
      known = parsed.prototype().orElse(null);
      prototype = known;
    }
    return Optional.ofNullable(known);
  }

  /** Returns what the prototype means. The names in the result are not bound. */
  public Signature writtenSignature() {
    return prototype().map(Prototype::signature).orElse(Signature.EMPTY);
  }

  /**
   * Returns the parents without the one that only gives the type of an enum's values. The signature
   * has that one as a mere mention.
   */
  public List<String> supertypes() {
    if (parents.isEmpty() || !type().has(TopicType.Flag.ENUM)) {
      return parents;
    }
    List<TypeExpr> mentions = writtenSignature().types(Signature.Role.MENTION);
    return !mentions.isEmpty() && mentions.get(0).name().equals(parents.get(0))
        ? parents.subList(1, parents.size())
        : parents;
  }

  /** Returns what the parser says of a type that the prototype leaves out, or an empty string. */
  public String inferredType() {
    return parsed.inferredType();
  }

  /** Returns the words in the prototype of a function or a value, of which some may be types. */
  public Set<String> mentionedWords() {
    String code = is(Trait.DECLARED) && !is(Role.CONTAINER) ? code() : "";
    Set<String> words = new HashSet<>();
    for (int start = 0, at = 0; at <= code.length(); at++) {
      if (at == code.length() || !Character.isJavaIdentifierPart(code.charAt(at))) {
        words.add(code.substring(start, at));
        start = at + 1;
      }
    }
    return words;
  }

  /** Returns the simple name of the type that it is an extension of, or an empty string. */
  public String extendedType() {
    return is(Trait.DECLARED) && file.syntax().has(TypeRules.Feature.EXTENSIONS)
        ? file.syntax().typeRules().extendedType(withoutText())
        : "";
  }

  /** Returns the parameters, in the form in which a link names them. */
  public ParameterTypes parameterTypes() {
    ParameterTypes known = parameterTypes;
    if (known == null) {
      known = ParameterTypes.of(withoutText());
      parameterTypes = known;
    }
    return known;
  }

  /** Returns whether it has a trait. */
  public boolean is(Trait trait) {
    return trait.in(traits);
  }

  /** Returns whether its type has a role. */
  public boolean is(Role role) {
    return type().role() == role;
  }

  /** Returns whether it is about something in the code, and is neither prose nor a heading. */
  public boolean isDeclaration() {
    return switch (type().role()) {
      case GROUP, SECTION, FILE, PROSE -> false;
      default -> !isList();
    };
  }

  /**
   * Returns whether it is public or protected, and not {@linkplain Trait#WITHHELD withheld}. It may
   * still be in a private module.
   */
  public boolean isVisible() {
    return !is(Trait.WITHHELD) && (access == null || access.compareTo(Visibility.PROTECTED) <= 0);
  }

  /** Returns whether it is a type, or a declared file or section, which is a module. */
  public boolean holdsMembers() {
    TopicType.Scope effect = type().scope();
    return effect == TopicType.Scope.START
        || is(Trait.CONTAINER)
        || (effect != TopicType.Scope.NORMAL && is(Trait.DECLARED));
  }

  /** Returns whether its language takes it for a constructor. */
  public boolean isConstructor() {
    return is(Role.CALLABLE) && file.syntax().libraryRules().isConstructor(withoutText());
  }

  /** Returns a hash that identifies the topic across builds, while its file keeps its shape. */
  public long identity() {
    long place = Checksums.mix(slot.topic, slot.entry);
    return Checksums.mix(file.identity(), Checksums.mix(place, title().hashCode()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /**
   * Returns the topic's number, since identity hash codes are slow to create and topics are map
   * keys throughout.
   */
  @Override
  public int hashCode() {
    return number == UNNUMBERED ? System.identityHashCode(this) : number;
  }

  @Override
  public String toString() {
    return parsed.toString();
  }

  @Override
  public long checksum() {
    return isAdded()
        ? Checksums.mix(identity(), symbol.hashCode())
        : Checksums.mix(identity(), file.shapeChecksum());
  }
}
