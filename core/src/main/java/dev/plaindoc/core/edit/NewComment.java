package dev.plaindoc.core.edit;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.Dialect.Form;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.parse.Anatomy;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the first comment of a declaration, in the way that its file or language has them. */
final class NewComment {
  private final List<String> file;
  private final Tokens tokens;
  private final Declaration declaration;
  private final Lexicon lexicon;
  private final LineMap lines;
  private final Dialect dialect;

  /** The first line, in a file whose comments have headers. */
  private final List<String> header;

  NewComment(List<String> file, Anatomy anatomy, SourceTopic topic, Declaration declaration) {
    this.file = file;
    this.tokens = anatomy.tokens();
    this.declaration = declaration;
    this.lines = new LineMap(tokens.source());
    Language language = topic.syntax().language();
    this.lexicon = language.lexicon();
    boolean headed = takesHeader(anatomy.file(), topic);
    Dialect usual = Dialects.named(language.dialects().isEmpty() ? "" : language.dialects().get(0));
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

  /** In a file with headers it gets one too, unless that would move it into the class above. */
  private static boolean takesHeader(SourceFile file, SourceTopic topic) {
    boolean headed = false;
    boolean moves = false;
    for (SourceTopic other : file.content()) {
      headed |= other.is(Trait.HEADED);
      if (other.is(Trait.HEADED)
          && other.line() < topic.line()
          && other.type().scope() == TopicType.Scope.START) {
        moves = !other.symbol().equals(topic.scope());
      }
    }
    return headed && !moves;
  }

  Dialect dialect() {
    return dialect;
  }

  int line() {
    return lines.lineOf(declaration.start());
  }

  /** Returns the lines of the whole file with the comment. */
  List<String> with(List<String> text) {
    List<String> changed = new ArrayList<>(file);
    if (text.isEmpty()) {
      return changed;
    }
    if (dialect.form() == Form.BODY_STRING) {
      addDocstring(text, changed);
      return changed;
    }
    String before = before(declaration.start());
    String indent = before.replaceAll("\\S", " ");
    List<String> comment = comment(text);
    String rest = changed.remove(line() - 1).substring(before.length());
    List<String> added = new ArrayList<>();
    if (!before.isBlank()) {
      added.add(before.stripTrailing());
    } else if (line() > 1
        && !comment.get(0).startsWith("/*")
        && lexicon.lineComments().stream().anyMatch(file.get(line() - 2).strip()::startsWith)) {
      // It would otherwise become part of the comment above.
      added.add("");
    }
    comment.forEach(row -> added.add((indent + row).stripTrailing()));
    added.add(indent + rest);
    changed.addAll(line() - 1, added);
    return changed;
  }

  private List<String> comment(List<String> text) {
    List<String> body = new ArrayList<>(header);
    body.addAll(text);
    boolean byLine = dialect.form() != Form.BLOCK;
    List<String> rows = new ArrayList<>();
    if (byLine || !lexicon.blockComments().contains("/*")) {
      String symbol = lexicon.lineComments().isEmpty() ? "#" : lexicon.lineComments().get(0);
      String open =
          header.isEmpty() && dialect.form() != Form.PLAIN_LINES
              ? symbol + symbol.charAt(symbol.length() - 1)
              : symbol;
      Escapes escapes = new Escapes(open, "", dialect, false);
      body.forEach(row -> rows.add(open + " " + escapes.line(row)));
      return rows;
    }
    Escapes escapes = new Escapes("/*", "*/", dialect, lexicon.hasNestedComments());
    if (body.size() == 1) {
      return List.of("/** " + escapes.line(body.get(0)) + " */");
    }
    rows.add("/**");
    body.forEach(row -> rows.add(" * " + escapes.line(row)));
    rows.add(" */");
    return rows;
  }

  private void addDocstring(List<String> text, List<String> changed) {
    int body = bodyStart();
    boolean module = declaration.type().equals("File");
    String indent = module ? "" : before(tokens.start(body));
    Escapes escapes = new Escapes("\"\"\"", "\"\"\"", dialect, false);
    List<String> rows = new ArrayList<>();
    for (String row : text) {
      String opener = rows.isEmpty() ? "\"\"\"" : "";
      rows.add((indent + opener + escapes.line(row)).stripTrailing());
    }
    if (rows.size() == 1 && !rows.get(0).matches(".*[\"\\\\]")) {
      rows.set(0, rows.get(0) + "\"\"\"");
    } else {
      rows.add(indent + "\"\"\"");
    }
    changed.addAll(tokens.line(body) - 1, rows);
  }

  /** Returns the first token of a body that starts on a line of its own after a colon, or -1. */
  private int bodyStart() {
    boolean inBody = declaration.type().equals("File");
    int depth = 0;
    for (int token = 0;
        token < tokens.count() && (inBody || tokens.start(token) < declaration.end());
        token++) {
      if (inBody && !tokens.isComment(token)) {
        return before(tokens.start(token)).isBlank() ? token : -1;
      }
      char symbol = tokens.start(token) < declaration.nameStart() ? ' ' : tokens.symbol(token);
      depth += "([{".indexOf(symbol) >= 0 ? 1 : ")]}".indexOf(symbol) >= 0 ? -1 : 0;
      inBody |= depth == 0 && symbol == ':';
    }
    return -1;
  }

  private String before(int offset) {
    return tokens.source().substring(tokens.source().lastIndexOf('\n', offset - 1) + 1, offset);
  }
}
