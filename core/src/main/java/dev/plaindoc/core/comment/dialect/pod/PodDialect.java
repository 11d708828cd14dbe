package dev.plaindoc.core.comment.dialect.pod;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.Frame;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Source;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.dialect.html.HtmlReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** POD. A block with one heading or item that names a sub is about that sub; others, the file. */
public final class PodDialect implements Dialect {
  /**
   * Lines between blank ones.
   *
   * @param command the name after the equals sign, or empty for text
   */
  private record Paragraph(String command, String text, int line) {}

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.marker() != Comment.Marker.RAW) {
      return isForCritic(comment) ? Description.of("POD", List.of()) : null;
    }
    List<Paragraph> paragraphs = paragraphs(comment);
    Sections sections = new Sections();
    int title = subTitle(paragraphs);
    if (title >= 0) {
      Paragraph heading = paragraphs.get(title);
      String signature = plain(heading.text());
      String name = subName(signature);
      sections.subject(name);
      sections.describe(new Reader().read(paragraphs.subList(title + 1, paragraphs.size())));
      if (!signature.equals(name)) {
        Markup usage = Nodes.code(List.of(signature), Nodes.OWN_LANGUAGE, heading.line());
        sections.add("Usage", usage == null ? List.of() : List.of(usage), heading.line());
      }
      return sections.finish("POD");
    }
    List<Markup> blocks = new Reader().read(paragraphs);
    sections.subject("");
    sections.describe(blocks);
    return blocks.isEmpty() ? null : sections.finish("POD");
  }

  /** Perl::Critic's switches start with a doubled symbol, but document nothing. */
  private static boolean isForCritic(Comment comment) {
    String first = comment.lines().isEmpty() ? "" : comment.lines().get(0).trim();
    return first.startsWith("no critic") || first.startsWith("use critic");
  }

  private static List<Paragraph> paragraphs(Comment comment) {
    List<String> lines = comment.lines();
    List<Paragraph> paragraphs = new ArrayList<>();
    for (int from = 0; from < lines.size(); ) {
      int to = from + 1;
      if (!lines.get(from).isBlank()) {
        while (to < lines.size() && !lines.get(to).isBlank() && !isCommand(lines.get(to))) {
          to++;
        }
        String text = String.join("\n", lines.subList(from, to));
        int end = isCommand(text) ? Text.wordEnd(text, 0) : 0;
        paragraphs.add(
            new Paragraph(
                end == 0 ? "" : text.substring(1, end),
                text.substring(end),
                comment.line() + from));
      }
      from = to;
    }
    return paragraphs;
  }

  private static boolean isCommand(String line) {
    return line.startsWith("=") && Text.isLetter(Text.charAt(line, 1));
  }

  /** Returns the paragraph that names the one sub that the block is about, or -1. */
  private static int subTitle(List<Paragraph> paragraphs) {
    int title = -1;
    for (int i = 0; i < paragraphs.size(); i++) {
      Paragraph paragraph = paragraphs.get(i);
      String command = paragraph.command();
      boolean heads = command.equals("item") || command.startsWith("head");
      if (title < 0 && heads && !subName(plain(paragraph.text())).isEmpty()) {
        title = i;
      } else if (title < 0 ? isContent(paragraph, heads) : endsSub(paragraphs, title, i)) {
        return -1;
      }
    }
    return title;
  }

  /** A heading such as METHODS only sorts subs, which the page does by itself. */
  private static boolean isContent(Paragraph paragraph, boolean heads) {
    String text = paragraph.text().toLowerCase(Locale.ROOT);
    boolean sorts =
        text.contains("method")
            || text.contains("function")
            || text.contains("subroutine")
            || text.contains("constructor");
    return heads ? !sorts : paragraph.command().isEmpty();
  }

  /** Items of a list that the sub's own text opens are still about it. */
  private static boolean endsSub(List<Paragraph> paragraphs, int title, int index) {
    String command = paragraphs.get(index).command();
    String own = paragraphs.get(title).command();
    if (command.equals("item") && own.equals("item")) {
      int before = index - 1;
      while (before > title
          && !paragraphs.get(before).command().equals("over")
          && !paragraphs.get(before).command().equals("back")) {
        if (paragraphs.get(before--).command().equals("item")) {
          return false;
        }
      }
      return !paragraphs.get(before).command().equals("over");
    }
    return command.startsWith("head") && command.compareTo(own) <= 0;
  }

  private static String plain(String text) {
    BodyBuilder body = new BodyBuilder();
    FormattingCodes.read(text, body);
    return Markup.plainText(body.finish());
  }

  /** Returns "open" for {@code $till->open($force)}, and nothing for a title in words. */
  private static String subName(String signature) {
    int bracket = signature.indexOf('(');
    String head = (bracket < 0 ? signature : signature.substring(0, bracket)).trim();
    int arrow = head.lastIndexOf("->");
    int start = arrow >= 0 ? arrow + 2 : head.contains("= ") ? head.lastIndexOf(' ') + 1 : 0;
    String name = head.substring(start, Text.wordEnd(head, start));
    char next = Text.charAt(head, start + name.length() + 1);
    boolean code =
        bracket > 0
            || arrow > 0
            || Character.isLowerCase(Text.charAt(name, 0))
            || name.startsWith("_");
    return code && !Character.isLowerCase(next) && References.isName(name) ? name : "";
  }

  /** The state of one block. */
  private static final class Reader {
    private final BodyBuilder body = new BodyBuilder();

    /** For each {@code =over}, its list; empty until the first item says which kind it is. */
    private final Deque<Optional<Frame>> lists = new ArrayDeque<>();

    private String format = "";

    List<Markup> read(List<Paragraph> paragraphs) {
      for (int i = 0; i < paragraphs.size(); i++) {
        Paragraph paragraph = paragraphs.get(i);
        body.at(paragraph.line());
        if (!paragraph.command().isEmpty()) {
          command(paragraph);
        } else if (!format.isEmpty()) {
          foreign(format, paragraph.text(), paragraph.line());
        } else if (paragraph.text().startsWith(" ")) {
          i = verbatim(paragraphs, i);
        } else {
          FormattingCodes.read(paragraph.text(), body);
        }
        body.endText();
      }
      return body.finish();
    }

    /** Joins indented paragraphs into one block, and returns the last of them. */
    private int verbatim(List<Paragraph> paragraphs, int first) {
      int firstLine = paragraphs.get(first).line();
      List<String> lines = new ArrayList<>();
      int next = first;
      for (; next < paragraphs.size(); next++) {
        Paragraph paragraph = paragraphs.get(next);
        if (!paragraph.command().isEmpty() || !paragraph.text().startsWith(" ")) {
          break;
        }
        while (firstLine + lines.size() < paragraph.line()) {
          lines.add("");
        }
        lines.addAll(Text.lines(paragraph.text()));
      }
      body.add(Nodes.code(lines, Nodes.OWN_LANGUAGE, firstLine));
      return next - 1;
    }

    private void command(Paragraph paragraph) {
      String text = paragraph.text().trim();
      String word = text.substring(0, Text.wordEnd(text, 0));
      switch (paragraph.command()) {
        case "over" -> lists.push(Optional.empty());
        case "back" -> body.close(lists.isEmpty() ? null : lists.pop().orElse(null));
        case "item" -> item(text, word);
        case "begin" -> format = word.startsWith(":") ? "" : word;
        case "end" -> format = "";
        case "for" -> foreign(word, text.substring(word.length()), paragraph.line());
        case "pod", "cut", "encoding" -> {}
        default -> {
          while (!lists.isEmpty()) {
            body.close(lists.pop().orElse(null));
          }
          body.open(Kind.HEADING, "");
          FormattingCodes.read(text, body);
        }
      }
    }

    private void item(String text, String word) {
      boolean bullet = word.equals("*") || word.isEmpty();
      boolean numbered = word.matches("\\d+\\.") || text.matches("\\d+");
      if (lists.isEmpty() || lists.getFirst().isEmpty()) {
        lists.poll();
        Kind kind =
            bullet ? Kind.BULLET_LIST : numbered ? Kind.NUMBERED_LIST : Kind.DEFINITION_LIST;
        lists.push(Optional.ofNullable(body.open(kind, "")));
      }
      body.open(bullet || numbered ? Kind.ITEM : Kind.TERM, "");
      FormattingCodes.read(bullet || numbered ? text.substring(word.length()) : text, body);
    }

    /** Text for other programs, such as a spelling checker's word list, is not for readers. */
    private void foreign(String name, String text, int line) {
      if (name.equalsIgnoreCase("html")) {
        new HtmlReader(new Source(text, line), body).readAll();
      } else if (name.equalsIgnoreCase("text") || name.equalsIgnoreCase("markdown")) {
        body.add(Nodes.code(Text.lines(text), "", line));
      } else if (name.startsWith(":")) {
        FormattingCodes.read(text, body);
      }
    }
  }
}
