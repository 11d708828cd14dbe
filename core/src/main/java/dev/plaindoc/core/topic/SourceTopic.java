package dev.plaindoc.core.topic;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.syntax.Arities;
import dev.plaindoc.core.syntax.CodePrototype;
import dev.plaindoc.core.syntax.CompiledLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A topic as parsing leaves it.
 *
 * @param name the name as derived from code and comments together
 * @param written the name as derived from comment headers alone, as in Natural Docs' basic language
 *     support; the same object as the name where the two agree
 * @param arities how many type parameters each segment of the symbol has; see {@link Arities}
 * @param traits the bits of {@link Trait}
 * @param code the text of the prototype, or an empty string
 * @param inferredType what the parser says of a type that the prototype leaves out
 */
public record SourceTopic(
    TopicType type,
    String title,
    ScopedName name,
    ScopedName written,
    String arities,
    TopicLines lines,
    int traits,
    @Nullable Visibility access,
    List<String> labels,
    TopicGrouping grouping,
    List<String> parents,
    String code,
    String inferredType,
    CompiledLanguage syntax,
    PackedMarkup packedSummary,
    PackedMarkup packedBody,
    List<SourceTopic> entries)
    implements Topic {
  private static final Modifier[] MODIFIERS = Modifier.values();

  /** Each set of modifiers, under the bits of their ordinals. */
  private static final List<Set<Modifier>> MODIFIER_SETS = modifierSets();

  private static List<Set<Modifier>> modifierSets() {
    List<Set<Modifier>> sets = new ArrayList<>();
    for (int bits = 0; bits < 1 << MODIFIERS.length; bits++) {
      Set<Modifier> set = EnumSet.noneOf(Modifier.class);
      for (Modifier modifier : MODIFIERS) {
        if ((bits >> modifier.ordinal() & 1) != 0) {
          set.add(modifier);
        }
      }
      sets.add(Collections.unmodifiableSet(set));
    }
    return sets;
  }

  /** Returns a topic with no text and no place, for what is declared outside the sources. */
  public static SourceTopic of(Declaration declared, TopicType type, CompiledLanguage syntax) {
    ScopedName name = ScopedName.in(declared.scope(), List.of(declared.name()));
    int traits = Trait.DECLARED.bit() | (declared.isExcludedFromApi() ? Trait.WITHHELD.bit() : 0);
    for (Modifier modifier : declared.modifiers()) {
      traits |= Trait.of(modifier).bit();
    }
    return new SourceTopic(
        type,
        declared.title().orElse(declared.name()),
        name,
        name,
        "",
        new TopicLines(1, 0, 0),
        traits,
        declared.visibility().orElse(null),
        declared.labels(),
        TopicGrouping.NONE,
        declared.parents(),
        declared.prototype(),
        declared.inferredType(),
        syntax,
        PackedMarkup.EMPTY,
        PackedMarkup.EMPTY,
        List.of());
  }

  /** Returns the modifiers among some traits. */
  public static Set<Modifier> modifiersIn(int traits) {
    int bits = 0;
    for (Modifier modifier : MODIFIERS) {
      bits |= Trait.of(modifier).in(traits) ? 1 << modifier.ordinal() : 0;
    }
    return MODIFIER_SETS.get(bits);
  }

  /** Returns whether the topic has a trait. */
  public boolean is(Trait trait) {
    return trait.in(traits);
  }

  @Override
  public List<String> symbol() {
    return name.symbol();
  }

  @Override
  public List<String> scope() {
    return name.scope();
  }

  @Override
  public int line() {
    return lines.name();
  }

  @Override
  public int column() {
    return lines.column();
  }

  @Override
  public List<String> groups() {
    return grouping.groups();
  }

  @Override
  public List<String> aliases() {
    return grouping.aliases();
  }

  @Override
  public boolean isDeclared() {
    return is(Trait.DECLARED);
  }

  @Override
  public boolean isDocumented() {
    return is(Trait.DOCUMENTED);
  }

  @Override
  public Optional<Visibility> visibility() {
    return Optional.ofNullable(access);
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiersIn(traits);
  }

  @Override
  public Optional<Prototype> prototype() {
    if (code.isEmpty()) {
      return Optional.empty();
    }
    String bare = Symbols.bareName(symbol());
    return Optional.of(new CodePrototype(code, bare, type, parents, syntax));
  }

  /** Reads the prototype anew. The names in the result are not bound. */
  public Signature writtenSignature() {
    return prototype().map(Prototype::signature).orElse(Signature.EMPTY);
  }

  @Override
  public List<Markup> summary() {
    return packedSummary.description();
  }

  @Override
  public List<Markup> body() {
    return comment().blocks();
  }

  @Override
  public DocComment comment() {
    return packedBody.unpack();
  }

  @Override
  public String toString() {
    return type.name() + " " + String.join(".", symbol());
  }
}
