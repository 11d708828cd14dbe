package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private static final List<String> TAGS =
      List.of(
          BodySections.TYPE_PARAMETERS,
          BodySections.PARAMETERS,
          BodySections.RETURNS,
          BodySections.THROWS,
          BodySections.SEE_ALSO);

  private static final Set<String> WHOLE_SUMMARY =
      Set.of("", "/summary", Placeholders.BRIEF, Placeholders.REST);

  private final TextResolver text;
  private final TopicShape topic;
  private final int depth;
  private final Map<String, InheritedText> sources = new HashMap<>();

  /** Where a marker stands: under a heading, and perhaps in the definition of a term. */
  private record Place(String heading, @Nullable String term) {}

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
    List<Markup> part = part(marker, new Place("", null));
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
   * Returns a topic's body with the inherited text filled in. The anchors that mark remarks are
   * removed, unless another topic is inheriting this body.
   */
  List<Markup> body(List<Markup> own) {
    List<Markup> body =
        topic.is(Trait.DOCUMENTED)
            ? topic.is(Trait.NATURAL) ? own : filled(own)
            : inherited("").implied.blocks();
    for (int i = 0; i < body.size() && depth == 0; i++) {
      if (!body.get(i).anchor().isEmpty()) {
        return body.stream().map(block -> block.withAnchor("")).toList();
      }
    }
    return body;
  }

  private List<Markup> filled(List<Markup> own) {
    List<Markup> markers =
        text.model.text(topic).packedBody().has(Kind.INHERITED) ? markers(own) : List.of();
    boolean onlyTags =
        !own.isEmpty() && own.get(0).kind() == Kind.HEADING && own.get(0).text().isEmpty();
    if (markers.isEmpty() && !onlyTags && (source("") == null || !lacksTags(own))) {
      return own;
    }
    List<Markup> filled =
        new ArrayList<>(
            onlyTags && markers.stream().noneMatch(Inheritance::takesRest)
                ? inherited("").implied.description()
                : List.of());
    String heading = "";
    for (Markup block : own) {
      heading =
          block.kind() == Kind.HEADING && block.text().isEmpty()
              ? BodyParts.titleOf(block)
              : heading;
      for (Markup part :
          markers.isEmpty()
              ? List.of(block)
              : fill(block, new Place(heading, null), new BodyParts(own))) {
        filled.add(
            block.anchor().isEmpty() || part.kind().isInline()
                ? part
                : part.withAnchor(block.anchor()));
      }
    }
    BodyParts body = new BodyParts(filled);
    for (Markup marker : markers) {
      BodyParts source = inherited(marker.target()).implied;
      boolean whole =
          takesRest(marker)
              || marker.text().equals(Placeholders.DETAILS)
              || (marker.text().isEmpty() && !topic.is(Trait.INHERITS_TAGS));
      body =
          withMissing(
              body,
              source,
              whole
                  ? source.titles()
                  : isOnlySection(marker, own)
                      ? List.of(InheritedText.sectionOf(marker.text()))
                      : List.of());
    }
    if (onlyTags || topic.is(Trait.INHERITS_TAGS)) {
      BodyParts source = inherited(markers.isEmpty() ? "" : markers.get(0).target()).implied;
      body = withMissing(body, source, topic.is(Trait.INHERITS_TAGS) ? TAGS : source.titles());
    }
    return body.blocks();
  }

  private static boolean takesRest(Markup marker) {
    return marker.text().equals(Placeholders.REST);
  }

  /**
   * Returns whether a marker, alone in its paragraph, asks for a whole section, as the XPath {@code
   * /param} does.
   */
  private static boolean isOnlySection(Markup marker, List<Markup> own) {
    return !InheritedText.sectionOf(marker.text()).isEmpty()
        && marker.text().lastIndexOf('/') <= 1
        && new BodyParts(own)
            .description().stream()
                .anyMatch(
                    block -> block.anchor().isEmpty() && block.children().equals(List.of(marker)));
  }

  /** Resolving the overridden text takes time, so it is done only if something may be taken. */
  private boolean lacksTags(List<Markup> own) {
    if (!topic.is(Trait.INHERITS_TAGS) || !topic.is(Role.CALLABLE) || topic.is(Trait.STATIC)) {
      return false;
    }
    BodyParts body = new BodyParts(own);
    Signature signature = topic.writtenSignature();
    boolean returns = signature.result().filter(type -> !type.name().equals("void")).isPresent();
    return (returns && body.indexOf(BodySections.RETURNS) < 0)
        || !signature.types(Signature.Role.THROWN).isEmpty()
        || body.definitions(BodySections.PARAMETERS).size() < signature.parameters().size();
  }

  /**
   * Adds the sections that a body lacks, and in those that it has the definitions that it lacks.
   */
  private BodyParts withMissing(BodyParts own, BodyParts source, List<String> titles) {
    BodyParts body = own;
    for (String title : titles) {
      List<Markup> theirs = source.definitions(title);
      if (body.indexOf(title) < 0 && source.indexOf(title) >= source.description().size()) {
        List<String> later =
            new ArrayList<>(
                TAGS.subList(
                    TAGS.contains(title) ? TAGS.indexOf(title) + 1 : TAGS.size(), TAGS.size()));
        later.add("Since");
        body = body.with(title, source.section(title), later);
      } else if (!theirs.isEmpty()
          && body.section(title).size() == 1
          && !body.definitions(title).isEmpty()) {
        List<Markup> all = new ArrayList<>(body.definitions(title));
        Set<String> terms = all.stream().map(Inheritance::keyOf).collect(Collectors.toSet());
        if (all.addAll(
            theirs.stream().filter(definition -> !terms.contains(keyOf(definition))).toList())) {
          List<String> order = InheritedText.parameterNames(topic);
          all.sort(
              Comparator.comparingInt(definition -> order.indexOf(BodyParts.termOf(definition))));
          body = body.with(title, InheritedText.list(all), List.of());
        }
      }
    }
    return body;
  }

  private static String keyOf(Markup definition) {
    return InheritedText.simpleName(BodyParts.termOf(definition));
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

  private List<Markup> fill(Markup block, Place place, BodyParts own) {
    if (markers(List.of(block)).isEmpty()) {
      return List.of(block);
    }
    if (block.kind() == Kind.PARAGRAPH) {
      return fillParagraph(block, place, own);
    }
    if (block.kind().isInline() || block.kind() == Kind.HEADING) {
      return without(block);
    }
    List<Markup> children = new ArrayList<>();
    for (Markup child : block.children()) {
      children.addAll(
          fill(
              child,
              child.kind() == Kind.DEFINITION ? new Place(place.heading, keyOf(child)) : place,
              own));
    }
    return List.of(block.withChildren(children));
  }

  /** The first inherited paragraph joins the words before it, and the last those after it. */
  private List<Markup> fillParagraph(Markup paragraph, Place place, BodyParts own) {
    List<Markup> blocks = new ArrayList<>();
    List<Markup> words = new ArrayList<>();
    for (Markup node : paragraph.children()) {
      if (node.kind() != Kind.INHERITED) {
        words.addAll(without(node));
      } else if (takesRest(node)) {
        finishParagraph(words, blocks);
        blocks.addAll(missingDescription(node, own));
      } else if (!isOnlySection(node, own.blocks())) {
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
  private List<Markup> missingDescription(Markup marker, BodyParts own) {
    BodyParts source = inherited(marker.target()).implied;
    List<Markup> before = own.description(false);
    // A summary element is always the first block, so a first block with the marker is not one.
    boolean summarised =
        !before.isEmpty()
            && markers(before.subList(0, 1)).stream().noneMatch(Inheritance::takesRest);
    List<Markup> missing = new ArrayList<>(summarised ? List.of() : source.description(false));
    missing.addAll(own.description(true).isEmpty() ? source.description(true) : List.of());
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
    if (place.term == null) {
      return place.heading.isEmpty() ? description : source.whole.section(place.heading);
    }
    return source.whole.definitions(place.heading).stream()
        .filter(definition -> keyOf(definition).equals(place.term))
        .flatMap(definition -> BodyParts.textOf(definition).stream())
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
              : InheritedText.of(text.body(source, nextDepth(reference)), source, topic, overrides);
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
