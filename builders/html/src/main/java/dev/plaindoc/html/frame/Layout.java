package dev.plaindoc.html.frame;

import java.io.IOException;
import java.util.Map;

/** Puts the parts of a page into a template. */
interface Layout {
  /** Returns the page. The values are HTML, by the names that templates use. */
  String fill(Map<String, String> values) throws IOException;
}
