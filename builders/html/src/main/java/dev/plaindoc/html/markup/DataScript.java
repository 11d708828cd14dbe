package dev.plaindoc.html.markup;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

/**
 * A data file in the form of a script, because a page opened from disk cannot fetch anything else.
 */
public final class DataScript {
  private final String name;
  private final Html out = new Html(1 << 14);

  /** Starts the file that the site's scripts load by a name, such as {@code menu/files}. */
  public DataScript(String name) {
    this.name = name;
    raw("plaindoc.receive(").string(name).raw(",");
  }

  /** Adds JSON as it is. */
  public DataScript raw(String json) {
    out.raw(json);
    return this;
  }

  /** Adds a number. */
  public DataScript number(int number) {
    out.number(number);
    return this;
  }

  /** Adds a comma, unless an array has just been opened. */
  public DataScript next() {
    if (!out.endsWith('[')) {
      out.raw(",");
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
    out.scriptString(text);
    return this;
  }

  /** Ends the file and writes it. */
  public void write(BuildContext context) throws IOException {
    write(context, name);
  }

  /** Ends a file that is loaded from another folder, and writes it at a path without extension. */
  public void write(BuildContext context, String path) throws IOException {
    context.write(path + ".js", Html.join(List.of(out.raw(");\n"))));
  }
}
