package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.TextScans;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Recognises what generators add to running text: roles, attributes, equations and the marks of
 * components.
 */
final class InlineSyntax implements InlineContentParserFactory, InlineContentParser {
  /** Bounds the search for a closing symbol, which keeps the time linear. */
  private static final int LONGEST = 400;

  private static final String ATTRIBUTE =
      "(?:[#.][\\w\\P{ASCII}:.-]++|[\\w-]++=(?:\"[^\"]*+\"|'[^']*+'|[^\\s}]++))";
  private static final Pattern ATTRIBUTES =
      Pattern.compile("\\{:? *+" + ATTRIBUTE + "(?: *+" + ATTRIBUTE + ")*+ *+}");
  private static final Pattern ID = Pattern.compile("[{: ]#([\\w\\P{ASCII}:.-]++)");
  private static final Pattern ROLE =
      Pattern.compile("\\{([a-zA-Z][\\w:+.-]*+)}(`++)([^`](?s:.*?))\\2(?!`)");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\{\\{ *+([\\w.$]++)[^{}]*+}}");
  private static final Pattern EQUATION =
      Pattern.compile(
          "\\$\\$([^$]++)\\$\\$|\\$(?![\\s`])((?:[^$`\\\\]|\\\\.)++)(?<!\\s)\\$(?![\\w$])");
  private static final Pattern ICON =
      Pattern.compile(":(?:material|octicons|fontawesome|simple)-[\\w-]++:");
  private static final Pattern KEYS =
      Pattern.compile("\\+\\+([a-z\\d-]++(?:\\+[a-z\\d-]++)*+)\\+\\+");
  private static final Pattern XREF = Pattern.compile("<xref:([^\\s>]++)>");
  private static final Pattern SHORT_XREF =
      Pattern.compile("@(?:\"([^\"\\s]++)\"|([A-Z]\\w*+(?:\\.\\w++)++))");
  private static final Pattern COMPONENT =
      Pattern.compile(Components.START + "([^" + Components.END + "]*+)" + Components.END);

  private final Manual manual;
  private final boolean inDocstring;

  /** An inline construct: a role of Sphinx, or one of the constants here. */
  static final class Span extends CustomNode {
    static final String LABEL = " label";
    static final String SUBSTITUTION = " substitution";
    static final String XREF = " xref";
    static final String COMPONENT = " component";

    final String role;
    final String content;

    Span(String role, String content) {
      this.role = role;
      this.content = content;
    }
  }

  InlineSyntax(Manual manual, boolean inDocstring) {
    this.manual = manual;
    this.inDocstring = inDocstring;
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return manual.isFor(Generator.MKDOCS)
        ? Set.of('{', '$', ':', '+')
        : manual.isFor(Generator.DOCFX)
            ? Set.of('{', '$', '<', '@')
            : Set.of('{', '$', '<', Components.START);
  }

  @Override
  public InlineContentParser create() {
    return this;
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    int before = scanner.peekPreviousCodePoint();
    Position start = scanner.position();
    StringBuilder ahead = new StringBuilder();
    boolean inMark = scanner.peek() == Components.START;
    for (; (inMark || ahead.length() < LONGEST) && scanner.hasNext(); scanner.next()) {
      inMark &= scanner.peek() != Components.END;
      ahead.append(scanner.peek());
      if (!inMark && ahead.charAt(0) == Components.START) {
        break;
      }
    }
    scanner.setPosition(start);
    Matcher found = ROLE.matcher(ahead);
    Span span =
        switch (ahead.charAt(0)) {
          case '{' -> braces(found, ahead, before);
          case '$' ->
              !inDocstring
                      && manual.hasDollarMath()
                      && !Character.isLetterOrDigit(before)
                      && before != '$'
                      && is(EQUATION, found)
                  ? new Span("math", requireNonNullElse(found.group(1), found.group(2)))
                  : null;
          case ':' -> is(ICON, found) ? new Span(Span.LABEL, "") : null;
          case '+' ->
              !Character.isLetterOrDigit(before) && is(KEYS, found)
                  ? new Span("kbd", found.group(1))
                  : null;
          case '@' ->
              !Character.isLetterOrDigit(before) && is(SHORT_XREF, found)
                  ? new Span(Span.XREF, requireNonNullElse(found.group(1), found.group(2)))
                  : null;
          case '<' -> is(XREF, found) ? new Span(Span.XREF, found.group(1)) : null;
          default -> is(COMPONENT, found) ? new Span(Span.COMPONENT, found.group(1)) : null;
        };
    if (span == null) {
      return ParsedInline.none();
    }
    for (int i = 0; i < found.end(); i++) {
      scanner.next();
    }
    return ParsedInline.of(span, scanner.position());
  }

  private static boolean is(Pattern pattern, Matcher found) {
    return found.usePattern(pattern).reset().lookingAt();
  }

  private @Nullable Span braces(Matcher found, CharSequence ahead, int before) {
    if (is(ROLE, found)) {
      String content = TextScans.oneLine(found.group(3));
      return new Span(
          found.group(1).equals("sub-ref") ? Span.SUBSTITUTION : found.group(1), content);
    }
    if (!manual.isFor(Generator.NONE) && !manual.isFor(Generator.DOCC) && is(SUBSTITUTION, found)) {
      return new Span(Span.SUBSTITUTION, found.group());
    }
    if (!is(ATTRIBUTES, found)) {
      return null;
    }
    // Braces are attributes only after other markup or at the end of a line.
    boolean endsLine = found.end() == ahead.length() || ahead.charAt(found.end()) == '\n';
    Matcher id = ID.matcher(found.group());
    boolean named = id.find();
    boolean marked = named || found.group().matches("\\{(?::| *+\\.).*");
    boolean attached = ")]`*:".indexOf(before) >= 0 && (marked || !manual.isFor(Generator.NONE));
    return attached || (endsLine && marked) ? new Span(Span.LABEL, named ? id.group(1) : "") : null;
  }
}
