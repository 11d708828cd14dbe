package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills in the text that a topic takes from the one it overrides. */
final class Inheritance {
  /** How many overrides text may pass through. It also ends references that go round. */
  private static final int DEEPEST = 12;

  private final TextResolver text;
  private final Entity topic;
  private final int depth;
  private @Nullable Map<String, List<Markup>> bodies;

  Inheritance(TextResolver text, Entity topic, int depth) {
    this.text = text;
    this.topic = topic;
    this.depth = depth;
  }

  List<Markup> summary(List<Markup> own) {
    if (own.isEmpty() ? topic.is(Trait.DOCUMENTED) : !mentionsInherited(own)) {
      return own;
    }
    List<Markup> filled = new ArrayList<>();
    for (Markup node : own.isEmpty() ? List.of(Markup.of(Kind.INHERITED, List.of())) : own) {
      Entity source = node.kind() == Kind.INHERITED ? source(node.target()) : null;
      if (source != null && filled.isEmpty()) {
        return text.summary(source, nextDepth(node.target()));
      }
      filled.addAll(
          source != null ? text.summary(source, nextDepth(node.target())) : without(node));
    }
    return filled;
  }

  private static List<Markup> without(Markup node) {
    if (node.kind() == Kind.INHERITED) {
      return List.of();
    }
    List<Markup> children = new ArrayList<>();
    node.children().forEach(child -> children.addAll(without(child)));
    return List.of(node.children().isEmpty() ? node : node.withChildren(children));
  }

  List<Markup> body(List<Markup> own) {
    if (!topic.is(Trait.DOCUMENTED)) {
      return inherited("");
    }
    boolean onlyTags = !own.isEmpty() && own.get(0).kind() == Kind.HEADING;
    if (topic.is(Trait.NATURAL) || !(onlyTags || mentionsInherited(own))) {
      return own;
    }
    List<Markup> filled = new ArrayList<>(onlyTags ? section(inherited(""), "") : List.of());
    String heading = "";
    for (Markup block : own) {
      heading = block.kind() == Kind.HEADING ? Markup.plainText(block.children()) : heading;
      filled.addAll(fill(block, heading, null));
    }
    addMissingSections(filled);
    return filled;
  }

  private static boolean mentionsInherited(List<Markup> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Markup node = nodes.get(i);
      if (node.kind() == Kind.INHERITED || mentionsInherited(node.children())) {
        return true;
      }
    }
    return false;
  }

  /** Where a definition stands in its list, and what it defines. */
  private record Term(String text, int index) {}

  private List<Markup> fill(Markup block, String heading, @Nullable Term term) {
    if (block.kind() == Kind.INHERITED) {
      return part(block, heading, term);
    }
    if (!mentionsInherited(block.children())) {
      return List.of(block);
    }
    if (block.kind() == Kind.PARAGRAPH) {
      return fillParagraph(block, heading, term);
    }
    if ((block.kind().isInline() && block.kind() != Kind.TEXT) || block.kind() == Kind.HEADING) {
      return without(block);
    }
    List<Markup> children = new ArrayList<>();
    for (Markup child : block.children()) {
      Term inner =
          child.kind() == Kind.DEFINITION ? new Term(termOf(child), children.size()) : term;
      children.addAll(fill(child, heading, inner));
    }
    return List.of(block.withChildren(children));
  }

  /** The first inherited paragraph joins the words before it, and the last those after it. */
  private List<Markup> fillParagraph(Markup paragraph, String heading, @Nullable Term term) {
    List<Markup> blocks = new ArrayList<>();
    List<Markup> words = new ArrayList<>();
    for (Markup node : paragraph.children()) {
      if (node.kind() != Kind.INHERITED) {
        words.addAll(without(node));
        continue;
      }
      List<Markup> taken = part(node, heading, term);
      for (int i = 0; i < taken.size(); i++) {
        boolean prose = taken.get(i).kind() == Kind.PARAGRAPH;
        if (i > 0 || !prose) {
          finishParagraph(words, blocks);
        }
        (prose ? words : blocks).addAll(prose ? taken.get(i).children() : taken.subList(i, i + 1));
      }
    }
    finishParagraph(words, blocks);
    return blocks;
  }

  private static void finishParagraph(List<Markup> words, List<Markup> blocks) {
    if (!Markup.plainText(words).isBlank()) {
      blocks.add(Markup.of(Kind.PARAGRAPH, words));
    }
    words.clear();
  }

  private List<Markup> part(Markup marker, String heading, @Nullable Term term) {
    List<Markup> section = section(inherited(marker.target()), heading);
    if (term == null) {
      return section;
    }
    Markup match = null;
    for (Markup block : section) {
      List<Markup> definitions =
          block.kind() == Kind.DEFINITION_LIST ? block.children() : List.of();
      for (int i = 0; i < definitions.size(); i++) {
        boolean placed = match == null && i == term.index && heading.equals("Parameters");
        match = placed || termOf(definitions.get(i)).equals(term.text) ? definitions.get(i) : match;
      }
    }
    return match == null ? List.of() : match.children().subList(1, match.children().size());
  }

  private static String termOf(Markup definition) {
    List<Markup> parts = definition.children();
    return parts.isEmpty() ? "" : Markup.plainText(parts.get(0).children());
  }

  /** Returns the blocks under a heading, or before the first one. */
  private static List<Markup> section(List<Markup> body, String heading) {
    List<Markup> blocks = new ArrayList<>();
    String current = "";
    for (Markup block : body) {
      if (block.kind() == Kind.HEADING) {
        current = Markup.plainText(block.children());
      } else if (current.equals(heading)) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  /** Puts each section that the body lacks before the one that follows it in the original. */
  private void addMissingSections(List<Markup> body) {
    List<Markup> original = bodies == null ? List.of() : bodies.values().iterator().next();
    int place = indexOfHeading(body, "Since") < 0 ? body.size() : indexOfHeading(body, "Since");
    int end = original.size();
    for (int start = end - 1; start >= 0; start--) {
      if (original.get(start).kind() == Kind.HEADING) {
        String heading = Markup.plainText(original.get(start).children());
        int present = indexOfHeading(body, heading);
        if (present >= 0) {
          place = Math.min(place, present);
        } else if (!heading.equals("Since") && !heading.equals("Author")) {
          body.addAll(place, original.subList(start, end));
        }
        end = start;
      }
    }
  }

  private static int indexOfHeading(List<Markup> body, String heading) {
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).kind() == Kind.HEADING
          && Markup.plainText(body.get(i).children()).equals(heading)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the body of what a reference names, or for an empty one of what is overridden. */
  private List<Markup> inherited(String reference) {
    bodies = bodies == null ? new LinkedHashMap<>() : bodies;
    List<Markup> body = bodies.get(reference);
    if (body == null) {
      Entity source = source(reference);
      body = new ArrayList<>();
      for (Markup block :
          source == null ? List.<Markup>of() : text.body(source, nextDepth(reference))) {
        body.add(block.withLines(0, 0));
      }
      bodies.put(reference, body);
    }
    return body;
  }

  /** References can branch, so they go less deep. */
  private int nextDepth(String reference) {
    return depth + (reference.isEmpty() ? 1 : DEEPEST / 2);
  }

  private @Nullable Entity source(String reference) {
    if (depth >= DEEPEST) {
      return null;
    }
    if (!reference.isEmpty()) {
      Linker.Target target = text.linker.link(topic, reference);
      boolean type = target != null && target.topic().holdsMembers() && !topic.holdsMembers();
      return target == null
          ? null
          : type ? text.linker.counterpart(target.topic(), topic, true) : target.topic();
    }
    if (topic.holdsMembers()) {
      List<Entity> ancestors = topic.is(Trait.DOCUMENTED) ? text.model.ancestors(topic) : List.of();
      return ancestors.isEmpty() ? null : ancestors.get(0);
    }
    return text.linker.overridden(topic, true);
  }
}
