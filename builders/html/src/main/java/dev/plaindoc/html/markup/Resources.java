package dev.plaindoc.html.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The templates, styles and scripts that come with the builder. */
public final class Resources {
  private Resources() {}

  /** Returns the text of one. */
  public static String text(String path) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream("/dev/plaindoc/html/" + path)) {
      if (in == null) {
        throw new IOException("the HTML builder's jar lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
