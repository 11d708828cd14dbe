package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.doxygen.TagFile;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.work.Causes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The names that other projects document, from their Sphinx inventories and tag files. Immutable.
 */
final class Inventories {
  private static final String HEADER = "# Sphinx inventory version 2";
  private static final int HEADER_LINES = 4;
  private static final int LARGEST_BYTES = 256 << 20;

  private final Map<String, String> urls = new HashMap<>();

  Inventories(Project project, List<Diagnostic> problems) {
    project
        .inventories()
        .forEach(
            (file, base) -> {
              try {
                byte[] bytes = Files.readAllBytes(file);
                String folder = base.endsWith("/") ? base : base + "/";
                if (TagFile.isOne(bytes)) {
                  TagFile.read(
                      bytes,
                      (name, address) ->
                          urls.putIfAbsent(
                              String.join(".", Symbols.parse(name)), folder + address));
                } else {
                  read(bytes, folder);
                }
              } catch (IOException failure) {
                String message = "the inventory cannot be read: " + Causes.of(failure);
                problems.add(Diagnostic.warning("inventory", file.toString(), 0, message));
              }
            });
  }

  private void read(byte[] bytes, String base) throws IOException {
    int start = 0;
    for (int lines = 0; start < bytes.length && lines < HEADER_LINES; start++) {
      lines += bytes[start] == '\n' ? 1 : 0;
    }
    if (!new String(bytes, 0, start, UTF_8).startsWith(HEADER)) {
      throw new IOException("it does not start with '" + HEADER + "'");
    }
    // A name may hold spaces, so the fields after it tell where it ends.
    Pattern entry = Pattern.compile("(.{1,500}?) +(\\w++:\\S++) +-?\\d++ (\\S*+) .*");
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(bytes, start, bytes.length - start))) {
      for (String line : new String(in.readNBytes(LARGEST_BYTES), UTF_8).lines().toList()) {
        Matcher fields = entry.matcher(line);
        if (fields.matches() && !fields.group(2).equals("std:doc")) {
          String name = fields.group(1);
          String uri = fields.group(3);
          uri = uri.endsWith("$") ? uri.substring(0, uri.length() - 1) + name : uri;
          urls.putIfAbsent(String.join(".", Symbols.parse(name)), base + uri);
        }
      }
    }
  }

  /** Returns the URL of what a link names: as it stands, in the topic's scopes, or imported. */
  @Nullable String find(@Nullable Entity from, String link) {
    if (urls.isEmpty()) {
      return null;
    }
    List<String> name =
        Symbols.parse(Symbols.withoutParameters(link).replaceAll("<.*>$", "").replace('#', '.'));
    List<List<String>> candidates = new ArrayList<>(List.of(name));
    if (from != null) {
      for (Import taken : from.file().linkage().imports()) {
        if (taken.alias().isEmpty() || taken.alias().equals(name.get(0))) {
          int skipped = taken.alias().isEmpty() ? 0 : 1;
          candidates.add(Symbols.join(taken.symbol(), name.subList(skipped, name.size())));
        }
      }
      for (int length = from.scope().size(); length > 0; length--) {
        candidates.add(Symbols.join(from.scope().subList(0, length), name));
      }
    }
    for (List<String> candidate : candidates) {
      String url = urls.get(String.join(".", candidate));
      if (url != null) {
        return url;
      }
    }
    return null;
  }
}
