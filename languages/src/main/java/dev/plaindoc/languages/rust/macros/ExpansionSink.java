package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.sink.ForwardingSink;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Forwards what is found in expanded text, with its places and comments mapped back to the file.
 */
final class ExpansionSink extends ForwardingSink {

  private final ExpandedText text;
  private final Tokens file;
  private final Tokens expanded;

  /** The file's comments that a declaration has taken. Another gets a copy of the text. */
  private final BitSet taken = new BitSet();

  ExpansionSink(DeclarationParser.Sink sink, ExpandedText text, Tokens file, Tokens expanded) {
    super(sink);
    this.text = text;
    this.file = file;
    this.expanded = expanded;
  }

  @Override
  public void declare(Declaration found) {
    boolean isFile = found.end() == 0;
    int name = isFile ? 0 : origin(found.nameStart());
    int first = expanded.firstFrom(found.start());
    int last = isFile ? first : expanded.firstFrom(found.nameStart());
    int start =
        IntStream.range(first, last)
            .filter(token -> !expanded.isComment(token) && text.isOwn(expanded.start(token)))
            .map(token -> Math.min(name, origin(expanded.start(token))))
            .findFirst()
            .orElse(name);
    int end =
        (!isFile && text.isOwn(found.end() - 1))
            ? Math.max(name, origin(found.end() - 1) + 1)
            : name;
    Declaration.Builder mapped = found.toBuilder().nameStart(name).span(start, end);
    List<Integer> comments = new ArrayList<>(found.commentTokens());
    boolean above = comments.isEmpty() && !isFile;
    while (first > 0 && expanded.isComment(first - 1)) {
      first--;
    }
    IntStream.range(first, above ? last : first)
        .filter(token -> expanded.isComment(token) && !expanded.text(token).startsWith("!", 2))
        .forEach(comments::add);
    List<Integer> own = new ArrayList<>();
    StringJoiner copied = new StringJoiner("\n");
    for (int comment : comments) {
      int token =
          text.isOwn(expanded.start(comment))
              ? file.firstFrom(origin(expanded.start(comment)))
              : -1;
      if (token < 0 || taken.get(token)) {
        copied.add(DocText.of(expanded.text(comment)));
      } else {
        own.add(token);
      }
    }
    own.forEach(taken::set);
    // A comment that is still directly above its item is found as usual, and stays editable.
    boolean inPlace =
        above && !own.isEmpty() && own.get(own.size() - 1) + 1 == file.firstFrom(start);
    mapped.commentTokens(inPlace ? List.of() : own);
    sink.declare((copied.length() == 0 ? mapped : mapped.documentation(copied.toString())).build());
  }

  private int origin(int offset) {
    return Math.min(text.origin(Math.max(0, offset)), file.source().length());
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {
    int from = start == 0 ? 0 : origin(start - 1) + 1;
    sink.scope(symbol, from, start == 0 ? file.source().length() : Math.max(from, origin(end)));
  }

  @Override
  public void warn(int offset, String message) {
    sink.warn(origin(offset), message);
  }
}
