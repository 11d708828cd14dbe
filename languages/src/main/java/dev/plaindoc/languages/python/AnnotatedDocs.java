package dev.plaindoc.languages.python;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the text that {@code Annotated[T, Doc("...")]} gives a parameter or a variable. */
final class AnnotatedDocs {
  private final CodeTokens code;

  /**
   * One annotation that has text.
   *
   * @param start the position of {@code Annotated}
   * @param typeEnd the position after the type that it wraps
   * @param end the position after its brackets
   */
  record Entry(String name, String text, int start, int typeEnd, int end) {}

  AnnotatedDocs(CodeTokens code) {
    this.code = code;
  }

  /** Returns the annotations with text in a range of code. */
  List<Entry> in(int from, int to) {
    List<Entry> entries = new ArrayList<>();
    for (int at = from; at < to; at++) {
      if (code.symbol(at + 1) == '[' && code.symbol(at - 1) == ':' && code.is(at, "Annotated")) {
        int end = code.contentEnd(at + 1);
        int typeEnd = code.find(',', at + 2, end);
        for (int item = typeEnd + 1; item < end; item = code.find(',', item, end) + 1) {
          if (code.is(item, "Doc") && code.symbol(item + 1) == '(') {
            entries.add(new Entry(code.text(at - 2), strings(item + 1), at, typeEnd, end + 1));
            break;
          }
        }
        at = end;
      }
    }
    return entries;
  }

  private String strings(int bracket) {
    Tokens tokens = code.tokens();
    return IntStream.range(code.token(bracket) + 1, code.token(code.contentEnd(bracket)))
        .filter(
            token ->
                tokens.kind(token) == Tokens.Kind.STRING
                    || tokens.kind(token) == Tokens.Kind.BLOCK_COMMENT)
        .mapToObj(token -> content(tokens.text(token)))
        .collect(Collectors.joining(" "));
  }

  /** Returns the text of a string as {@code inspect.cleandoc} gives it. */
  static String content(String literal) {
    String text = literal.replaceAll("\\A\\w*+(?:\"\"\"|'''|[\"'])|(?:\"\"\"|'''|[\"'])\\z", "");
    int firstEnd = (text + "\n").indexOf('\n');
    return (text.substring(0, firstEnd).strip()
            + text.substring(firstEnd).stripTrailing().stripIndent())
        .strip();
  }

  /** Returns the texts of some parameters as the fields of a docstring. */
  static String section(List<Entry> parameters) {
    return parameters.stream()
        .map(each -> ":param " + each.name + ": " + each.text.replace("\n", "\n    "))
        .collect(Collectors.joining("\n"));
  }
}
