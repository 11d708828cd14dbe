package dev.plaindoc.core.edit;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.parse.LocatedTopics;
import dev.plaindoc.core.resolve.CheckQueries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies an edit made on a page to the topic's comment. Each strategy is tried on a copy and
 * parsed again, and the least intrusive one that gives the edited text is used.
 */
final class PageEdit {
  private static final int LONGEST_LINE = 100;
  private static final int WRAPPED_LINE = 76;
  private static final Set<Kind> COUNTED =
      EnumSet.of(Kind.PARAGRAPH, Kind.HEADING, Kind.ITEM, Kind.DEFINITION, Kind.CODE_BLOCK);

  private final LinkTargets targets;
  private final List<Markup> before;
  private final List<Markup> after;

  PageEdit(ResolvedTopic topic, List<Markup> before, List<Markup> after) {
    this.targets = new LinkTargets(topic.body(), new CheckQueries(topic).source().body());
    this.before = before;
    this.after = after;
  }

  /** Returns whether the two texts differ only in how the page spells them. */
  boolean isEmpty(CommentDialect dialect) {
    return write(dialect, before).equals(write(dialect, after));
  }

  private String write(CommentDialect dialect, List<Markup> blocks) {
    return dialect.write(DocComment.ofHeadings(blocks), targets);
  }

  /**
   * Returns whether the edit takes words away, as a correction does, and does not only add some.
   */
  boolean replacesWords() {
    return count(after, false, -1, count(before, false, 1, new HashMap<>())).values().stream()
        .anyMatch(left -> left > 0);
  }

  /**
   * Returns the change that makes the edit word by word, if one of a topic's comments has those
   * words.
   */
  @Nullable ReviewFile merge(OpenFile file, String key) throws EditException {
    OpenComment first = new OpenComment(file, key, 0);
    for (boolean withLayout : new boolean[] {true, false}) {
      Map<String, Integer> expected = count(first.topic().body(), withLayout, 1, new HashMap<>());
      count(after, withLayout, 1, count(before, withLayout, -1, expected));
      for (int part = 0; part < first.parts(); part++) {
        OpenComment comment = new OpenComment(file, key, part);
        CommentDialect dialect = comment.writer();
        String merged =
            WordMerge.merge(comment.text(), write(dialect, before), write(dialect, after));
        for (String text :
            merged == null ? List.<String>of() : List.of(wrap(merged, comment), merged)) {
          List<String> lines = comment.with(text);
          List<Markup> body = bodyIn(comment, lines);
          if (body != null && count(body, withLayout, 1, new HashMap<>()).equals(expected)) {
            return ReviewFile.of(comment, lines);
          }
        }
      }
    }
    return null;
  }

  /** Returns the change that writes a topic's whole comment from the page. */
  ReviewFile rewrite(OpenFile file, String key) throws EditException {
    OpenComment first = new OpenComment(file, key, 0);
    requireRewritable(first);
    List<String> lines = first.with(wrap(write(first.writer(), after), first));
    List<Markup> body = bodyIn(first, lines);
    if (first.parts() > 1
        || first.isOnParameter()
        || hasMoreThanPage(first)
        || body == null
        || (body.isEmpty() && !after.isEmpty())) {
      file.requireSameCode(lines);
      throw new EditException(
          "the edit of " + first.topic().title() + " does not fit its comment in " + file.shownPath,
          false);
    }
    return ReviewFile.of(first, lines);
  }

  /** Throws if writing a comment from the page would drop a tag that pages do not show. */
  private void requireRewritable(OpenComment comment) throws EditException {
    Set<String> kept = wordsOf(write(comment.writer(), before));
    for (String word : wordsOf(comment.text())) {
      if (!kept.contains(word)) {
        throw refusal(
            comment, "needs the comment to be written anew, which would lose its \"" + word + "\"");
      }
    }
  }

  /** Throws if the edit renames a heading that a comment holds as a tag. */
  void requireSameTags(OpenComment comment) throws EditException {
    List<String> titles =
        DocComment.ofHeadings(after).sections().stream().map(Section::title).toList();
    for (Section section : DocComment.ofHeadings(before).sections()) {
      if (!titles.contains(section.title())
          && isTag(section, comment.writer())
          && keepsTextOf(section)) {
        throw refusal(
            comment,
            "changes the heading \""
                + section.title()
                + "\", which "
                + comment.dialect()
                + " makes from a tag");
      }
    }
  }

  private static EditException refusal(OpenComment comment, String reason) {
    String place = comment.file.shownPath + ":" + comment.line();
    return new EditException(
        place + ": the edit of " + comment.topic().title() + " " + reason, false);
  }

  /** An ordinary heading is written in the same way under another title. */
  private boolean isTag(Section section, CommentDialect dialect) {
    String title = section.title();
    String other = "Z".repeat(title.length());
    Section renamed =
        new Section(
            SectionKind.OTHER,
            section.lead().withChildren(List.of(Markup.ofText(other))),
            section.entries());
    String written = dialect.write(DocComment.of(List.of(), List.of(section)), targets);
    return !wordsOf(
                dialect
                    .write(DocComment.of(List.of(), List.of(renamed)), targets)
                    .replace(other, title))
            .equals(wordsOf(written))
        || !written.contains(title.replaceFirst("\\P{L}.*", ""));
  }

  /** A section may be removed as a whole. */
  private boolean keepsTextOf(Section section) {
    Map<String, Integer> removed =
        count(after, false, -1, count(before, false, 1, new HashMap<>()));
    List<Markup> first = section.blocks().stream().limit(1).toList();
    return !removed.keySet().containsAll(count(first, false, 1, new HashMap<>()).keySet());
  }

  private static Set<String> wordsOf(String text) {
    Set<String> words =
        new LinkedHashSet<>(List.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1)));
    words.remove("");
    return words;
  }

  /**
   * Returns whether rewriting a comment from the page would lose a section that stands elsewhere on
   * it, as "Since" may.
   */
  private boolean hasMoreThanPage(OpenComment comment) {
    Set<String> shown = count(before, false, 1, new HashMap<>()).keySet();
    return comment.topic().comment().sections().stream()
        .map(Section::lead)
        .anyMatch(
            heading ->
                !shown.containsAll(count(List.of(heading), false, 1, new HashMap<>()).keySet()));
  }

  /**
   * Returns the topic's body as parsed from changed lines; null if they alter the code or lose
   * another topic.
   */
  private @Nullable List<Markup> bodyIn(OpenComment comment, List<String> lines) {
    try {
      comment.file.requireSameCode(lines);
    } catch (EditException harmful) {
      return null;
    }
    LocatedTopics changed = comment.file.parse(lines);
    if (changed == null) {
      return null;
    }
    if (!labelsOfOthers(changed, comment.key)
        .containsAll(labelsOfOthers(comment.file.located, comment.key))) {
      return null;
    }
    List<String> keys = TopicKeys.of(changed.file());
    Set<String> lost = new HashSet<>(TopicKeys.of(comment.file.located.file()));
    keys.forEach(lost::remove);
    lost.removeIf(
        key -> key.startsWith("automatic ") || (after.isEmpty() && key.equals(comment.key)));
    int index = keys.indexOf(comment.key);
    return !lost.isEmpty()
        ? null
        : index < 0 ? List.of() : changed.file().content().get(index).body();
  }

  /** Adds the words of some nodes, and perhaps their kinds, to a tally. */
  private static Map<String, Integer> count(
      List<Markup> nodes, boolean withLayout, int sign, Map<String, Integer> tally) {
    for (String word : Markup.plainText(nodes).split("[^\\p{L}\\p{N}]+", -1)) {
      add(word, word.isEmpty() ? 0 : sign, tally);
    }
    Deque<Markup> pending = new ArrayDeque<>(withLayout ? nodes : List.of());
    while (!pending.isEmpty()) {
      Markup node = pending.remove();
      add(" " + node.kind(), COUNTED.contains(node.kind()) ? sign : 0, tally);
      pending.addAll(node.children());
    }
    return tally;
  }

  private static void add(String item, int count, Map<String, Integer> tally) {
    if (tally.merge(item, count, Integer::sum) == 0) {
      tally.remove(item);
    }
  }

  /** Breaks the long lines that are new and are not code. */
  private String wrap(String text, OpenComment comment) {
    Set<String> kept = new HashSet<>(comment.text().lines().map(String::strip).toList());
    int longest =
        kept.stream().mapToInt(line -> line.length() + 20).reduce(LONGEST_LINE, Math::max);
    new MarkupVisitor() {
      @Override
      public void codeBlock(Markup node) {
        node.text().lines().forEach(line -> kept.add(line.strip()));
      }
    }.visit(after);
    StringBuilder wrapped = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      boolean breaks =
          line.length() > longest && !kept.contains(line.strip()) && !line.matches(" *[>|:].*");
      wrapped.append(breaks ? breakLine(line) : line).append('\n');
    }
    return wrapped.toString();
  }

  /** A line is broken only before a lower-case word, which no dialect takes for markup. */
  private static String breakLine(String line) {
    String indent = line.replaceFirst("^( *(?:[-*] )?).*", "$1").replaceAll("\\S", " ");
    StringBuilder broken = new StringBuilder();
    int width = 0;
    for (String word : line.split("(?<=\\S) (?=\\p{Ll}{2,}+(?!:))", -1)) {
      boolean full = width > 0 && width + word.length() >= WRAPPED_LINE && !line.contains(" - ");
      broken.append(full ? "\n" + indent : width > 0 ? " " : "").append(word);
      width = (full ? indent.length() : width + 1) + word.length();
    }
    return broken.toString();
  }

  /** The label of a heading stands above it, among the lines of the topic before. */
  private static Set<String> labelsOfOthers(LocatedTopics located, String key) {
    List<String> keys = TopicKeys.of(located.file());
    Set<String> labels = new HashSet<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).equals(key)) {
        labels.addAll(located.file().content().get(i).grouping().labels());
      }
    }
    return labels;
  }
}
