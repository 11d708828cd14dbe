package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Takes the declarations of code that a comment quotes, and places them at that comment. */
record QuotedCodeSink(Tokens quoted, int offset, ClassBody body) implements DeclarationParser.Sink {
  @Override
  public void declare(Declaration found) {
    int token = found.commentTokens().isEmpty() ? -1 : found.commentTokens().get(0);
    if (token < 0) {
      token =
          (int)
              IntStream.range(0, quoted.count())
                  .takeWhile(each -> quoted.start(each) < found.start())
                  .count();
      token = (token < quoted.count() && quoted.start(token) == found.start()) ? token : 0;
      while (token > 0
          && quoted.isComment(token - 1)
          && quoted.line(token - 1) + 1 == quoted.line(token)) {
        token--;
      }
    }
    StringJoiner comment = new StringJoiner("\n");
    for (int line = token;
        line < quoted.count()
            && quoted.isComment(line)
            && quoted.line(line) - quoted.line(token) == line - token;
        line++) {
      comment.add(quoted.text(line).substring(1));
    }
    boolean described = !found.documentation().isEmpty();
    body.add(
        found.name(),
        false,
        found.toBuilder()
            .nameStart(offset)
            .span(offset, offset)
            .commentToken(-1)
            .documentation(described ? "" : comment.toString()));
    if (found.type().equals("Class")) {
      body.quotedClasses.add(found.name());
    }
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {}

  @Override
  public void importAll(List<String> symbol) {}

  @Override
  public void importAs(String name, List<String> symbol) {}

  @Override
  public void warn(int place, String message) {}
}
