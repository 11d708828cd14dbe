package dev.plaindoc.html.markup;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.Collection;

/**
 * A data file in the form of a script, because a page opened from disk cannot fetch anything else.
 */
public final class DataScript {
  private final String name;
  private final StringBuilder out = new StringBuilder(1 << 12);

  /** Starts the file that the site's scripts load by a name, such as {@code menu/files}. */
  public DataScript(String name) {
    this.name = name;
    raw("plaindoc.receive(").string(name).raw(",");
  }

  /** Adds JSON as it is. */
  public DataScript raw(String json) {
    out.append(json);
    return this;
  }

  /** Adds a number. */
  public DataScript number(int number) {
    out.append(number);
    return this;
  }

  /** Adds a comma, unless an array has just been opened. */
  public DataScript next() {
    if (out.charAt(out.length() - 1) != '[') {
      out.append(',');
    }
    return this;
  }

  /** Adds an array of strings. */
  public DataScript strings(Collection<String> texts) {
    raw("[");
    for (String text : texts) {
      next().string(text);
    }
    return raw("]");
  }

  /**
   * Adds a string, escaped to ASCII so that a server's charset does not matter. At signs are
   * escaped too, against address harvesters.
   */
  public DataScript string(String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '@') {
        out.append(text, copied, i).append('\\');
        copied = i + 1;
        if (c == '\n') {
          out.append('n');
        } else {
          out.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
        }
      }
    }
    if (copied == 0) {
      out.append(text);
    } else {
      out.append(text, copied, text.length());
    }
    out.append('"');
    return this;
  }

  /** Ends the file and writes it. */
  public void write(BuildContext context) throws IOException {
    context.write(name + ".js", out.append(");\n").toString());
  }
}
