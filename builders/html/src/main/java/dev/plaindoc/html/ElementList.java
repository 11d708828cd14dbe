package dev.plaindoc.html;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Writes {@code element-list}, by which {@code javadoc -link} and IDEs know a site's packages. */
final class ElementList {
  private static final String PACKAGE_PAGE = "/package-summary";

  private ElementList() {}

  /** Writes the file, but only if some pages have javadoc's addresses. */
  static void write(BuildContext context) throws IOException {
    Map<String, StringBuilder> byModule = new TreeMap<>();
    for (Page page : context.documentation().pages()) {
      if (page.address().endsWith(PACKAGE_PAGE) && page.kind() == Page.Kind.MODULE) {
        int start = page.address().length() - PACKAGE_PAGE.length() - page.title().length();
        String module = start > 0 ? "module:" + page.address().substring(0, start - 1) + "\n" : "";
        byModule
            .computeIfAbsent(module, heading -> new StringBuilder(heading))
            .append(page.title())
            .append('\n');
      }
    }
    if (!byModule.isEmpty()) {
      context.write("element-list", String.join("", byModule.values()));
    }
  }
}
