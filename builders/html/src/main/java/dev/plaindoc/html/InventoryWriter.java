package dev.plaindoc.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.markup.PageLinks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes {@code objects.inv}, by which Sphinx sites and other Plaindoc sites link to this one. */
final class InventoryWriter {
  private static final int BUFFERED = 1 << 15;

  private final OutputStream out;
  private final StringBuilder lines = new StringBuilder();

  /** The names of the current page, by role. */
  private final Map<String, Set<String>> listed = new HashMap<>();

  private InventoryWriter(OutputStream out) {
    this.out = out;
  }

  static void write(BuildContext context) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    String header =
        "# Sphinx inventory version 2\n# Project: "
            + oneLine(PageFrame.title(context.site()))
            + "\n# Version: \n# The remainder of this file is compressed using zlib.\n";
    file.write(header.getBytes(UTF_8));
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(file, deflater, 1 << 14)) {
      InventoryWriter inventory = new InventoryWriter(out);
      for (Page page : context.documentation().pages()) {
        inventory.page(page);
      }
    } finally {
      deflater.end();
    }
    context.write("objects.inv", file.toByteArray());
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }

  private void page(Page page) throws IOException {
    String url = PageLinks.encode(page.address()) + ".html";
    listed.clear();
    lines
        .append(oneLine(page.address()))
        .append(" std:doc -1 ")
        .append(url)
        .append(' ')
        .append(oneLine(page.title()))
        .append('\n');
    for (ResolvedTopic topic : page.topics()) {
      topic(topic, url);
      for (ResolvedTopic entry : topic.entries()) {
        topic(entry, url);
      }
      if (lines.length() > BUFFERED) {
        flush();
      }
    }
    flush();
  }

  private void flush() throws IOException {
    out.write(lines.toString().getBytes(UTF_8));
    lines.setLength(0);
  }

  private void topic(ResolvedTopic topic, String url) {
    if (topic.visibility().orElse(Visibility.PUBLIC) == Visibility.PRIVATE
        || topic.type().role() == TopicType.Role.GROUP) {
      return;
    }
    String anchor = PageLinks.encode(topic.anchor());
    List<List<String>> names = SphinxRoles.names(topic);
    for (String role : SphinxRoles.of(topic)) {
      // Sphinx's search shows only the first name.
      int priority = 1;
      Set<String> inRole = listed.computeIfAbsent(role, key -> new HashSet<>());
      for (List<String> segments : names) {
        String name =
            oneLine(
                segments.size() == 1
                    ? segments.get(0)
                    : String.join(role.startsWith("cpp") ? "::" : ".", segments));
        if (!name.isBlank() && inRole.add(name)) {
          lines.append(name).append(' ').append(role).append(' ').append(priority).append(' ');
          // A dollar sign at the end stands for the name, so one of the anchor's own is encoded.
          lines
              .append(url)
              .append('#')
              .append(anchor.equals(name) ? "$" : anchor.replace("$", "%24"))
              .append(" -\n");
        }
        priority = -1;
      }
    }
  }
}
