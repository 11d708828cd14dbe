package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.Relations.Related;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One topic of an outline, with what is generated around its text. It keeps what it has worked out,
 * since a page and its twin share it. Threads that race work out equal, immutable values.
 */
final class OutlineSection implements Outline.Section {
  private final LinkedTopic topic;
  private final int level;
  private final boolean heading;
  private final String label;
  private final List<ResolvedTopic> overloads;
  private final boolean hasNotes;
  private @Nullable Related related;
  private @Nullable List<Markup> body;
  private @Nullable DocComment comment;

  OutlineSection(
      LinkedTopic topic,
      int level,
      boolean heading,
      String label,
      List<ResolvedTopic> overloads,
      boolean hasNotes) {
    this.topic = topic;
    this.level = level;
    this.heading = heading;
    this.label = label;
    this.overloads = overloads;
    this.hasNotes = hasNotes;
  }

  @Override
  public ResolvedTopic topic() {
    return topic;
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public boolean isHeading() {
    return heading;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<ResolvedTopic> overloads() {
    return overloads;
  }

  @Override
  public List<String> otherAnchors() {
    if (!hasNotes
        || !topic.shape.is(TopicType.Role.CALLABLE)
        || !topic.shape.file().syntax().has(TypeRules.Feature.ERASURE)) {
      return List.of();
    }
    List<String> anchors = new ArrayList<>(0);
    for (ResolvedTopic overload : overloads) {
      topic
          .text
          .types()
          .erasedAnchor(((LinkedTopic) overload).shape, overload.signature())
          .ifPresent(anchors::add);
    }
    return anchors;
  }

  @Override
  public List<Outline.Fold> folds(ResolvedTopic overload) {
    Prototype prototype = overload.prototype().orElse(null);
    return prototype == null || prototype.text().length() <= PrototypeFolds.NARROWEST
        ? List.of()
        : PrototypeFolds.of(prototype.text(), prototype.signature());
  }

  @Override
  public List<String> badges() {
    TopicShape shape = topic.shape;
    Visibility access = topic.visibility().orElse(null);
    List<String> badges = new ArrayList<>(0);
    if (access != null && access != Visibility.PUBLIC) {
      badges.add(word(access));
    }
    shape.modifiers().forEach(modifier -> badges.add(word(modifier)));
    List<String> labels = topic.labels();
    return badges.isEmpty() ? labels : Symbols.join(badges, labels);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the import line or qualified name by which users reach the topic. A member has none,
   * since it is reached through its type.
   */
  @Override
  public Optional<String> usage() {
    TopicShape shape = topic.shape;
    List<PublicName> names = topic.text.model.waysTo(shape);
    PublicName name = names.isEmpty() ? null : names.get(0);
    if (name == null
        || name.module().isEmpty()
        || (name.inModule().size() > 1 && !shape.is(TopicType.Role.CONTAINER))) {
      return Optional.empty();
    }
    CompiledLanguage syntax = shape.file().syntax();
    String spelt = String.join(syntax.language().memberOperator(), name.segments());
    return syntax
        .libraryRules()
        .importLine(name.module(), name.inModule(), shape.withoutText())
        .or(() -> Optional.of(spelt).filter(words -> !words.equals(label)));
  }

  @Override
  public List<Outline.Relation> relations() {
    return related().all();
  }

  @Override
  public Map<Outline.Item, List<Outline.Item>> hierarchy() {
    return related().hierarchy();
  }

  private Related related() {
    Related known = related;
    if (known == null) {
      // The later parts of a partial type share a page with the first, which has the relations.
      boolean repeats = hasNotes && level > 1 && topic.shape.holdsMembers();
      known = repeats ? Related.NONE : new Relations(topic.text, topic.shape).find();
      related = known;
    }
    return known;
  }

  private DocComment comment() {
    DocComment known = comment;
    if (known == null) {
      known = topic.comment();
      comment = known;
    }
    return known;
  }

  @Override
  public List<Markup> body() {
    List<Markup> known = body;
    if (known == null) {
      known = hasNotes ? withoutNotes() : topic.comment().blocks();
      body = known;
    }
    return known;
  }

  private List<Markup> withoutNotes() {
    DocComment comment = comment();
    List<DocComment.Section> kept = new ArrayList<>(comment.sections());
    return kept.removeIf(section -> !noteOf(section).isEmpty())
        ? DocComment.of(comment.description(), kept).blocks()
        : comment.blocks();
  }

  @Override
  public List<Markup> notes() {
    if (!hasNotes) {
      return List.of();
    }
    List<Markup> notes = new ArrayList<>(0);
    for (DocComment.Section section : comment().sections()) {
      List<Markup> parts = noteOf(section);
      for (int part = 0; part < parts.size(); part++) {
        notes.add(
            Markup.ofText(
                part > 0 ? ", " : (notes.isEmpty() ? "" : " \u00b7 ") + section.title() + ": "));
        notes.addAll(parts.get(part).children());
      }
    }
    return Collections.unmodifiableList(notes);
  }

  /** Returns the paragraphs of a note: a section such as "Since" with one, or one list of them. */
  private static List<Markup> noteOf(DocComment.Section section) {
    if (section.kind() != SectionKind.SINCE && section.kind() != SectionKind.CREDIT) {
      return List.of();
    }
    List<Markup> blocks = section.blocks();
    return blocks.size() == 1 ? paragraphs(blocks.get(0)) : List.of();
  }

  private static List<Markup> paragraphs(Markup block) {
    List<Markup> parts =
        block.kind() == Kind.BULLET_LIST
            ? block.children().stream().flatMap(item -> item.children().stream()).toList()
            : List.of(block);
    return parts.stream().allMatch(part -> part.kind() == Kind.PARAGRAPH) ? parts : List.of();
  }
}
