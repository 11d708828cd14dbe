package dev.plaindoc.languages.standard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lists in a language's {@code standard-names.txt}, which is read when it is first needed. Each
 * key stands on a line of its own, above the indented lines of its names. Thread-safe.
 */
public final class NameLists {
  private final Class<?> neighbour;
  private final String file;
  private volatile @Nullable Map<String, Set<String>> lists;

  /** Takes a class in the package that holds the file. */
  public NameLists(Class<?> neighbour) {
    this(neighbour, "standard-names.txt");
  }

  /** Takes another file of the same form, and a class in its package. */
  public NameLists(Class<?> neighbour, String file) {
    this.neighbour = neighbour;
    this.file = file;
  }

  /** Returns whether there is a list. */
  public boolean has(String key) {
    return lists().containsKey(key);
  }

  /** Returns a list; an empty one for an unknown key. */
  public Set<String> get(String key) {
    return lists().getOrDefault(key, Set.of());
  }

  private Map<String, Set<String>> lists() {
    Map<String, Set<String>> known = lists;
    if (known == null) {
      known = read();
      lists = known;
    }
    return known;
  }

  private Map<String, Set<String>> read() {
    Map<String, Set<String>> read = new HashMap<>();
    try (InputStream in = requireNonNull(neighbour.getResourceAsStream(file))) {
      Set<String> names = new HashSet<>();
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith(" ")) {
          Collections.addAll(names, line.strip().split(" ", -1));
        } else if (!line.startsWith("#")) {
          names = new HashSet<>();
          read.put(line, names);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return read;
  }
}
