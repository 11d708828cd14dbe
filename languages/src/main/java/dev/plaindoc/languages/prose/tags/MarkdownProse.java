package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Markdown between block tags. */
public final class MarkdownProse implements ProseReader {
  /** The tags of JSDoc and TSDoc that are also found in the middle of a line. */
  private static final Set<String> COMMON_TAGS =
      Set.of(
          """
          param return returns throws type typedef template default const constant enum readonly \
          public protected private internal static abstract override virtual sealed async since \
          deprecated experimental alpha beta hidden ignore see extends implements constructor \
          category group"""
              .split(" "));

  private static final Pattern LABEL_BEFORE_LINK =
      Pattern.compile("\\[([^\\[\\]{}\\n]++)]\\{(@link\\w*+ [^\\s{}|]++)}");

  /** A tag's whole text, such as the version in "@since 3.", which is not an empty list. */
  private static final Pattern LONE_NUMBER = Pattern.compile("\\A(\\s*+\\d++)([.)]\\s*+)\\z");

  private final NumberedText source;
  private final String text;
  private final TagFamily family;
  private final BiFunction<String, Integer, List<Markup>> markdown;
  private int position;

  public MarkdownProse(NumberedText source, TagFamily family) {
    this(
        source,
        family,
        (text, line) -> MarkdownReader.comment(text, line, family == TagFamily.JAVADOC));
  }

  /** Takes what turns a text that starts on a line into blocks. */
  public MarkdownProse(
      NumberedText source, TagFamily family, BiFunction<String, Integer, List<Markup>> markdown) {
    this.markdown = markdown;
    this.source = source;
    this.text = source.text();
    this.family = family;
  }

  @Override
  public List<Markup> read(int from) {
    String part = text.substring(from, skip(from));
    if (part.isBlank()) {
      return List.of();
    }
    if (family == TagFamily.JSDOC && part.contains("]{@link")) {
      part = LABEL_BEFORE_LINK.matcher(part).replaceAll("{$2 $1}");
    }
    if (Character.isDigit(TextScans.charAt(part, TextScans.skipSpace(part, 0)))) {
      part = LONE_NUMBER.matcher(part).replaceFirst("$1\\\\$2");
    }
    List<String> lines = TextScans.lines(part);
    // The lines under a tag hang at any depth, which Markdown would take for code.
    lines = from > 0 ? TextScans.dedentAfterFirst(lines) : alignedDescription(lines);
    return markdown.apply(String.join("\n", lines), source.line(from));
  }

  /** Text on the line of the opening symbol stands further right than the lines below it. */
  private static List<String> alignedDescription(List<String> lines) {
    List<String> aligned = TextScans.dedent(lines);
    aligned.set(0, aligned.get(0).trim());
    return aligned;
  }

  @Override
  public int skip(int from) {
    int next =
        switch (family) {
          case DOXYGEN -> text.indexOf(DoxygenMarks.TAG, from);
          case JSDOC -> {
            int tag = tagInLine(from);
            yield tag >= 0 ? tag : tagOnLaterLine(from);
          }
          case JAVADOC -> tagOnLaterLine(from);
        };
    position = next < 0 ? text.length() : next;
    return position;
  }

  /** Finds a tag that shares its line with another tag, or with the comment's opening symbol. */
  private int tagInLine(int from) {
    boolean inCode = false;
    for (int at = from; at < text.length() && text.charAt(at) != '\n'; at++) {
      inCode ^= text.charAt(at) == '`';
      if (text.charAt(at) == '@' && !inCode && TextScans.charAt(text, at - 1) == ' ') {
        int end = TextScans.lettersEnd(text, at + 1);
        if (TextScans.charAt(text, end) <= ' '
            && COMMON_TAGS.contains(text.substring(at + 1, end))) {
          return at;
        }
      }
    }
    return -1;
  }

  private int tagOnLaterLine(int from) {
    boolean fenced = false;
    int at = TextScans.skipBlanks(text, from);
    while (at < text.length()) {
      if (text.startsWith("```", at) || text.startsWith("~~~", at)) {
        String info =
            text.substring(
                TextScans.runEnd(text, at, text.charAt(at)), TextScans.lineEnd(text, at));
        fenced = !fenced && info.indexOf('`') < 0;
      }
      at = TextScans.skipBlanks(text, Math.min(text.length(), TextScans.lineEnd(text, at) + 1));
      if (!fenced && TextScans.charAt(text, at) == '@' && isTag(at)) {
        break;
      }
    }
    return at;
  }

  /** A decorator in an example has a capital or a bracket, and a package name has a slash. */
  private boolean isTag(int at) {
    char after = TextScans.charAt(text, TextScans.lettersEnd(text, at + 1));
    return Character.isLowerCase(TextScans.charAt(text, at + 1))
        && TextScans.isLetter(text.charAt(at + 1))
        && after != '('
        && after != '/';
  }

  @Override
  public int position() {
    return position;
  }
}
