package dev.plaindoc.core.resolve.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  static void read(byte[] content, Consumer<InventoryEntry> sink) throws IOException {
    int start = 0;
    for (int lines = 0; start < content.length && lines < HEADER_LINES; start++) {
      lines += content[start] == '\n' ? 1 : 0;
    }
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(content, start, content.length - start))) {
      for (String line :
          new String(in.readNBytes(Inventories.LARGEST_BYTES), UTF_8).lines().toList()) {
        Matcher fields = LINE.matcher(line);
        InventoryRole role = fields.matches() ? role(fields.group(2), fields.group(3)) : null;
        if (role != null) {
          String name = fields.group(1);
          String uri = fields.group(4);
          sink.accept(
              new InventoryEntry(
                  role, name, uri.endsWith("$") ? uri.substring(0, uri.length() - 1) + name : uri));
        }
      }
    }
  }

  private static @Nullable InventoryRole role(String domain, String kind) {
    if (domain.equals("std")) {
      return switch (kind) {
        case "term" -> InventoryRole.TERM;
        case "label" -> InventoryRole.LABEL;
        case "doc" -> InventoryRole.PAGE;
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
          InventoryRole.TYPE;
      default -> InventoryRole.CODE;
    };
  }
}
