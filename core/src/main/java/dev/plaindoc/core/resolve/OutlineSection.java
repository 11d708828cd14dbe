package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Headings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One topic of an outline, with what is generated around its text. It keeps what it has worked out,
 * since a page and its twin share it.
 */
final class OutlineSection implements Outline.Section {
  private final LinkedTopic topic;
  private final int level;
  private final boolean heading;
  private final String label;
  private final List<ResolvedTopic> overloads;
  private final boolean hasNotes;
  private @Nullable Relations relations;
  private @Nullable List<Markup> wholeBody;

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
  public List<Outline.Fold> folds(ResolvedTopic overload) {
    String code = overload.prototypeText();
    return code.length() <= PrototypeFolds.NARROWEST
        ? List.of()
        : PrototypeFolds.of(code, overload.signature());
  }

  @Override
  public List<String> badges() {
    TopicShape shape = topic.shape;
    Visibility access = shape.access();
    List<String> badges = new ArrayList<>(0);
    if (access != null && access != Visibility.PUBLIC) {
      badges.add(word(access));
    }
    for (Modifier modifier : shape.modifiers()) {
      badges.add(word(modifier));
    }
    badges.addAll(topic.labels());
    return Collections.unmodifiableList(badges);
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
    return repeats() ? List.of() : related().all();
  }

  @Override
  public Map<Outline.Item, List<Outline.Item>> hierarchy() {
    return repeats() ? Map.of() : related().hierarchy();
  }

  /** The later parts of a partial type share a page with the first, which has the relations. */
  private boolean repeats() {
    return hasNotes && level > 1 && topic.shape.holdsMembers();
  }

  private synchronized Relations related() {
    if (relations == null) {
      relations = new Relations(topic.text, topic.shape);
    }
    return relations;
  }

  private synchronized List<Markup> wholeBody() {
    if (wholeBody == null) {
      wholeBody = topic.body();
    }
    return wholeBody;
  }

  @Override
  public List<Markup> body() {
    List<Markup> body = wholeBody();
    if (!hasNotes) {
      return body;
    }
    List<Markup> kept = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      if (isNote(body, i)) {
        i++;
      } else {
        kept.add(body.get(i));
      }
    }
    return Collections.unmodifiableList(kept);
  }

  @Override
  public List<Markup> notes() {
    if (!hasNotes) {
      return List.of();
    }
    List<Markup> body = wholeBody();
    List<Markup> notes = new ArrayList<>(0);
    for (int i = 0; i < body.size(); i++) {
      if (isNote(body, i)) {
        String heading = Markup.plainText(body.get(i).children());
        notes.add(Markup.ofText((notes.isEmpty() ? "" : " \u00b7 ") + heading + ": "));
        List<Markup> parts = paragraphs(body.get(i + 1));
        for (int part = 0; part < parts.size(); part++) {
          notes.add(Markup.ofText(part > 0 ? ", " : ""));
          notes.addAll(parts.get(part).children());
        }
      }
    }
    return Collections.unmodifiableList(notes);
  }

  /** A note is a heading such as "Since" with one paragraph, or one list of them, under it. */
  private static boolean isNote(List<Markup> body, int at) {
    return body.get(at).kind() == Kind.HEADING
        && at + 1 < body.size()
        && Headings.namesNote(body.get(at))
        && !paragraphs(body.get(at + 1)).isEmpty()
        && (at + 2 == body.size() || body.get(at + 2).kind() == Kind.HEADING);
  }

  private static List<Markup> paragraphs(Markup block) {
    List<Markup> parts =
        block.kind() == Kind.BULLET_LIST
            ? block.children().stream().flatMap(item -> item.children().stream()).toList()
            : List.of(block);
    return parts.stream().allMatch(part -> part.kind() == Kind.PARAGRAPH) ? parts : List.of();
  }
}
