package dev.plaindoc.core.edit;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.CommentDialect.Form;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentFinder;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.parse.BodyLines;
import dev.plaindoc.core.parse.LocatedTopics;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a comment for an undocumented declaration, in the style of its file or language. */
final class NewComment {
  /** The start of a remark to a linter or a compiler, which holds only for the line below it. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?i)\\W*(?:\\S*(?:next.?line|nolint|noinspection|nosonar|noqa|expect-error|__[a-z_]+__)"
              + "|(?:\\S+[-: ] ?|\\$flow)(?:disable|ignore|suppress|fixme)\\b|[a-z]+:[a-z])");

  private final List<String> file;
  private final Tokens tokens;
  private final Declaration declaration;
  private final Lexicon lexicon;
  private final LineMap lines;
  private final CommentDialect usual;
  private final CommentDialect dialect;

  /** The first line, in a file whose comments have headers. */
  private final List<String> header;

  /**
   * Prepares a comment. In a file that has headers it gets one too, unless that would rename
   * something: a header can put its topic in the scope of a class above, or give the page its
   * title.
   */
  static NewComment of(OpenFile file, SourceTopic topic, Declaration declaration) {
    SourceFile before = file.located.file();
    if (before.content().stream().anyMatch(other -> other.is(Trait.HEADED))) {
      NewComment headed = new NewComment(file.text.lines, file.located, topic, declaration, true);
      LocatedTopics tried = file.parse(headed.with("Text."));
      if (tried != null && namesIn(tried.file()).equals(namesIn(before))) {
        return headed;
      }
    }
    return new NewComment(file.text.lines, file.located, topic, declaration, false);
  }

  private static Set<String> namesIn(SourceFile file) {
    Set<String> names = new HashSet<>(TopicKeys.of(file));
    names.removeIf(key -> key.startsWith("automatic "));
    names.add(file.title());
    return names;
  }

  private NewComment(
      List<String> file,
      LocatedTopics located,
      SourceTopic topic,
      Declaration declaration,
      boolean headed) {
    this.file = file;
    this.tokens = located.tokens();
    this.declaration = declaration;
    this.lines = new LineMap(tokens.source());
    Language language = topic.syntax().language();
    this.lexicon = language.lexicon();

    usual =
        topic.syntax().dialects().of(language).stream().findFirst().orElse(Dialects.NATURAL_DOCS);
    boolean fits =
        usual.form() != Form.NONE && !(usual.form() == Form.BODY_STRING && bodyStart() < 0);
    boolean alone = before(declaration.start()).isBlank();
    dialect = fits && !(headed && alone) ? usual : Dialects.NATURAL_DOCS;
    List<String> keywords = topic.type().keywords();
    boolean named =
        keywords.isEmpty() || keywords.contains(topic.type().name().toLowerCase(Locale.ROOT));
    String line = (named ? topic.type().name() : keywords.get(0)) + ": " + topic.title();
    header = headed && dialect.equals(Dialects.NATURAL_DOCS) ? List.of(line) : List.of();
  }

  /** Returns the symbol that starts a line of documentation, such as {@code ///} or {@code #:}. */
  private String markedSymbol(String symbol) {
    for (int token = 0; token < tokens.count(); token++) {
      if (usual.form() == Form.BODY_STRING
          && tokens.isComment(token)
          && tokens.source().startsWith(symbol + ": ", tokens.start(token))) {
        return symbol + ":";
      }
    }
    return symbol + symbol.charAt(symbol.length() - 1);
  }

  /** Returns the comment's whole text, with the header that its file calls for. */
  String withHeader(String text) {
    return header.isEmpty() || text.isEmpty() ? text : header.get(0) + "\n" + text;
  }

  CommentDialect dialect() {
    return dialect;
  }

  int line() {
    return lines.lineOf(declaration.start());
  }

  /** Returns the lines of the whole file with the comment. */
  List<String> with(String text) {
    List<String> changed = new ArrayList<>(file);
    if (text.isEmpty()) {
      return changed;
    }
    String before = before(declaration.start());
    if (dialect.form() == Form.BODY_STRING) {
      addDocstring(text, changed);
    } else if (before.isBlank()) {
      addAbove(comment(text, dialect.form() == Form.BLOCK), before, changed);
    } else {
      addInLine(text, before, changed);
    }
    return changed;
  }

  private void addAbove(List<String> comment, String indent, List<String> changed) {
    int line = line();
    while (line > 1 && isDirective(line - 1)) {
      line--;
    }
    boolean byLine = !comment.get(0).startsWith("/*");
    List<String> added = new ArrayList<>();
    // Line comments that touch would become one.
    if (byLine
        && line > 1
        && lexicon.lineComments().stream().anyMatch(file.get(line - 2).strip()::startsWith)) {
      added.add("");
    }
    comment.forEach(row -> added.add(row.isEmpty() ? "" : indent + row));
    if (byLine
        && line < line()
        && dialect.form() != Form.PLAIN_LINES
        && !comment.get(0).startsWith("///")) {
      added.add("");
    }
    if (declaration.type().equals("File") && dialect.fileSymbol().isPresent()) {
      added.add("");
    }
    changed.addAll(line - 1, added);
  }

  private boolean isDirective(int line) {
    String text = file.get(line - 1).strip();
    boolean isComment =
        lexicon.lineComments().stream().anyMatch(text::startsWith)
            || (text.startsWith("/*") && text.indexOf("*/") == text.length() - 2);
    return isComment && DIRECTIVE.matcher(text).lookingAt();
  }

  /**
   * Adds a comment to a declaration that has other code before it on its line. Only a language
   * without block comments needs a line break.
   */
  private void addInLine(String text, String before, List<String> changed) {
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    String rest = changed.remove(line() - 1).substring(before.length());
    List<String> added = new ArrayList<>();
    if (lexicon.blockComments().contains("/*") && dialect.form() != Form.PLAIN_LINES) {
      for (String row : comment(text, true)) {
        added.add((added.isEmpty() ? before : indent) + row);
      }
      added.set(added.size() - 1, added.get(added.size() - 1) + " " + rest);
    } else {
      boolean opened = "{([".indexOf(before.strip().charAt(before.strip().length() - 1)) >= 0;
      String inner =
          indent
              + (!opened
                  ? ""
                  : file.stream().anyMatch(line -> line.startsWith("\t")) ? "\t" : "    ");
      added.add(before.stripTrailing());
      comment(text, false).forEach(row -> added.add(inner + row));
      added.add(inner + rest);
    }
    changed.addAll(line() - 1, added);
  }

  private List<String> comment(String text, boolean asBlock) {
    List<String> rows = new ArrayList<>();
    if (!asBlock || !lexicon.blockComments().contains("/*")) {
      String symbol = lexicon.lineComments().isEmpty() ? "#" : lexicon.lineComments().get(0);
      String usualOpen =
          header.isEmpty() && dialect.form() != Form.PLAIN_LINES ? markedSymbol(symbol) : symbol;
      String open =
          declaration.type().equals("File") ? dialect.fileSymbol().orElse(usualOpen) : usualOpen;
      escaped(text, open, "").forEach(row -> rows.add(row.isBlank() ? open : open + " " + row));
      return rows;
    }
    List<String> body = escaped(text, "/*", "*/");
    if (body.size() == 1) {
      return List.of("/** " + body.get(0) + " */");
    }
    rows.add("/**");
    body.forEach(row -> rows.add(row.isBlank() ? " *" : " * " + row));
    rows.add(" */");
    return rows;
  }

  private List<String> escaped(String text, String open, String close) {
    return List.of(
        new Escapes(open, close, dialect, lexicon).apply(withHeader(text), "").split("\n", -1));
  }

  private void addDocstring(String text, List<String> changed) {
    int body = bodyStart();
    String indent = declaration.type().equals("File") ? "" : before(tokens.start(body));
    List<String> rows = new ArrayList<>();
    for (String row : escaped(text, "\"\"\"", "\"\"\"")) {
      String opener = rows.isEmpty() ? "\"\"\"" : "";
      rows.add((indent + opener + row).stripTrailing());
    }
    if (rows.size() == 1 && !rows.get(0).matches(".*[\"\\\\]")) {
      rows.set(0, rows.get(0) + "\"\"\"");
    } else {
      rows.add(indent + "\"\"\"");
    }
    changed.addAll(tokens.line(body) - 1, rows);
  }

  /** Returns the comment that stands where the new one would go, if it is there but has no text. */
  @Nullable BodyLines emptyComment(int tabWidth) {
    CommentText reader = new CommentText(tokens, lines, tabWidth);
    for (CommentSpan span : CommentFinder.find(tokens, lexicon)) {
      int start = tokens.start(span.first());
      boolean above =
          (span.marker() == Comment.Marker.BLOCK || span.marker() == Comment.Marker.LINES)
              && (span.place() == CommentSpan.Place.ALONE
                  || span.place() == CommentSpan.Place.BEFORE_CODE)
              && span.next() < tokens.count()
              && tokens.start(span.next()) == declaration.start();
      if (above || (span.isString() && startsBody(span.first(), start))) {
        Comment comment = reader.read(span, span.marker());
        if (String.join("", comment.lines()).isBlank()) {
          return new BodyLines(
              span,
              span.marker(),
              comment.line(),
              comment.lastLine(),
              span.isString() ? usual : dialect);
        }
      }
    }
    return null;
  }

  private boolean startsBody(int token, int start) {
    int last = token - 1;
    while (last >= 0 && tokens.isComment(last)) {
      last--;
    }
    return declaration.type().equals("File")
        ? last < 0
        : start > declaration.start() && last == bodyColon();
  }

  /** Returns the first token of a body that starts on a line of its own after a colon, or -1. */
  private int bodyStart() {
    boolean module = declaration.type().equals("File");
    int token = module ? 0 : bodyColon() + 1;
    if (token == 0 && !module) {
      return -1;
    }
    while (token < tokens.count() && tokens.isComment(token)) {
      token++;
    }
    return token < tokens.count() && before(tokens.start(token)).isBlank() ? token : -1;
  }

  private int bodyColon() {
    int depth = 0;
    for (int token = 0;
        token < tokens.count() && tokens.start(token) < declaration.end();
        token++) {
      char symbol = tokens.start(token) < declaration.nameStart() ? ' ' : tokens.symbol(token);
      depth += "([{".indexOf(symbol) >= 0 ? 1 : ")]}".indexOf(symbol) >= 0 ? -1 : 0;
      if (depth == 0 && symbol == ':') {
        return token;
      }
    }
    return -1;
  }

  private String before(int offset) {
    return CommentRemoval.before(tokens.source(), offset);
  }
}
