package dev.plaindoc.languages.prose.rst;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Includes;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.directive.Roles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all parts of one text in reStructuredText share: its definitions, and how it is read. */
public final class RstDocument {
  private static final int TAB_WIDTH = 8;
  private static final String INCLUDE = ".. include::";
  private static final Pattern TARGET =
      Pattern.compile("\\.\\. _`?((?<=`)[^`]++|[^`:]++)`?:(?: ++(.*+))?");
  private static final Pattern SUBSTITUTION =
      Pattern.compile("\\.\\. \\|([^|]++)\\| ++([\\w-]++):: *+(.*+)");
  private static final Pattern FOOTNOTE = Pattern.compile("\\.\\. \\[([^\\]\\s]++)](?: .*+)?");
  private static final Pattern OWN_MARKUP =
      Pattern.compile("``(?!`)|:\\w++:`|^ *+\\.\\. |::$|^ *+:(?:param|return|raise)");
  private static final Pattern MARKDOWN =
      Pattern.compile(
          "^ *+(?:```|/// [\\w-]++(?: \\||$)|(?:!!!|\\?\\?\\?\\+?) \\w|\\|? ?:?-{3,}+:? ?\\|)|(?<![\\w\\])])\\[[^\\[\\]]++](?:\\([^ ()]*[/#.][^ ()]*\\)|\\[(?:[A-Za-z_][\\w.-]*+)?])|^ *+\\[[^\\]]++]: ++https?://");

  /** How strictly the blocks are read. */
  enum Style {
    /** A docstring with no sure markup, whose indented parts keep their layout. */
    PLAIN,
    /** A docstring with the sections of the others, but Markdown in them. */
    MARKDOWN,
    /** A docstring for Sphinx. */
    SPHINX,
    /** A guide page. */
    PAGE
  }

  /** What a substitution stands for: the name of a directive, and its operand. */
  record Substitution(String directive, String operand) {}

  /** A footnote or citation, with what marks it and the anchor of its text. */
  record Footnote(String mark, String anchor) {}

  final Style style;
  final PageState page;

  private final Map<String, String> addresses = new HashMap<>();
  private final Deque<String> anonymousAddresses = new ArrayDeque<>();
  private final Map<String, Substitution> substitutions = new HashMap<>();
  private final Map<String, Footnote> footnotes = new HashMap<>();
  private final Map<Integer, Footnote> footnotesByLine = new HashMap<>();
  private final Deque<Footnote> unlabelledFootnotes = new ArrayDeque<>();
  private final List<String> adornments = new ArrayList<>();

  /** Prepares to read a page or a docstring, and finds its definitions. */
  public RstDocument(Lines lines, PageState page) {
    this.page = page;
    style = page.isPage() ? Style.PAGE : styleOf(lines);
    Manual manual = page.manual();
    for (String name : List.of("version", "release", "project")) {
      if (!manual.text(name).isEmpty()) {
        substitutions.put(name, new Substitution("replace", manual.text(name)));
      }
    }
    if (page.isPage()) {
      define(Lines.of(manual.text("rst_prolog") + "\n" + manual.text("rst_epilog"), TAB_WIDTH));
    }
    define(lines);
    // A file of link targets is most often included at the end.
    for (String line : page.isPage() ? lines.texts() : List.<String>of()) {
      if (line.startsWith(INCLUDE)) {
        page.read(Includes.locate(line.substring(INCLUDE.length()).strip(), page))
            .ifPresent(text -> defineNames(Lines.of(text, TAB_WIDTH)));
      }
    }
  }

  /** Returns whether the text is a docstring with Markdown in its sections. */
  public boolean isMarkdown() {
    return style == Style.MARKDOWN;
  }

  /** Notes the definitions in some lines. */
  public void define(Lines lines) {
    for (int at = 0; at < lines.size() && isStrict(); at++) {
      String line = lines.get(at).trim();
      if (line.startsWith(".. ") || line.startsWith("__ ")) {
        define(line, lines, at);
      } else if (style == Style.PAGE && lines.isTitle(at)) {
        addresses.putIfAbsent(key(line), "#" + MarkupNodes.slug(line.replace("`", "")));
      }
    }
  }

  /** Notes only the definitions whose order does not matter. */
  private void defineNames(Lines lines) {
    for (int at = 0; at < lines.size(); at++) {
      if (lines.get(at).startsWith(".. |")
          || (lines.get(at).startsWith(".. _") && !lines.get(at).startsWith(".. __:"))) {
        define(lines.get(at), lines, at);
      }
    }
  }

  private static Style styleOf(Lines lines) {
    boolean markdown = false;
    for (String line : lines.texts()) {
      boolean fence = line.trim().startsWith("```");
      if (!fence
          && (line.indexOf(':') >= 0 || line.indexOf('`') >= 0 || line.contains(".. "))
          && OWN_MARKUP.matcher(line).find()) {
        return Style.SPHINX;
      }
      markdown |=
          (fence
                  || line.indexOf(']') >= 0
                  || line.contains("!!")
                  || line.contains("??")
                  || line.contains("/// ")
                  || line.contains("---"))
              && MARKDOWN.matcher(line).find();
    }
    return markdown ? Style.MARKDOWN : Style.PLAIN;
  }

  boolean isStrict() {
    return style == Style.SPHINX || style == Style.PAGE;
  }

  private void define(String line, Lines lines, int at) {
    Matcher target = TARGET.matcher(line.startsWith("__ ") ? ".. __: " + line.substring(3) : line);
    Matcher substitution = SUBSTITUTION.matcher(line);
    Matcher footnote = FOOTNOTE.matcher(line);
    if (target.matches()) {
      String below =
          TextScans.indent(lines.get(at + 1)) > TextScans.indent(lines.get(at))
              ? lines.get(at + 1).trim()
              : "";
      String address = requireNonNullElse(target.group(2), "") + below;
      if (target.group(1).equals("_")) {
        anonymousAddresses.add(address);
      } else {
        addresses.put(
            key(target.group(1)), address.isEmpty() ? "#" + Roles.label(target.group(1)) : address);
      }
    } else if (substitution.matches()) {
      substitutions.put(
          substitution.group(1),
          new Substitution(substitution.group(2), substitution.group(3) + continuation(lines, at)));
    } else if (footnote.matches()) {
      String label = footnote.group(1);
      boolean numbered = label.startsWith("#") || label.equals("*");
      Footnote note =
          new Footnote(
              numbered ? Integer.toString(footnotesByLine.size() + 1) : label,
              "footnote-" + lines.line(at));
      footnotesByLine.put(lines.line(at), note);
      if (numbered && label.length() == 1) {
        unlabelledFootnotes.add(note);
      } else {
        footnotes.put(key(label), note);
      }
    }
  }

  /** Returns the lines that carry a definition on, up to its options. */
  private static String continuation(Lines lines, int at) {
    StringBuilder more = new StringBuilder();
    for (int next = at + 1;
        TextScans.indent(lines.get(next)) > TextScans.indent(lines.get(at))
            && RstBlocks.fieldEnd(lines.get(next).strip()) == 0;
        next++) {
      more.append(' ').append(lines.get(next).strip());
    }
    return more.toString();
  }

  private static String key(String name) {
    return TextScans.oneLine(name).toLowerCase(Locale.ROOT);
  }

  /** Returns the label that a line puts on what follows it, or an empty string. */
  static String labelAt(Lines lines, int at) {
    Matcher target = TARGET.matcher(lines.get(at));
    return target.matches() && target.group(2) == null && !lines.isIndented(at + 1)
        ? Roles.label(target.group(1))
        : "";
  }

  /** Returns where a name leads, perhaps by way of one other name. */
  @Nullable String address(String name) {
    String address = addresses.get(key(name));
    boolean indirect = address != null && address.endsWith("_") && !address.contains("/");
    return indirect ? addresses.get(key(requireNonNull(address).replaceAll("`|_$", ""))) : address;
  }

  /** Notes an address that a link spells out, since later links may use its name. */
  void remember(String name, String address) {
    addresses.putIfAbsent(key(name), address);
  }

  @Nullable String nextAnonymousAddress() {
    return anonymousAddresses.poll();
  }

  @Nullable Substitution substitution(String name) {
    return substitutions.get(name);
  }

  @Nullable Footnote footnote(String label) {
    return label.equals("#") || label.equals("*")
        ? unlabelledFootnotes.poll()
        : footnotes.get(key(label));
  }

  @Nullable Footnote footnoteAt(int line) {
    return footnotesByLine.get(line);
  }

  /** Returns the heading level of an underline. Levels go by the order of first use. */
  String level(String adornment) {
    if (style != Style.PAGE) {
      return "";
    }
    if (!adornments.contains(adornment)) {
      adornments.add(adornment);
    }
    return Integer.toString(Math.min(6, adornments.indexOf(adornment) + 1));
  }
}
