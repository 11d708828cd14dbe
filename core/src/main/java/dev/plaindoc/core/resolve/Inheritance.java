package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the text that a topic inherits from the member it overrides, or copies from one that it
 * names. A <em>marker</em> is the {@code INHERITED} node that a tag such as {@code inheritDoc}
 * leaves in the body.
 */
final class Inheritance {
  /**
   * The longest chain of overrides that text is inherited through. The limit also stops circular
   * references.
   */
  private static final int DEEPEST = 12;

  private static final Set<String> WHOLE_SUMMARY =
      Set.of("", "/summary", Placeholders.BRIEF, Placeholders.REST);

  private final TextResolver text;
  private final TopicShape topic;
  private final int depth;
  private final Map<String, InheritedText> sources = new HashMap<>();

  /** Where a marker stands: in a section or else the description, and perhaps under a name. */
  private record Place(@Nullable Section section, String name) {
    static final Place DESCRIPTION = new Place(null, "");
  }

  Inheritance(TextResolver text, TopicShape topic, int depth) {
    this.text = text;
    this.topic = topic;
    this.depth = depth;
  }

  List<Markup> summary(List<Markup> own) {
    if (own.isEmpty() ? topic.is(Trait.DOCUMENTED) : markers(own).isEmpty()) {
      return own;
    }
    if (own.isEmpty()) {
      return summaryOf(Markup.of(Kind.INHERITED, List.of()));
    }
    List<Markup> filled = new ArrayList<>();
    for (Markup node : own) {
      if (node.kind() != Kind.INHERITED) {
        filled.addAll(without(node));
      } else if (filled.isEmpty()) {
        return summaryOf(node);
      } else {
        filled.addAll(summaryOf(node));
      }
    }
    return filled;
  }

  private List<Markup> summaryOf(Markup marker) {
    TopicShape source = source(marker.target());
    if (source == null || WHOLE_SUMMARY.contains(marker.text())) {
      return source == null ? List.of() : text.summary(source, nextDepth(marker.target()));
    }
    List<Markup> part = part(marker, Place.DESCRIPTION);
    return part.isEmpty() || part.get(0).kind() != Kind.PARAGRAPH
        ? List.of()
        : part.get(0).children();
  }

  private static List<Markup> without(Markup node) {
    if (node.kind() == Kind.INHERITED) {
      return List.of();
    }
    List<Markup> children = new ArrayList<>();
    node.children().forEach(child -> children.addAll(without(child)));
    return List.of(node.children().isEmpty() ? node : node.withChildren(children));
  }

  /**
   * Returns a topic's comment with the inherited text filled in. The anchors that mark remarks are
   * removed, unless another topic is inheriting this comment.
   */
  DocComment comment(DocComment own) {
    DocComment comment =
        topic.is(Trait.DOCUMENTED)
            ? topic.is(Trait.NATURAL) ? own : filled(own)
            : inherited("").implied;
    List<Markup> blocks = comment.description();
    for (int i = 0; i < blocks.size() && depth == 0; i++) {
      if (!blocks.get(i).anchor().isEmpty()) {
        return DocComment.of(
            blocks.stream().map(block -> block.withAnchor("")).toList(), comment.sections());
      }
    }
    return comment;
  }

  private DocComment filled(DocComment own) {
    List<Markup> markers =
        text.model.text(topic).packedBody().has(Kind.INHERITED) ? markers(own.blocks()) : List.of();
    boolean onlyTags =
        own.description().isEmpty()
            && !own.isEmpty()
            && own.sections().get(0).lead() instanceof Markup.Heading heading
            && heading.level() == 0;
    if (markers.isEmpty() && !onlyTags && (source("") == null || !lacksTags(own))) {
      return own;
    }
    List<Markup> description =
        new ArrayList<>(
            onlyTags && markers.stream().noneMatch(Inheritance::takesRest)
                ? inherited("").implied.description()
                : List.of());
    description.addAll(
        markers.isEmpty() ? own.description() : fill(own.description(), Place.DESCRIPTION, own));
    List<Section> sections = new ArrayList<>(own.sections());
    sections.replaceAll(section -> markers.isEmpty() ? section : fill(section, own));
    DocComment comment = DocComment.of(description, sections);
    for (Markup marker : markers) {
      boolean whole =
          takesRest(marker)
              || marker.text().equals(Placeholders.DETAILS)
              || (marker.text().isEmpty() && !topic.is(Trait.INHERITS_TAGS));
      boolean one = !whole && isOnlySection(marker, own);
      comment =
          withMissing(
              comment,
              inherited(marker.target()).implied,
              section -> whole || (one && InheritedText.startsWith(marker.text(), section)));
    }
    if (onlyTags || topic.is(Trait.INHERITS_TAGS)) {
      DocComment source = inherited(markers.isEmpty() ? "" : markers.get(0).target()).implied;
      comment =
          withMissing(
              comment,
              source,
              section -> !topic.is(Trait.INHERITS_TAGS) || Comments.isTag(section.kind()));
    }
    return comment;
  }

  private static boolean takesRest(Markup marker) {
    return marker.text().equals(Placeholders.REST);
  }

  /**
   * Returns whether a marker, alone in its paragraph, asks for a whole section, as the XPath {@code
   * /param} does.
   */
  private static boolean isOnlySection(Markup marker, DocComment own) {
    return InheritedText.startsWithSection(marker.text())
        && marker.text().lastIndexOf('/') <= 1
        && own.description().stream()
            .anyMatch(
                block -> block.anchor().isEmpty() && block.children().equals(List.of(marker)));
  }

  /** Resolving the overridden text takes time, so it is done only if something may be taken. */
  private boolean lacksTags(DocComment own) {
    if (!topic.is(Trait.INHERITS_TAGS) || !topic.is(Role.CALLABLE) || topic.is(Trait.STATIC)) {
      return false;
    }

    Signature signature = topic.writtenSignature();
    boolean returns = signature.result().filter(type -> !type.name().equals("void")).isPresent();
    return (returns && own.entries(SectionKind.RESULT).isEmpty())
        || !signature.types(Signature.Role.THROWN).isEmpty()
        || own.entries(SectionKind.PARAMETERS).size() < signature.parameters().size();
  }

  /** Adds the sections that a comment lacks, and in those that it has the names that it lacks. */
  private DocComment withMissing(DocComment own, DocComment source, Predicate<Section> wanted) {
    DocComment comment = own;
    for (Section theirs : source.sections()) {
      if (!wanted.test(theirs)) {
        continue;
      }
      int index = Comments.indexOf(theirs, own);
      if (index < 0) {
        comment = Comments.with(comment, theirs);
        continue;
      }
      index = Comments.indexOf(theirs, comment);
      List<Entry> all = new ArrayList<>(comment.sections().get(index).entries());
      Set<String> names = all.stream().map(Inheritance::keyOf).collect(Collectors.toSet());
      if (!names.contains("")
          && all.addAll(
              theirs.entries().stream()
                  .filter(entry -> entry.term() != null && !names.contains(keyOf(entry)))
                  .toList())) {
        List<String> order = InheritedText.parameterNames(topic);
        all.sort(Comparator.comparingInt(entry -> order.indexOf(entry.name())));
        comment = Comments.with(comment, index, all);
      }
    }
    return comment;
  }

  private static String keyOf(Entry entry) {
    return InheritedText.simpleName(entry.name());
  }

  private static List<Markup> markers(List<Markup> nodes) {
    List<Markup> found = List.of();
    for (int i = 0, count = nodes.size(); i < count; i++) {
      Markup node = nodes.get(i);
      if (node.kind() == Kind.TEXT) {
        continue;
      }
      List<Markup> inner = node.kind() == Kind.INHERITED ? List.of(node) : markers(node.children());
      if (!inner.isEmpty()) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.addAll(inner);
      }
    }
    return found;
  }

  private Section fill(Section section, DocComment own) {
    List<Entry> entries = new ArrayList<>(section.entries());
    entries.replaceAll(
        entry -> entry.withBlocks(fill(entry.blocks(), new Place(section, keyOf(entry)), own)));
    return section.withEntries(entries);
  }

  private List<Markup> fill(List<Markup> blocks, Place place, DocComment own) {
    List<Markup> filled = new ArrayList<>();
    for (Markup block : blocks) {
      for (Markup part : fill(block, place, own)) {
        filled.add(
            block.anchor().isEmpty() || part.kind().isInline()
                ? part
                : part.withAnchor(block.anchor()));
      }
    }
    return filled;
  }

  private List<Markup> fill(Markup block, Place place, DocComment own) {
    if (markers(List.of(block)).isEmpty()) {
      return List.of(block);
    }
    if (block.kind() == Kind.PARAGRAPH) {
      return fillParagraph(block, place, own);
    }
    if (block.kind().isInline() || block.kind() == Kind.HEADING) {
      return without(block);
    }
    return List.of(block.withChildren(fill(block.children(), place, own)));
  }

  /** The first inherited paragraph joins the words before it, and the last those after it. */
  private List<Markup> fillParagraph(Markup paragraph, Place place, DocComment own) {
    List<Markup> blocks = new ArrayList<>();
    List<Markup> words = new ArrayList<>();
    for (Markup node : paragraph.children()) {
      if (node.kind() != Kind.INHERITED) {
        words.addAll(without(node));
      } else if (takesRest(node)) {
        finishParagraph(words, blocks);
        blocks.addAll(missingDescription(node, own));
      } else if (!isOnlySection(node, own)) {
        splice(part(node, place), words, blocks);
      }
    }
    finishParagraph(words, blocks);
    return blocks;
  }

  private static void splice(List<Markup> taken, List<Markup> words, List<Markup> blocks) {
    for (int i = 0; i < taken.size(); i++) {
      boolean prose = taken.get(i).kind() == Kind.PARAGRAPH;
      if (i > 0 || !prose) {
        finishParagraph(words, blocks);
      }
      (prose ? words : blocks).addAll(prose ? taken.get(i).children() : taken.subList(i, i + 1));
    }
  }

  private static void finishParagraph(List<Markup> words, List<Markup> blocks) {
    if (!Markup.plainText(words).isBlank()) {
      blocks.add(Markup.of(Kind.PARAGRAPH, words));
    }
    words.clear();
  }

  /** Returns the inherited summary and remarks, each only if the member has none of its own. */
  private List<Markup> missingDescription(Markup marker, DocComment own) {
    DocComment source = inherited(marker.target()).implied;
    List<Markup> before = InheritedText.description(own, false);
    // A summary element is always the first block, so a first block with the marker is not one.
    boolean summarised =
        !before.isEmpty()
            && markers(before.subList(0, 1)).stream().noneMatch(Inheritance::takesRest);
    List<Markup> missing =
        new ArrayList<>(summarised ? List.of() : InheritedText.description(source, false));
    missing.addAll(
        InheritedText.description(own, true).isEmpty()
            ? InheritedText.description(source, true)
            : List.of());
    return missing;
  }

  private List<Markup> part(Markup marker, Place place) {
    InheritedText source = inherited(marker.target());
    List<Markup> description = source.implied.description();
    int brief = Math.min(1, description.size());
    if (!marker.text().isEmpty()) {
      return switch (marker.text()) {
        case Placeholders.BRIEF -> description.subList(0, brief);
        case Placeholders.DETAILS -> description.subList(brief, description.size());
        default -> source.select(marker.text());
      };
    }
    if (place.section == null) {
      return description;
    }
    int index = Comments.indexOf(place.section, source.whole);
    if (index < 0) {
      return List.of();
    }
    Section theirs = source.whole.sections().get(index);
    return place.name.isEmpty()
        ? theirs.blocks()
        : theirs.entries().stream()
            .filter(entry -> keyOf(entry).equals(place.name))
            .flatMap(entry -> entry.blocks().stream())
            .toList();
  }

  /**
   * Returns the text of the topic that a reference names or, for an empty reference, of the
   * overridden member.
   */
  private InheritedText inherited(String reference) {
    InheritedText known = sources.get(reference);
    if (known == null) {
      TopicShape source = source(reference);
      boolean overrides = reference.isEmpty() || topic.is(Trait.INHERITS_TAGS);
      known =
          source == null
              ? InheritedText.NONE
              : InheritedText.of(
                  text.comment(source, nextDepth(reference)), source, topic, overrides);
      sources.put(reference, known);
    }
    return known;
  }

  /**
   * Returns the depth after one more step. An explicit reference counts as several, since a comment
   * can have many and the work would grow exponentially.
   */
  private int nextDepth(String reference) {
    return depth + (reference.isEmpty() ? 1 : DEEPEST / 3);
  }

  private @Nullable TopicShape source(String reference) {
    if (depth >= DEEPEST) {
      if (!reference.isEmpty() || text.overridden(topic, true) != null) {
        text.warnOfLimit(
            topic,
            "the text that it takes from elsewhere comes through too long a chain, and is left out");
      }
      return null;
    }
    if (!reference.isEmpty()) {
      Linker.Target target = text.linker.link(topic, reference);
      boolean type = target != null && target.topic().holdsMembers() && !topic.holdsMembers();
      TopicShape member =
          target != null && type ? text.linker.counterpart(target.topic(), topic, true) : null;
      return member != null || target == null
          ? member
          : type && topic.is(Trait.INHERITS_TAGS) ? null : target.topic();
    }
    if (topic.holdsMembers()) {
      List<TopicShape> ancestors =
          topic.is(Trait.DOCUMENTED) ? text.model.ancestors(topic) : List.of();
      return ancestors.isEmpty() ? null : ancestors.get(0);
    }
    TopicShape overridden = text.overridden(topic, true);
    return overridden != null || topic.is(Trait.DOCUMENTED) || !text.settings.isApiOnly()
        ? overridden
        : text.types().functionsBehind(topic).stream()
            .filter(function -> function.is(Trait.DOCUMENTED))
            .findFirst()
            .orElse(null);
  }
}
