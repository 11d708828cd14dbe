package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.rust.macros.DocText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds all that documents an item: comments between its attributes, inside it, and strings. */
final class DocComments {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:\\n\\s*+|u\\{(\\p{XDigit}{1,5})}|.)");

  private static final int DEEPEST_CALL = 8;

  private final CodeTokens code;
  private final Tokens tokens;
  private final Optional<Directory> directory;

  DocComments(CodeTokens code, Optional<Directory> directory) {
    this.code = code;
    this.tokens = code.tokens();
    this.directory = directory;
  }

  /** Returns the lines and blocks of outer comments that stand before the positions of a range. */
  List<Integer> outer(int from, int to) {
    return find(from, to, false);
  }

  /** Returns the lines and blocks of inner comments that stand before the positions of a range. */
  List<Integer> inner(int from, int to) {
    return find(from, to, true);
  }

  private List<Integer> find(int from, int to, boolean inner) {
    List<Integer> found = new ArrayList<>();
    for (int token = from == 0 ? 0 : code.token(from - 1) + 1; token < code.token(to); token++) {
      int start = tokens.start(token);
      if (tokens.isComment(token)
          && tokens.end(token) > start + 3
          && isDocumentation(start, inner)) {
        found.add(token);
      }
    }
    return found;
  }

  /** Returns whether some tokens are anything but one comment on lines of its own. */
  boolean areScattered(List<Integer> comments) {
    if (comments.isEmpty()) {
      return false;
    }
    int first = comments.get(0);
    int last = comments.get(comments.size() - 1);
    for (int token = first; token <= last; token++) {
      if (tokens.kind(token) != Kind.LINE_COMMENT || !isDocumentation(tokens.start(token), false)) {
        return true;
      }
    }
    return tokens.line(last) - tokens.line(first) != last - first
        || (first > 0 && tokens.line(first - 1) == tokens.line(first));
  }

  private boolean isDocumentation(int start, boolean inner) {
    String source = tokens.source();
    if (start + 2 >= source.length()) {
      return false;
    }
    char mark = source.charAt(start + 2);
    char after = start + 3 < source.length() ? source.charAt(start + 3) : ' ';
    return inner ? mark == '!' : mark == source.charAt(start + 1) && after != mark && after != '/';
  }

  /** Returns whether a {@code doc} attribute stands before a comment, as inside a fence. */
  boolean areMixed(List<Integer> comments, Attributes attributes) {
    return !comments.isEmpty()
        && !attributes.documentation.isEmpty()
        && code.token(attributes.documentation.get(0)) < comments.get(comments.size() - 1);
  }

  /** Returns the text of some comments and of an item's {@code doc} attributes, in their order. */
  String text(Attributes attributes, List<Integer> comments) {
    Map<Integer, String> parts = new TreeMap<>();
    comments.forEach(token -> parts.put(token, DocText.of(tokens.text(token))));
    attributes.documentation.forEach(
        value -> parts.put(code.token(value), valueOf(value, 0).replaceFirst("^ |\\n\\z", "")));
    return String.join("\n", parts.values());
  }

  /** Returns the first file that an item's {@code doc} attributes include, or an empty string. */
  String includedFile(Attributes attributes) {
    return attributes.documentation.stream()
        .filter(value -> code.is(value, "include_str"))
        .findFirst()
        .map(call -> valueOf(call + 3, 0))
        .orElse("");
  }

  /** Returns a literal, or what one of the compiler's own macros makes of its arguments. */
  private String valueOf(int at, int depth) {
    if (code.symbol(at + 1) != '!' || depth > DEEPEST_CALL) {
      return code.kind(at) == Kind.STRING
          ? string(at)
          : code.kind(at) == Kind.NUMBER ? code.text(at) : "";
    }
    int end = code.contentEnd(at + 2);
    StringBuilder joined = new StringBuilder();
    for (int item = at + 3; item < end; item = code.find(',', item, end) + 1) {
      joined.append(valueOf(item, depth + 1));
    }
    return switch (code.text(at)) {
      case "concat" -> joined.toString();
      case "stringify" -> at + 3 < end ? code.text(at + 3, end) : "";
      case "include_str" -> directory.flatMap(folder -> read(folder, joined.toString())).orElse("");
      default -> "";
    };
  }

  private static Optional<String> read(Directory folder, String path) {
    return path.startsWith("../")
        ? folder.parent().flatMap(parent -> read(parent, path.substring("../".length())))
        : folder.read(path);
  }

  /** Returns the value of the string at a position. */
  String string(int at) {
    String literal = code.text(at);
    int open = literal.indexOf('"');
    if (open < 0 || open == literal.lastIndexOf('"')) {
      return "";
    }
    String content = literal.substring(open + 1, literal.lastIndexOf('"'));
    return open > 0 ? content : ESCAPE.matcher(content).replaceAll(DocComments::unescaped);
  }

  private static String unescaped(MatchResult escape) {
    String value =
        switch (escape.group().charAt(1)) {
          case '\n', 'r', '0' -> "";
          case 'n' -> "\n";
          case 't' -> "\t";
          default ->
              escape.group(1) == null
                  ? escape.group().substring(1)
                  : Character.toString(Integer.parseInt(escape.group(1), 16));
        };
    return Matcher.quoteReplacement(value);
  }
}
