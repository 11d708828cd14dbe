package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.PageState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites MDX as Markdown with the same lines. Imports and expressions are dropped, a component's
 * children stay, and tabs and callouts become ours.
 */
final class Mdx {
  /** Bounds the search for the end of a tag or an expression, which keeps the time linear. */
  private static final int LONGEST = 20_000;

  private static final int MOST_MISSES = 100;

  private static final Pattern FENCE =
      Pattern.compile("[ >]*+(?:[-*] ++|\\d++\\. ++)?(`{3,}+(?!.*`)|~{3,}+|\\$\\$(?!.*\\$))(.*)");
  private static final Pattern MODULE =
      Pattern.compile(
          "import (?:.* from )?['\"].*|import (?:\\w+, )?\\{[^}]*+|export (?:const|let|var|default|function|async|class|\\{|\\*).*");
  private static final Pattern PARTIAL =
      Pattern.compile("import (\\w++)[^'\"]* from ['\"]([^'\"]+\\.mdx?)['\"].*");
  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w.-]*+(?=[\\s/>])|(?=>))");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*+(?:([\\w:@.#-]++)(?:=(?:\"([^\"]*+)\"|'([^']*+)'|(?=\\{)))?|(?=\\{))");
  private static final Pattern TAG_END = Pattern.compile("\\s*+(/?)>");
  private static final Pattern STRING =
      Pattern.compile(
          "\\{\\s*+(?:require\\()?([\"'`])((?:(?!\\1|\\$\\{)[\\s\\S])*+)\\1(?:\\)(?:\\.default)?)?\\s*+}");
  private static final Pattern KEPT =
      Pattern.compile("\\{#[\\w\\P{ASCII}:.-]++}|\\$[^\\s$][^$\\n]*+\\$(?!\\w)|\\\\[^{\\n]");
  private static final Set<String> LAYOUT =
      Set.of("div", "span", "section", "center", "main", "template", "");

  private final String text;
  private final PageState page;

  /** Whether braces hold code. In a {@code .md} file only comments in them are dropped. */
  private final boolean expressions;

  private final StringBuilder out = new StringBuilder();
  private final Map<String, String> partials = new HashMap<>();

  /** The indentation to take off the children of each open block tag; -1 until their first line. */
  private final Deque<Integer> margins = new ArrayDeque<>();

  private final Deque<String> tabTitles = new ArrayDeque<>();
  private int outerIndent;
  private int misses;
  private int line = 1;
  private int at;

  private Mdx(String text, boolean expressions, PageState page) {
    this.text = text;
    this.expressions = expressions;
    this.page = page;
  }

  static String toMarkdown(String text, boolean expressions, PageState page) {
    return new Mdx(text, expressions, page).rewrite();
  }

  private String rewrite() {
    String fence = "";
    boolean unwrapped = false;
    while (at < text.length()) {
      int end = TextScans.lineEnd(text, at);
      String whole = text.substring(at, end);
      Matcher opens = FENCE.matcher(whole);
      boolean fences = opens.matches();
      dedent(whole);
      if (fence.isEmpty()
          && fences
          && (opens.group(2).equals("mdx-code-block") || (unwrapped && opens.group(2).isBlank()))) {
        unwrapped = !unwrapped;
        at = end;
      } else if (!fence.isEmpty() || fences) {
        fence =
            fence.isEmpty()
                ? opens.group(1)
                : fence.equals("$$")
                    ? whole.contains(fence) ? "" : fence
                    : fences && opens.group(1).startsWith(fence) && opens.group(2).isBlank()
                        ? ""
                        : fence;
        copyTo(end);
      } else if (MODULE.matcher(whole).matches()) {
        skipStatement(whole);
      } else {
        prose();
      }
      copyTo(Math.min(text.length(), at + 1));
    }
    return out.toString();
  }

  /** MDX has no indented code, so authors indent the children of a tag freely. */
  private void dedent(String whole) {
    int indent = TextScans.indent(whole);
    if (margins.isEmpty()) {
      outerIndent = indent;
    } else if (!whole.isBlank()) {
      if (margins.getFirst() < 0) {
        margins.pop();
        margins.push(Math.max(0, indent - outerIndent));
      }
      at += Math.min(margins.getFirst(), Math.max(0, indent - outerIndent));
    }
  }

  private void skipStatement(String first) {
    Matcher partial = PARTIAL.matcher(first);
    if (partial.matches()) {
      partials.put(
          partial.group(1), partial.group(2).replaceFirst("^@site/", page.manual().home()));
    }
    int end = at;
    while (end < text.length() && text.charAt(end) != '\n') {
      end = "{[(".indexOf(text.charAt(end)) >= 0 ? Math.max(end + 1, closing(end)) : end + 1;
    }
    skipTo(end);
  }

  /** Rewrites up to the end of a line, which a tag or an expression may carry on. */
  private void prose() {
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at);
      Matcher kept = "{$\\".indexOf(c) < 0 ? null : here(KEPT, at);
      if (kept != null) {
        copyTo(kept.end());
      } else if (c == '`') {
        codeSpan();
      } else if (c == '\\' && text.startsWith("{", at + 1)) {
        at += text.startsWith("#", at + 2) ? 1 : 0;
        copyTo(at + 2);
      } else if (!(c == '{' && expression()) && !(c == '<' && tag())) {
        copyTo(at + 1);
      }
    }
  }

  private void codeSpan() {
    int content = TextScans.runEnd(text, at, '`');
    String window = text.substring(content, Math.min(text.length(), content + 500));
    int close = window.indexOf(text.substring(at, content));
    copyTo(
        close < 0 || window.lastIndexOf("\n\n", close) >= 0
            ? content
            : content + close + content - at);
  }

  private boolean expression() {
    boolean comment = text.startsWith("{/*", at);
    int end = comment || expressions ? closing(at) : -1;
    if (end > 0) {
      Matcher string = here(STRING, at);
      if (string != null) {
        out.append(string.group(2).replace('\n', ' '));
      } else if (!comment) {
        page.unsupported("an expression in braces", line);
      }
      skipTo(end);
    }
    return end > 0;
  }

  /** Returns the offset after the bracket that closes one, or -1. */
  private int closing(int open) {
    int depth = 0;
    int limit = misses > MOST_MISSES ? open : Math.min(text.length(), open + LONGEST);
    for (int i = open; i < limit; i++) {
      char c = text.charAt(i);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
      boolean quotes =
          c == '`' || ((c == '"' || c == '\'') && !Character.isLetter(text.charAt(i - 1)));
      int close =
          text.startsWith("/*", i)
              ? text.indexOf("*/", i + 2) + 1
              : quotes ? text.indexOf(c, i + 1) : -1;
      i = close > i && (c == '/' || c == '`' || close < TextScans.lineEnd(text, i)) ? close : i;
    }
    misses++;
    return -1;
  }

  private boolean tag() {
    Matcher start = here(TAG, at);
    if (start == null) {
      return false;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    int next = start.end();
    for (Matcher attribute = here(ATTRIBUTE, next);
        attribute != null;
        attribute = here(ATTRIBUTE, next)) {
      boolean coded = text.startsWith("{", attribute.end());
      next = coded ? closing(attribute.end()) : attribute.end();
      if (next < 0) {
        return false;
      }
      Matcher string = coded ? here(STRING, attribute.end()) : null;
      String value =
          string != null
              ? string.group(2)
              : coded
                  ? text.substring(attribute.end(), next)
                  : requireNonNullElse(
                      attribute.group(2), requireNonNullElse(attribute.group(3), ""));
      attributes.put(requireNonNullElse(attribute.group(1), ""), value);
    }
    Matcher end = here(TAG_END, next);
    String name = start.group(2);
    // In Markdown, List<String> is text.
    if (end == null
        || (!expressions
            && Character.isLetterOrDigit(TextScans.charAt(text, at - 1))
            && start.group(1).isEmpty())) {
      return false;
    }
    boolean closes = !start.group(1).isEmpty();
    boolean empty = !end.group(1).isEmpty() || name.matches("br|hr|img|source|input");
    boolean startsLine = text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank();
    out.append(closes ? "" : opening(name, attributes, empty))
        .append(closes || empty ? closingOf(name, closes) : "");
    skipTo(end.end());
    if (closes && startsLine) {
      margins.poll();
    } else if (!closes
        && !empty
        && startsLine
        && text.substring(at, TextScans.lineEnd(text, at)).isBlank()) {
      margins.push(-1);
    }
    return true;
  }

  private static boolean isHtml(String name) {
    return !LAYOUT.contains(name) && Character.isLowerCase(name.charAt(0));
  }

  private static String closingOf(String name, boolean written) {
    return LAYOUT.contains(name)
        ? ""
        : isHtml(name) || name.equals("Link")
            ? written ? "</" + name.replace("Link", "a") + ">" : ""
            : Components.close(name);
  }

  private String opening(String name, Map<String, String> attributes, boolean empty) {
    String items = attributes.getOrDefault("items", attributes.getOrDefault("values", ""));
    if (name.contains("Image") && !attributes.containsKey("src")) {
      // Of the images for several themes, take the first, which is usually the light one.
      attributes.values().stream()
          .map(value -> TextValues.find("([\\w@./:-]+\\.(?:svg|png|jpe?g|gif|webp))\\b", value))
          .filter(path -> !path.isEmpty())
          .findFirst()
          .ifPresent(path -> attributes.put("src", path));
    }
    attributes.values().removeIf(value -> value.startsWith("{"));
    if (LAYOUT.contains(name)
        || isHtml(name)
        || name.equals("Link")
        || (name.contains("Image") && attributes.containsKey("src"))) {
      return LAYOUT.contains(name)
          ? ""
          : html(isHtml(name) ? name : name.equals("Link") ? "a" : "img", attributes);
    }
    String title =
        Stream.of("label", "title", "summary", "text", "name", "value")
            .map(attributes::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    String kind = name.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
    switch (kind) {
      case "tabs" -> {
        tabTitles.clear();
        Pattern.compile((items.contains("label") ? "label: *+" : "") + "([\"'])(.*?)\\1")
            .matcher(items)
            .results()
            .forEach(item -> tabTitles.add(item.group(2)));
        return "";
      }
      case "tab", "tabitem" -> {
        String listed = tabTitles.poll();
        return Components.open(
            name,
            "tab",
            listed != null && !attributes.containsKey("label")
                ? listed
                : title.isEmpty() ? "Tab" : title);
      }
      case "accordion", "details", "collapsible", "collapse", "expandable" -> {
        return Components.open(name, "details", title);
      }
      case "callout", "admonition", "aside", "alert" -> {
        return Components.open(
            name, attributes.getOrDefault("type", "note").replace(' ', '-'), title);
      }
      default -> {
        return other(name, kind, title, attributes.getOrDefault("href", ""), empty);
      }
    }
  }

  private String other(String name, String kind, String title, String address, boolean empty) {
    if (partials.containsKey(name)) {
      return Components.open(name, "include", partials.get(name));
    }
    if (Asides.isNote(kind)) {
      return Components.open(name, kind, title);
    }
    if ((title.isEmpty() || (empty && address.isEmpty()))
        && !kind.matches("accordions|cards|steps?|cardgrid|cardgroup")) {
      page.unsupported("the component <" + name + ">", line);
    }
    String words = address.isEmpty() ? title : "[" + title + "](<" + address + ">)";
    return title.isEmpty()
        ? ""
        : empty && address.isEmpty() ? title : Components.open(name, "note", words);
  }

  private static String html(String name, Map<String, String> attributes) {
    StringBuilder tag = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) ->
            tag.append(
                key.matches("[a-zA-Z][\\w-]*")
                    ? " "
                        + (key.equals("to") ? "href" : key)
                        + "=\""
                        + TextScans.oneLine(value).replace("\"", "&quot;")
                        + "\""
                    : ""));
    return tag.append('>').toString();
  }

  private @Nullable Matcher here(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, Math.min(text.length(), from + LONGEST));
    return matcher.lookingAt() ? matcher : null;
  }

  private void copyTo(int end) {
    for (; at < Math.min(end, text.length()); at++) {
      out.append(text.charAt(at));
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  /** Drops all but the line breaks. */
  private void skipTo(int end) {
    while (at < end) {
      if (text.charAt(at) == '\n') {
        copyTo(at + 1);
      } else {
        at++;
      }
    }
  }
}
