package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;

/** Reads the operands and the text of one block tag after another. */
final class TagReader {
  private final NumberedText source;
  private final String text;
  private final ProseReader prose;
  private int at;
  private int line;

  TagReader(NumberedText source, ProseReader prose) {
    this.source = source;
    this.text = source.text();
    this.prose = prose;
  }

  /** Moves past the name of the tag at an offset, and returns the name. */
  String start(int offset) {
    line = source.line(offset);
    at = offset + 1;
    while (TextScans.isNamePart(TextScans.charAt(text, at))
        || (".-".indexOf(TextScans.charAt(text, at)) >= 0
            && TextScans.isLetter(TextScans.charAt(text, at + 1)))) {
      at++;
    }
    String name = text.substring(offset + 1, at);
    at += TextScans.charAt(text, at) == ':' ? 1 : 0;
    return name;
  }

  int line() {
    return line;
  }

  /** Returns the next character on this line that is no space. */
  char peek() {
    return TextScans.charAt(text, TextScans.skipBlanks(text, at));
  }

  boolean sees(String prefix) {
    return text.startsWith(prefix, TextScans.skipBlanks(text, at));
  }

  /** Passes over a sign, if it comes next. */
  void skip(char sign) {
    at += TextScans.charAt(text, at) == sign ? 1 : 0;
  }

  /** Returns the next word on this line without taking it. */
  String peekWord() {
    int start = TextScans.skipBlanks(text, at);
    return text.substring(start, TextScans.wordEnd(text, start));
  }

  /** Returns the word after the next on this line. */
  String peekSecondWord() {
    int start = TextScans.skipBlanks(text, TextScans.wordEnd(text, TextScans.skipBlanks(text, at)));
    return text.substring(start, TextScans.wordEnd(text, start));
  }

  /** Takes the next word, which may stand on the next line unless it is a tag. */
  String word() {
    toOperand();
    String word = peekWord();
    at = TextScans.skipBlanks(text, at) + word.length();
    return word;
  }

  private void toOperand() {
    int next = TextScans.skipBlanks(text, at);
    next = TextScans.charAt(text, next) == '\n' ? TextScans.skipBlanks(text, next + 1) : next;
    char first = TextScans.charAt(text, next);
    at = first > ' ' && first != '@' ? next : at;
  }

  /** Takes a name with its parameters, if one comes next. */
  String reference() {
    toOperand();
    int start = TextScans.skipBlanks(text, at);
    String written = text.substring(start, References.end(text, start));
    String label = References.label(written);
    while (!label.isEmpty() && ".,;:".indexOf(label.charAt(label.length() - 1)) >= 0) {
      label = label.substring(0, label.length() - 1);
    }
    if (References.isAbsolute(written) || !References.isName(References.target(label))) {
      return "";
    }
    at = start + written.length();
    return label;
  }

  /** Takes the content of the brackets that come next on this line, if they do. */
  String bracketed(char open, char close) {
    int start = TextScans.skipBlanks(text, at);
    if (TextScans.charAt(text, start) != open || TextScans.charAt(text, start + 1) == '@') {
      return "";
    }
    int depth = 0;
    for (int end = start; end < text.length() && !startsTag(end); end++) {
      depth += text.charAt(end) == open ? 1 : text.charAt(end) == close ? -1 : 0;
      if (depth == 0) {
        at = end + 1;
        return TextScans.oneLine(text.substring(start + 1, end));
      }
    }
    return "";
  }

  private boolean startsTag(int offset) {
    return text.charAt(offset) == DoxygenMarks.TAG
        || (text.charAt(offset) == '@' && text.charAt(offset - 1) <= ' ');
  }

  /** Takes a type in braces, and returns it as code; an empty list if there is none. */
  List<Markup> type() {
    String type = bracketed('{', '}');
    return type.isEmpty() ? List.of() : List.of(MarkupNodes.of(Kind.CODE, type));
  }

  /** Takes the text in the quotes that come next on this line, if they do. */
  String quoted() {
    int start = TextScans.skipBlanks(text, at);
    int close = TextScans.charAt(text, start) == '"' ? text.indexOf('"', start + 1) : -1;
    if (close < 0
        || close > TextScans.lineEnd(text, start)
        || text.lastIndexOf(DoxygenMarks.TAG, close) > start) {
      return "";
    }
    at = close + 1;
    return text.substring(start + 1, close);
  }

  /** Takes the rest of the line. */
  String restOfLine() {
    int end = at;
    while (end < text.length()
        && text.charAt(end) != '\n'
        && text.charAt(end) != DoxygenMarks.TAG) {
      end++;
    }
    String rest = text.substring(at, end).trim();
    at = end;
    return rest;
  }

  /** Takes the rest of the line, up to a further tag. */
  String title() {
    int start = at;
    while (at < text.length() && text.charAt(at) != '\n' && !startsTag(at)) {
      at++;
    }
    return text.substring(start, at).trim();
  }

  /** Takes the rest of the tag as blocks. */
  List<Markup> blocks() {
    return prose.read(at);
  }

  /** Takes the rest of the tag as blocks, without a dash that sets it off from a name. */
  List<Markup> explanation() {
    at = sees("- ") || sees(": ") ? TextScans.skipBlanks(text, at) + 1 : at;
    return blocks();
  }

  /** Returns the rest of the tag as it was typed. A later call can still read it as blocks. */
  String raw() {
    return text.substring(at, prose.skip(at));
  }

  /** Returns the line on which the rest of the tag starts. */
  int restLine() {
    return source.line(at);
  }
}
