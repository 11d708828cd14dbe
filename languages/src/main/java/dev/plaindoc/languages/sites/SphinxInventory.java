package dev.plaindoc.languages.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.importer.Inventory.Entry;
import dev.plaindoc.api.importer.Inventory.Role;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Reads an {@code objects.inv}. */
final class SphinxInventory {
  private static final String HEADER = "# Sphinx inventory version 2";
  private static final int HEADER_LINES = 4;

  /** A name may hold spaces, so the fields after it tell where it ends. */
  private static final Pattern LINE =
      Pattern.compile("(.{1,500}?) +(\\w++):(\\S++) +-?\\d++ (\\S*+) .*");

  private SphinxInventory() {}

  static boolean isOne(byte[] content) {
    return new String(content, 0, Math.min(content.length, HEADER.length()), UTF_8).equals(HEADER);
  }

  static void read(byte[] content, Consumer<Entry> sink) throws IOException {
    int start = 0;
    for (int lines = 0; start < content.length && lines < HEADER_LINES; start++) {
      lines += content[start] == '\n' ? 1 : 0;
    }
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(content, start, content.length - start))) {
      for (String line :
          new String(in.readNBytes(SiteImporter.LARGEST_BYTES), UTF_8).lines().toList()) {
        Matcher fields = LINE.matcher(line);
        Role role = fields.matches() ? role(fields.group(2), fields.group(3)) : null;
        if (role != null) {
          String name = fields.group(1);
          String uri = fields.group(4);
          sink.accept(
              new Entry(
                  role, name, uri.endsWith("$") ? uri.substring(0, uri.length() - 1) + name : uri));
        }
      }
    }
  }

  private static @Nullable Role role(String domain, String kind) {
    if (domain.equals("std")) {
      return switch (kind) {
        case "term" -> Role.TERM;
        case "label" -> Role.LABEL;
        case "doc" -> Role.PAGE;
        default -> null;
      };
    }
    return switch (kind) {
      case "functionParam", "templateParam", "parameter", "directive", "role" -> null;
      case "class",
          "exception",
          "interface",
          "struct",
          "union",
          "enum",
          "type",
          "concept",
          "data" ->
          Role.TYPE;
      default -> Role.CODE;
    };
  }
}
