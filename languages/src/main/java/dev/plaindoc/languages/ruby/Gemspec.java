package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a gem's specification. It is code and is never run, so only plain strings are seen. */
final class Gemspec {
  private static final String STRING = "\\s*=\\s*[\"']([^\"'#]+)[\"']";
  private static final Pattern NAME = Pattern.compile("\\.name" + STRING);
  private static final Pattern VERSION = Pattern.compile("\\.version" + STRING);
  private static final Pattern CONSTANT = Pattern.compile("\\b(?:VERSION|RELEASE)" + STRING);
  private static final Pattern PATHS =
      Pattern.compile("\\.require_paths?\\s*=\\s*(?:%w.|\\[)?([^\\])}\\n#]*)");

  private Gemspec() {}

  static Optional<Manifest> read(Directory folder, Set<String> names) {
    return names.stream()
        .filter(name -> name.endsWith(".gemspec"))
        .findFirst()
        .map(file -> read(folder, file));
  }

  private static Manifest read(Directory folder, String file) {
    String text = folder.read(file).orElse("");
    String name = find(NAME, text).orElse(file.substring(0, file.lastIndexOf('.')));
    Optional<String> version =
        find(VERSION, text)
            .or(
                () ->
                    folder
                        .read("lib/" + name.replace('-', '/') + "/version.rb")
                        .flatMap(code -> find(CONSTANT, code)));
    Manifest.Builder manifest =
        Manifest.builder(name).version(version.orElse("")).sources("lib", List.of("*.rb"));
    for (String path :
        find(PATHS, text).orElse("").replace(".freeze", "").split("[\\s,\"']+", -1)) {
      if (!path.isEmpty() && !path.matches("(?:spec|test)\\b.*")) {
        manifest.sources(path, List.of("*.rb"));
      }
    }
    return manifest.build();
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
  }
}
