package dev.plaindoc.languages.perl.pod;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Turns the paragraphs of one block of POD into markup. */
final class PodReader {
  private final BodyBuilder body = new BodyBuilder();

  /** For each {@code =over}, its list; empty until the first item says which kind it is. */
  private final Deque<Optional<OpenNode>> lists = new ArrayDeque<>();

  private String format = "";

  List<Markup> read(List<PodParagraph> paragraphs) {
    for (int i = 0; i < paragraphs.size(); i++) {
      PodParagraph paragraph = paragraphs.get(i);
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
  private int verbatim(List<PodParagraph> paragraphs, int first) {
    int firstLine = paragraphs.get(first).line();
    List<String> lines = new ArrayList<>();
    int next = first;
    for (; next < paragraphs.size(); next++) {
      PodParagraph paragraph = paragraphs.get(next);
      if (!paragraph.command().isEmpty() || !paragraph.text().startsWith(" ")) {
        break;
      }
      while (firstLine + lines.size() < paragraph.line()) {
        lines.add("");
      }
      lines.addAll(TextScans.lines(paragraph.text()));
    }
    body.add(CodeBlocks.of(lines, CodeBlocks.OWN_LANGUAGE, firstLine));
    return next - 1;
  }

  private void command(PodParagraph paragraph) {
    String text = paragraph.text().trim();
    String word = text.substring(0, TextScans.wordEnd(text, 0));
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
      Kind kind = bullet ? Kind.BULLET_LIST : numbered ? Kind.NUMBERED_LIST : Kind.DEFINITION_LIST;
      lists.push(Optional.ofNullable(body.open(kind, "")));
    }
    body.open(bullet || numbered ? Kind.ITEM : Kind.TERM, "");
    FormattingCodes.read(bullet || numbered ? text.substring(word.length()) : text, body);
  }

  /** Text for other programs, such as a spelling checker's word list, is not for readers. */
  private void foreign(String name, String text, int line) {
    if (name.equalsIgnoreCase("html")) {
      new HtmlReader(new NumberedText(text, line), body).readAll();
    } else if (name.equalsIgnoreCase("text") || name.equalsIgnoreCase("markdown")) {
      body.add(CodeBlocks.of(TextScans.lines(text), "", line));
    } else if (name.startsWith(":")) {
      FormattingCodes.read(text, body);
    }
  }
}
