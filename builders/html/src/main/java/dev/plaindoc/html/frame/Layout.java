package dev.plaindoc.html.frame;

import dev.plaindoc.html.markup.Html;
import java.io.IOException;
import java.util.Map;

/** Puts the parts of a page into a template. */
interface Layout {
  /** Returns the page in UTF-8. The values go by the names that templates use. */
  byte[] fill(Map<String, Html> values) throws IOException;
}
