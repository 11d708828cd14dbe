package dev.plaindoc.languages.rust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.SymbolProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The traits of the standard library that crates commonly implement. Immutable. */
final class StandardTraits implements SymbolProvider {
  /** The code of each, by its path below {@code std}, and by its name if it needs no import. */
  private final Map<List<String>, String> traits = new HashMap<>();

  /** In the table, a line with the path starts each trait, and a blank line ends it. */
  StandardTraits() {
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("standard-traits.txt"))) {
      for (String entry : new String(in.readAllBytes(), UTF_8).split("\\R\\R", -1)) {
        String[] lines = entry.split("\\R", 2);
        List<String> path = List.of(lines[0].split("::", -1));
        traits.put(path, lines[1]);
        if (Prelude.has(path.get(1))) {
          traits.put(path.subList(1, 2), lines[1]);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public Optional<Stub> find(List<String> name) {
    boolean standard = name.size() == 3 && Prelude.CRATES.contains(name.get(0));
    String code =
        name.size() == 1 || standard
            ? traits.get(name.subList(standard ? 1 : 0, name.size()))
            : null;
    return code == null
        ? Optional.empty()
        : Optional.of(new Stub("stub.rs", List.of("stub", name.get(name.size() - 1)), () -> code));
  }
}
