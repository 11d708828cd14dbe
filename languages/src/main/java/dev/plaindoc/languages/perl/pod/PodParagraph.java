package dev.plaindoc.languages.perl.pod;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines between blank ones.
 *
 * @param command the name after the equals sign, or empty for text
 */
record PodParagraph(String command, String text, int line) {
  static List<PodParagraph> split(Comment comment) {
    List<String> lines = comment.lines();
    List<PodParagraph> paragraphs = new ArrayList<>();
    for (int from = 0; from < lines.size(); ) {
      int to = from + 1;
      if (!lines.get(from).isBlank()) {
        while (to < lines.size() && !lines.get(to).isBlank() && !isCommand(lines.get(to))) {
          to++;
        }
        String text = String.join("\n", lines.subList(from, to));
        int end = isCommand(text) ? TextScans.wordEnd(text, 0) : 0;
        paragraphs.add(
            new PodParagraph(
                end == 0 ? "" : text.substring(1, end),
                text.substring(end),
                comment.line() + from));
      }
      from = to;
    }
    return paragraphs;
  }

  private static boolean isCommand(String line) {
    return line.startsWith("=") && TextScans.isLetter(TextScans.charAt(line, 1));
  }
}
