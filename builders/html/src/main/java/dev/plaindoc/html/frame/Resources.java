package dev.plaindoc.html.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The templates, styles and scripts that come with the builder. */
final class Resources {
  private Resources() {}

  static String text(String path) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream("/dev/plaindoc/html/" + path)) {
      if (in == null) {
        throw new IOException("the HTML builder's jar lacks " + path);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
