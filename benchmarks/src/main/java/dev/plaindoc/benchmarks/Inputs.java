package dev.plaindoc.benchmarks;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The code bases that {@code benchmarks/run} has fetched. */
final class Inputs {
  private Inputs() {}

  static Path folder(String name) {
    return Path.of(System.getProperty("inputs", "benchmarks/target/inputs"), name);
  }

  /** Returns the text of the files that a language claims, by path. */
  static SortedMap<String, String> read(String name, Language language) {
    SortedMap<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder(name).toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = folder(name).toRealPath().relativize(file).toString();
        if (language.extensions().contains(path.substring(path.lastIndexOf('.') + 1))) {
          texts.put(path, TextFile.read(file).text());
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return texts;
  }

  static Language language(String name) {
    Language.Builder language = Language.builder(name);
    module(name).define(language);
    return language.build();
  }

  static LanguageModule module(String name) {
    for (LanguageModule module : ServiceLoader.load(LanguageModule.class)) {
      if (module.name().equals(name)) {
        return module;
      }
    }
    throw new IllegalArgumentException("no language " + name);
  }
}
