package dev.plaindoc.languages.ruby;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.CodeTokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Declares the members that are made at run time, and that a comment states for YARD. */
final class YardDirectives {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*+@!(method|attribute|macro|parse)\\b\\s*+(?:\\[(\\w*+)]\\s*+)?(.*)");
  private static final Pattern SIGNATURE = Pattern.compile("(self\\.)?(\\w++[?!=]?)(.*)");
  private static final Pattern ARGUMENT = Pattern.compile("\\$(?:\\{(\\d)}|(\\d))");

  private final CodeTokens code;
  private final Tokens tokens;
  private final boolean present;
  private final BiConsumer<Directive, ClassBody> parser;

  /** The text of each macro of the file, by its name. */
  private final Map<String, List<String>> macros = new HashMap<>();

  /** The text of the macro that each call of a method gets, by the method's name. */
  private final Map<String, List<String>> attached = new HashMap<>();

  /**
   * A directive.
   *
   * @param flag what its square brackets hold
   * @param head the rest of its line
   * @param body the lines that are indented under it, without that indentation
   * @param offset where it stands in the file
   */
  record Directive(String kind, String flag, String head, List<String> body, int offset) {}

  /** Takes what reads the code in a {@code @!parse}. */
  YardDirectives(CodeTokens code, BiConsumer<Directive, ClassBody> parser) {
    this.code = code;
    this.tokens = code.tokens();
    this.present = tokens.source().contains("@!");
    this.parser = parser;
  }

  /**
   * Adds what the comments just before a position state, unless the code there defines it.
   *
   * @param inner the body of the class that the code there opens, to which its own comment adds
   * @return what macros add to the comment of the code there
   */
  String declareBefore(int at, ClassBody body, @Nullable ClassBody inner) {
    List<String> added = new ArrayList<>();
    int end = present ? code.token(at) : 0;
    for (int first = at == 0 ? 0 : code.token(at - 1) + 1, next; first < end; first = next) {
      next = first + 1;
      while (next < end && tokens.line(next) == tokens.line(next - 1) + 1) {
        next++;
      }
      boolean above =
          next == end && end < tokens.count() && tokens.line(end) == tokens.line(end - 1) + 1;
      List<String> lines =
          IntStream.range(first, next).mapToObj(token -> tokens.text(token).substring(1)).toList();
      int start = first;
      List<Directive> directives = directivesIn(lines, line -> tokens.start(start + line));
      boolean alone =
          (inner == null || !above)
              && directives.stream().filter(each -> each.kind.matches("method|attribute")).count()
                  == 1;
      for (Directive directive : directives) {
        switch (directive.kind) {
          case "macro" -> added.addAll(macro(directive, at, above, body));
          case "parse" -> parser.accept(directive, body);
          default -> {
            if (!isDefinedAt(at, directive.head)) {
              member(
                  directive,
                  (above && inner != null) ? inner : body,
                  alone ? lines : directive.body,
                  alone ? first : -1);
            }
          }
        }
      }
    }
    if (!attached.isEmpty() && code.isWord(at) && attached.containsKey(code.text(at))) {
      added.addAll(expand(attached.getOrDefault(code.text(at), List.of()), at, body));
    }
    return String.join("\n", added);
  }

  private static List<Directive> directivesIn(List<String> lines, IntUnaryOperator offsets) {
    List<Directive> directives = new ArrayList<>();
    for (int line = 0, next; line < lines.size(); line = next) {
      next = line + 1;
      Matcher head = DIRECTIVE.matcher(lines.get(line));
      if (head.matches()) {
        int indent = lines.get(line).indexOf('@');
        while (next < lines.size()
            && (lines.get(next).isBlank() || lines.get(next).startsWith(" ".repeat(indent + 1)))) {
          next++;
        }
        List<String> body =
            String.join("\n", lines.subList(line + 1, next))
                .stripTrailing()
                .stripIndent()
                .lines()
                .toList();
        directives.add(
            new Directive(
                head.group(1),
                requireNonNullElse(head.group(2), ""),
                head.group(3).strip(),
                body,
                offsets.applyAsInt(line)));
      }
    }
    return directives;
  }

  /**
   * Declares a method or attribute.
   *
   * @param comment the token of the comment that is about nothing else, or -1
   */
  private static void member(Directive directive, ClassBody body, List<String> lines, int comment) {
    Matcher signature = SIGNATURE.matcher(directive.head);
    if (!signature.matches()) {
      return;
    }
    boolean method = directive.kind.equals("method");
    boolean onSelf =
        signature.group(1) != null
            || lines.stream().anyMatch(line -> line.matches("\\s*@!scope\\s+class\\s*"));
    Declaration.Builder member =
        Declaration.builder(
                method ? "Function" : "Property", signature.group(2), directive.offset + 1)
            .scope(body.symbol)
            .visibility(body.internal ? Visibility.INTERNAL : body.visibility)
            .commentToken(comment)
            .documentation(comment < 0 ? String.join("\n", lines) : "")
            .prototype(method ? "def " + directive.head : "");
    body.add(
        signature.group(2),
        onSelf,
        (onSelf || body.singleton) ? member.modifier(Modifier.STATIC) : member);
  }

  /** Defines or uses a macro, and returns the lines that it adds to the comment. */
  private List<String> macro(Directive directive, int at, boolean above, ClassBody body) {
    if (directive.body.isEmpty()) {
      return above ? expand(macros.getOrDefault(directive.head, List.of()), at, body) : List.of();
    }
    macros.put(directive.head, directive.body);
    boolean onClassMethod = code.is(at, "def") && code.is(at + 1, "self");
    if (above
        && (directive.flag.equals("attach") || (onClassMethod && !directive.flag.equals("new")))) {
      attached.put(
          code.text(onClassMethod ? at + 3 : code.is(at, "def") ? at + 1 : at), directive.body);
    }
    return List.of();
  }

  /** Fills a macro with the arguments of a call, and declares what its text states. */
  private List<String> expand(List<String> macro, int call, ClassBody body) {
    List<String> arguments = new ArrayList<>(List.of(code.text(call)));
    for (int at = code.symbol(call + 1) == '(' ? call + 2 : call + 1;
        at < code.count() && !code.startsLine(at);
        at++) {
      if ((code.isWord(at) || code.kind(at) == Tokens.Kind.STRING) && code.symbol(at + 1) != ':') {
        arguments.add(code.text(at).replaceAll("['\"]", ""));
      }
    }
    List<String> lines =
        macro.stream()
            .map(
                line ->
                    ARGUMENT
                        .matcher(line)
                        .replaceAll(use -> Matcher.quoteReplacement(argument(use, arguments))))
            .toList();
    List<Directive> members =
        directivesIn(lines, line -> code.start(call)).stream()
            .filter(each -> each.kind.matches("method|attribute"))
            .toList();
    members.forEach(each -> member(each, body, members.size() == 1 ? lines : each.body, -1));
    return members.isEmpty() ? lines : List.of();
  }

  private static String argument(MatchResult use, List<String> arguments) {
    int index = Integer.parseInt(requireNonNullElse(use.group(1), use.group(2)));
    return index < arguments.size() ? arguments.get(index) : "";
  }

  private boolean isDefinedAt(int at, String head) {
    String word = head.replaceFirst("^self\\.", "").replaceFirst("\\W.*", "");
    return code.is(at, "def")
        ? code.is(at + 1, word) || code.is(at + 3, word)
        : code.is(at + 2, word) && code.text(at).startsWith("attr");
  }
}
