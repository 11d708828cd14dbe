package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.html.markup.Highlighter;
import dev.plaindoc.html.markup.Html;
import java.util.ArrayList;
import java.util.List;

/** Writes the lines of a file from top to bottom, highlighted, numbered and each with an anchor. */
final class SourceLines {
  private final Html html;
  private final Tokens tokens;
  private final String source;
  private final boolean highlights;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private int token;

  SourceLines(Html html, Tokens tokens, boolean highlights) {
    this.html = html;
    this.tokens = tokens;
    this.highlights = highlights;
    source = tokens.source();
    for (int end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) {
      lineStarts.add(end + 1);
    }
  }

  /** Writes the code of a passage. Its comment and the blank lines around it get anchors only. */
  void write(Listing.Passage passage) {
    int first = passage.codeLine();
    int last = passage.lastLine();
    while (first <= last && isBlank(first)) {
      first++;
    }
    while (last >= first && isBlank(last)) {
      last--;
    }
    boolean hasHead = passage.line() < passage.commentLine();
    html.raw("<div class=\"lines\">");
    anchors(passage.commentLine(), Math.min(first - 1, passage.lastLine()));
    if (hasHead || first <= last) {
      html.raw("<div class=\"numbers\" aria-hidden=\"true\">");
      numbers(passage.line(), passage.commentLine() - 1);
      numbers(first, last);
      html.raw("</div><pre><code>");
      if (hasHead) {
        code(start(passage.line()), end(passage.commentLine() - 1));
        html.raw(first <= last ? "\n" : "");
      }
      if (first <= last) {
        code(start(first), end(last));
      }
      html.raw("</code></pre>");
      anchors(Math.max(first, last + 1), passage.lastLine());
    }
    html.raw("</div>");
  }

  private void numbers(int first, int last) {
    for (int line = first; line <= last; line++) {
      String anchor = ListingPage.anchor(line);
      html.raw("<a id=\"")
          .raw(anchor)
          .raw("\" href=\"#")
          .raw(anchor)
          .raw("\" tabindex=\"-1\">")
          .number(line)
          .raw("</a>");
    }
  }

  private void anchors(int first, int last) {
    for (int line = first; line <= last; line++) {
      html.raw("<i id=\"").raw(ListingPage.anchor(line)).raw("\"></i>");
    }
  }

  private int start(int line) {
    return line <= lineStarts.size() ? lineStarts.get(line - 1) : source.length();
  }

  private int end(int line) {
    return line < lineStarts.size() ? lineStarts.get(line) - 1 : source.length();
  }

  private boolean isBlank(int line) {
    return source.substring(start(line), end(line)).isBlank();
  }

  private void code(int start, int end) {
    while (token < tokens.count() && tokens.end(token) <= start) {
      token++;
    }
    Highlighter.write(html, tokens, highlights ? token : tokens.count(), start, end);
  }
}
