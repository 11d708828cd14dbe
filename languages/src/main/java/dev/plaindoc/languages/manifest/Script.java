package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.RepositoryFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A part of a build file that is a program. It is never run, so only what it states plainly is
 * seen: calls, blocks and strings. Patterns match its code, in which comments are blank and the
 * contents of strings are underscores. Immutable.
 */
public final class Script {
  private final String file;
  private final ScriptText source;
  private final int start;
  private final int end;

  private Script(String file, ScriptText source, int start, int end) {
    this.file = file;
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /**
   * Reads a file. One that is missing is empty.
   *
   * @throws ManifestException if a bracket or a string is certainly not closed
   */
  public static Script read(RepositoryFolder folder, String path, ScriptSyntax syntax) {
    return parse(folder.shown(path), ManifestText.of(folder, path).orElse(""), syntax);
  }

  /**
   * Reads a text.
   *
   * @throws ManifestException if a bracket or a string is certainly not closed
   */
  public static Script parse(String file, String text, ScriptSyntax syntax) {
    return new Script(file, new ScriptText(file, text, syntax), 0, text.length());
  }

  private Script part(int from, int to) {
    return new Script(file, source, from, Math.max(from, to));
  }

  private Stream<MatchResult> matches(String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(source.code())
        .region(start, end)
        .results();
  }

  /** Returns the path of the file, as messages give it. */
  public String file() {
    return file;
  }

  /** Returns the line on which this part starts. */
  public int line() {
    return ScriptText.lineAt(source.code(), start);
  }

  /** Returns the text without comments, stripped. */
  public String text() {
    return source.text().substring(start, end).strip();
  }

  /** Returns whether a pattern matches somewhere in the code. */
  public boolean has(String pattern) {
    return matches(pattern).findAny().isPresent();
  }

  /** Returns whether a pattern matches somewhere in the code or its strings. */
  public boolean mentions(String pattern) {
    return Pattern.compile(pattern).matcher(text()).find();
  }

  /**
   * A call or a block.
   *
   * @param head the text that the pattern matched
   * @param inside what its brackets hold
   */
  public record Call(String head, Script inside) {}

  /** Returns each match of a pattern that a parenthesis follows, also those inside others. */
  public List<Call> calls(String pattern) {
    return bracketed(pattern, "\\(");
  }

  /** Returns each match of a pattern that a brace follows, also those inside others. */
  public List<Call> blocks(String pattern) {
    return bracketed(pattern, "\\{");
  }

  private List<Call> bracketed(String pattern, String bracket) {
    return matches("(" + pattern + ")\\s*+" + bracket)
        .map(
            match ->
                new Call(
                    source.text().substring(match.start(), match.end(1)),
                    part(match.end(), Math.min(end, source.closing(match.end() - 1)))))
        .toList();
  }

  /** Returns whether another part of the same file lies in this one. */
  public boolean holds(Script other) {
    return start <= other.start && other.end <= end;
  }

  /** Returns the rest of the statement after each match of a pattern. */
  public List<Script> after(String pattern) {
    return matches(pattern).map(match -> part(match.end(), statementEnd(match.end()))).toList();
  }

  /** A statement goes on after a line that ends in a comma or an operator. */
  private int statementEnd(int from) {
    char last = '=';
    for (int at = from; at < end; at = source.closing(at) + 1) {
      char c = source.code().charAt(at);
      if (";)]}".indexOf(c) >= 0 || (c == '\n' && ",+=\\".indexOf(last) < 0)) {
        return at;
      }
      last = c > ' ' ? c : last;
    }
    return end;
  }

  /** Returns the heads of the blocks around this part, and its own line up to its start. */
  public String context() {
    StringBuilder heads = new StringBuilder();
    for (int at = start; at >= 0; at = source.enclosing(at)) {
      int line = source.code().lastIndexOf('\n', at - 1) + 1;
      heads.insert(0, source.text().substring(Math.min(line, at), at) + " ");
    }
    return heads.toString();
  }

  /** Returns the parts between the commas that no bracket holds. */
  public List<Script> arguments() {
    List<Script> arguments = new ArrayList<>();
    int from = start;
    for (int at = start; at < end; at = source.closing(at) + 1) {
      if (source.code().charAt(at) == ',') {
        arguments.add(part(from, at));
        from = at + 1;
      }
    }
    arguments.add(part(from, end));
    return arguments.stream().filter(each -> !each.text().isEmpty()).toList();
  }

  /** Returns the value of an argument such as {@code name: value}; empty if there is none. */
  public Script argument(String name) {
    return arguments().stream()
        .flatMap(
            each ->
                each.matches("\\A\\s*+" + name + "\\s*+[:=]").map(it -> part(it.end(), each.end)))
        .findFirst()
        .orElse(part(start, start));
  }

  /** Returns the contents of the strings, as they are written. */
  public List<String> strings() {
    return matches("\"(_*+)\"").map(it -> source.text().substring(it.start(1), it.end(1))).toList();
  }

  /** Returns the content if this part is one string with nothing to fill in, or else nothing. */
  public String literal() {
    return source.code().substring(start, end).strip().matches("\"_*+\"(?:\\.freeze)?")
            && !mentions("\\$|#\\{|\\\\\\(")
        ? strings().get(0)
        : "";
  }

  /** Returns the first plain string that follows a pattern as a whole statement, or nothing. */
  public String assigned(String pattern) {
    return after(pattern).stream()
        .map(Script::literal)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
