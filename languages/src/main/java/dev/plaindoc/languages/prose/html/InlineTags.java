package dev.plaindoc.languages.prose.html;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tags in braces of Javadoc and JSDoc. Those with a label stay open until their brace.
 */
final class InlineTags {
  private final NumberedText source;
  private final String text;
  private final BodyBuilder body;

  /** For each open inline tag, the node that its closing brace ends, if it has one. */
  private final Deque<Optional<OpenNode>> open = new ArrayDeque<>(0);

  private final Deque<Integer> plainBraces = new ArrayDeque<>(0);
  private int braces;
  private boolean returns;

  InlineTags(NumberedText source, BodyBuilder body) {
    this.source = source;
    this.text = source.text();
    this.body = body;
  }

  /** Returns whether the description used the inline form of the return tag. */
  boolean hasReturn() {
    return returns;
  }

  void reset() {
    open.clear();
    plainBraces.clear();
    braces = 0;
  }

  /** Notes a brace that is only text. */
  void plainBrace() {
    braces++;
  }

  /** Returns whether a closing brace ends a tag, and is not just text. */
  boolean endsTag() {
    if (braces > 0) {
      braces--;
      return false;
    }
    return !open.isEmpty();
  }

  void endTag() {
    braces = plainBraces.pop();
    body.close(open.pop().orElse(null));
  }

  private int keepOpen(@Nullable OpenNode frame, int content) {
    open.push(Optional.ofNullable(frame));
    plainBraces.push(braces);
    braces = 0;
    return content;
  }

  /** Reads the tag at a brace, and returns where to go on. */
  int read(int start) {
    int nameEnd = TextScans.lettersEnd(text, start + 2);
    String name = text.substring(start + 2, nameEnd);
    switch (name) {
      case "link", "linkcode" -> {
        return link(nameEnd, true);
      }
      case "linkplain" -> {
        return link(nameEnd, false);
      }
      case "summary" -> {
        return keepOpen(null, nameEnd);
      }
      default -> {}
    }
    int end = TextScans.closing(text, nameEnd, '{', '}');
    int content = Math.min(end, TextScans.charAt(text, nameEnd) == ' ' ? nameEnd + 1 : nameEnd);
    switch (name) {
      case "code", "systemProperty" -> code(content, end);
      case "literal" -> body.text(text, content, end);
      case "inheritDoc", "inheritdoc" -> {
        String target = References.target(References.label(text.substring(content, end)));
        body.add(Markup.of(Kind.INHERITED, "", target, List.of()));
      }
      case "value" -> value(text.substring(content, end).trim());
      case "return" -> returnTag(content, end);
      case "snippet" -> snippet(content, end);
      case "index" -> body.text(indexTerm(text.substring(content, end).trim()));
      case "anchor" -> body.label(text.substring(content, end));
      case "unlinked" -> body.add(Placeholders.unlinked(text.substring(content, end)));
      case "docRoot", "label" -> {}
      case "jls", "jvms" ->
          body.text(name.toUpperCase(Locale.ROOT) + " " + text.substring(content, end));
      default -> body.text(text, content == end ? start + 2 : content, end);
    }
    return Math.min(end + 1, text.length());
  }

  private void code(int from, int to) {
    if (body.isVerbatim()) {
      body.suggestLanguage(CodeBlocks.OWN_LANGUAGE);
      body.text(text, from, to);
    } else if (from < to) {
      String code = text.substring(from, to);
      body.add(MarkupNodes.of(Kind.CODE, code.indexOf('\n') < 0 ? code : TextScans.oneLine(code)));
    }
  }

  private int link(int nameEnd, boolean code) {
    int start = TextScans.skipSpace(text, nameEnd);
    int end = References.end(text, start);
    String reference = text.substring(start, end);
    int label = TextScans.skipSpace(text, end);
    label = TextScans.charAt(text, label) == '|' ? TextScans.skipSpace(text, label + 1) : label;
    boolean labelled = TextScans.charAt(text, label) != '}';
    String shown = References.label(reference);
    String target = References.target(shown);
    if (reference.isEmpty()
        || References.isAbsolute(reference)
        || (shown.contains("/") && !References.isName(target))) {
      OpenNode link = References.open(reference, "", body);
      body.text(labelled ? "" : reference);
      return keepOpen(link, label);
    }
    if (reference.startsWith("##")) {
      OpenNode local = body.open(Kind.URL, "", "", reference.substring(1));
      body.text(labelled ? "" : shown);
      return keepOpen(local, label);
    }
    target += Placeholders.anchorOf(reference);
    if (!labelled) {
      body.add(
          code
              ? MarkupNodes.link(target, shown)
              : Markup.of(Kind.LINK, "", target, List.of(Markup.ofText(shown))));
      return label + 1;
    }
    OpenNode link = body.open(Kind.LINK, "", "", target);
    if (code && link != null) {
      body.open(Kind.CODE, "");
    }
    return keepOpen(link, label);
  }

  /** A format may stand before the reference, or alone. */
  private void value(String operands) {
    String reference = operands.substring(operands.lastIndexOf(' ') + 1);
    boolean own = reference.isEmpty() || reference.startsWith("%") || reference.endsWith("\"");
    String label = own ? "" : References.label(reference);
    Markup fallback =
        own
            ? Markup.ofText("its value")
            : body.isInLink() ? MarkupNodes.of(Kind.CODE, label) : References.link(reference);
    body.add(Placeholders.value(References.target(label), fallback));
  }

  private void returnTag(int from, int to) {
    if (returns) {
      body.text(text, from, to);
      return;
    }
    returns = true;
    body.text("Returns ");
    HtmlReader inner =
        new HtmlReader(new NumberedText(text.substring(from, to).trim(), source.line(from)), body);
    inner.inlineTags().returns = true;
    inner.readAll();
    body.text(".");
  }

  private static String indexTerm(String content) {
    int quote = content.startsWith("\"") ? content.indexOf('"', 1) : -1;
    return quote > 0
        ? content.substring(1, quote)
        : content.substring(0, TextScans.wordEnd(content, 0));
  }

  private void snippet(int from, int to) {
    String content = text.substring(from, to);
    int colon = 0;
    for (boolean quoted = false;
        colon < content.length() && (quoted || content.charAt(colon) != ':');
        colon++) {
      quoted ^= content.charAt(colon) == '"';
    }
    if (colon == content.length()) {
      Tag attributes = new Tag("", false, false, content, 0);
      String type = attributes.attribute("class");
      String file =
          type.isEmpty() ? attributes.attribute("file") : type.replace('.', '/') + ".java";
      String region = attributes.attribute("region");
      String target = SnippetMarkup.FOLDER + "/" + file + (region.isEmpty() ? "" : "#" + region);
      int line = source.line(from);
      body.add(Markup.of(Kind.SNIPPET, "", target, List.of()).withLines(line, line));
      return;
    }
    Tag attributes = new Tag("", false, false, content.substring(0, colon), 0);
    String language = attributes.attribute("lang");
    List<String> all = TextScans.lines(content.substring(colon + 1));
    List<String> region = new SnippetMarkup(all).region(attributes.attribute("region"));
    List<String> lines = region.isEmpty() ? new SnippetMarkup(all).region("") : region;
    body.add(
        CodeBlocks.of(
            lines,
            language.isEmpty() ? CodeBlocks.OWN_LANGUAGE : language,
            source.line(from + colon)));
  }
}
