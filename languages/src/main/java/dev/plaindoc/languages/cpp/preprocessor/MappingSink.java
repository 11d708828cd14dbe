package dev.plaindoc.languages.cpp.preprocessor;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.sink.ForwardingSink;
import java.util.List;

/**
 * Forwards the declarations found in preprocessed text, with their offsets mapped back to the file.
 */
final class MappingSink extends ForwardingSink {

  private final Expansion expansion;
  private final Tokens file;
  private final Tokens expanded;

  MappingSink(DeclarationParser.Sink sink, Expansion expansion, Tokens file, Tokens expanded) {
    super(sink);
    this.expansion = expansion;
    this.file = file;
    this.expanded = expanded;
  }

  @Override
  public void declare(Declaration found) {
    int start = expansion.start(found.start());
    Declaration.Builder mapped = found.toBuilder();
    int above = expanded.firstFrom(found.start()) - 1;
    while (isCondition(above)
        || (isCondition(above - 1) && expanded.line(above - 1) == expanded.line(above))) {
      above--;
    }
    if (above >= 0 && expanded.isComment(above)) {
      if (expansion.isGenerated(expanded.start(above))) {
        mapped.documentation(words(expanded.text(above), false));
      } else {
        // Keep the comment attached across an empty macro expansion or a dropped branch.
        int after = file.firstFrom(expansion.end(expanded.end(above)));
        start =
            after < file.count() && !file.isComment(after) && isDocumentation(expanded.text(above))
                ? Math.min(start, file.start(after))
                : start;
      }
    }
    int below = expanded.firstFrom(found.end());
    below += expanded.symbol(below) == ',' ? 1 : 0;
    if (below < expanded.count()
        && expanded.isComment(below)
        && expansion.isGenerated(expanded.start(below))) {
      mapped.documentation(words(expanded.text(below), true));
    }
    int name = expansion.start(found.nameStart());
    sink.declare(
        mapped
            .nameStart(name)
            .span(Math.min(start, name), Math.max(name, expansion.end(found.end())))
            .build());
  }

  private boolean isCondition(int token) {
    return token >= 0
        && expanded.kind(token) == Tokens.Kind.DIRECTIVE
        && Directive.isConditional(expanded.source(), expanded.start(token));
  }

  private static boolean isDocumentation(String comment) {
    return comment.matches("(?s)(?:/\\*[*!]|//[/!]).*");
  }

  /** Returns the text of a documentation comment that points the given way, or an empty string. */
  private static String words(String comment, boolean pointingBack) {
    boolean fits = isDocumentation(comment) && comment.startsWith("<", 3) == pointingBack;
    return fits ? comment.replaceAll("^...<?|\\*+/$|(?m:^[ \\t]*\\*(?!/))", "").strip() : "";
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {
    sink.scope(symbol, expansion.start(start), expansion.end(end));
  }

  /** Drops a warning about a macro's expansion, which the author cannot fix here. */
  @Override
  public void warn(int offset, String message) {
    if (!expansion.isGenerated(offset)) {
      sink.warn(expansion.start(offset), message);
    }
  }
}
