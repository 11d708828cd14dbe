package dev.plaindoc.languages.prose.html;

import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads text with HTML and inline tags in one pass. Javadoc spends most of its time here. */
public final class HtmlReader {
  /** For each ASCII character, whether the scan must look at it. */
  private static final boolean[] STOPS = new boolean[128];

  static {
    for (char c : "<&{}@\n".toCharArray()) {
      STOPS[c] = true;
    }
  }

  private final NumberedText source;
  private final String text;
  private final char[] characters;
  private final BodyBuilder body;
  private final InlineTags inlineTags;
  private @Nullable Extension extension;

  /** The start of the text that is not yet in the body. */
  private int run;

  private int lastCodeBlockEnd = -2;
  private boolean commentsClose = true;

  /** Gives meaning to more elements. */
  public interface Extension {
    /** Returns whether it has dealt with a tag. */
    boolean apply(Tag tag, int line);
  }

  public HtmlReader(NumberedText source, BodyBuilder body) {
    this.source = source;
    this.text = source.text();
    this.characters = text.toCharArray();
    this.body = body;
    this.inlineTags = new InlineTags(source, body);
  }

  /** Returns whether some lines have an allowed tag or a character reference. */
  public static boolean hasHtml(List<String> lines) {
    for (String line : lines) {
      for (int at = line.indexOf('<'); at >= 0; at = line.indexOf('<', at + 1)) {
        Tag tag = Tag.at(line, at);
        if (tag != null && TextScans.isHtmlElement(tag.name())) {
          return true;
        }
      }
      if (line.contains("&lt;") || line.contains("&gt;") || line.contains("&amp;")) {
        return true;
      }
    }
    return false;
  }

  InlineTags inlineTags() {
    return inlineTags;
  }

  /** Returns whether what was read has the inline form of the return tag. */
  public boolean hasInlineReturn() {
    return inlineTags.hasReturn();
  }

  /** Lets an extension see each tag first. */
  public HtmlReader with(Extension extension) {
    this.extension = extension;
    return this;
  }

  /** Reads the whole text. */
  public void readAll() {
    read(0, false);
  }

  /** Reads up to the next block tag, and returns its offset or the end. */
  public int readToBlockTag(int from) {
    inlineTags.reset();
    return read(from, true);
  }

  private int read(int from, boolean stopAtBlockTag) {
    char[] characters = this.characters;
    boolean[] stops = STOPS;
    int length = characters.length;
    run = from;
    int at = from;
    while (at < length) {
      char c = characters[at];
      if (c >= stops.length || !stops[c]) {
        at++;
      } else if (c != '\n') {
        at = special(c, at);
      } else {
        do {
          at++;
        } while (at < length && characters[at] == ' ');
        char first = at < length ? characters[at] : ' ';
        if (first == '@' && stopAtBlockTag && isBlockTag(at)) {
          break;
        }
        if (first == '\n') {
          flush(at, at);
          body.blankLine();
        }
      }
    }
    flush(at, at);
    return at;
  }

  /** An annotation in an example is no tag, as long as the example is closed later. */
  private boolean isBlockTag(int at) {
    if (body.isVerbatim() && lastCodeBlockEnd == -2) {
      lastCodeBlockEnd = Math.max(text.lastIndexOf("</pre>"), text.lastIndexOf("</PRE>"));
    }
    return TextScans.isLetter(TextScans.charAt(text, at + 1))
        && !(body.isVerbatim() && at < lastCodeBlockEnd);
  }

  /** Adds the text up to an offset, and lets the next run start at another. */
  private int flush(int to, int next) {
    if (run < to) {
      body.at(source.line(run));
      body.text(characters, run, to);
    }
    body.at(source.line(to));
    run = next;
    return next;
  }

  private int special(char c, int at) {
    if (c == '<') {
      return angleBracket(at);
    }
    if (c == '@') {
      return isEscape(at) ? flush(at, at + 1) + 1 : at + 1;
    }
    if (c == '&') {
      int end = Entities.end(text, at);
      if (end > 0) {
        flush(at, end);
        body.text(Entities.value(text.substring(at, end)));
        return end;
      }
    } else if (c == '}') {
      if (inlineTags.endsTag()) {
        flush(at, at + 1);
        inlineTags.endTag();
      }
    } else if (TextScans.charAt(text, at + 1) == '@'
        && TextScans.isLetter(TextScans.charAt(text, at + 2))) {
      flush(at, at);
      run = inlineTags.read(at);
      return run;
    } else {
      inlineTags.plainBrace();
    }
    return at + 1;
  }

  /** An at sign escapes only what would start a tag, be stripped, or end the comment. */
  private boolean isEscape(int at) {
    char next = TextScans.charAt(text, at + 1);
    int before = at - 1;
    while (TextScans.charAt(text, before) == ' ') {
      before--;
    }
    boolean startsLine = before < 0 || text.charAt(before) == '\n';
    return switch (next) {
      case '@' -> startsLine || text.charAt(at - 1) == '{';
      case '*' -> startsLine;
      case '/' -> startsLine || text.charAt(at - 1) == '*';
      default -> false;
    };
  }

  private int angleBracket(int at) {
    if (TextScans.charAt(text, at + 1) == '!') {
      return declaration(at);
    }
    Tag tag = Tag.at(text, at);
    if (tag != null) {
      flush(at, at);
      int line = source.line(at);
      if ((extension != null && extension.apply(tag, line)) || Elements.apply(tag, line, body)) {
        run = tag.end();
        return run;
      }
    }
    return at + 1;
  }

  /** Passes over a comment, or takes character data as it is. */
  private int declaration(int at) {
    if (text.startsWith("<![CDATA[", at)) {
      int close = text.indexOf("]]>", at);
      flush(at, at + "<![CDATA[".length());
      return close < 0 ? text.length() : flush(close, close + "]]>".length());
    }
    if (commentsClose && text.startsWith("<!--", at)) {
      int close = text.indexOf("-->", at + 2);
      commentsClose = close >= 0;
      return commentsClose ? flush(at, close + "-->".length()) : at + 1;
    }
    return at + 1;
  }
}
