package dev.plaindoc.languages.cpp.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the headers that an Automake project installs. */
final class Automake {
  private static final Pattern HEADERS =
      Pattern.compile("(?m)^(?!noinst|check|EXTRA)\\w*?include\\w*?_HEADERS\\s*+\\+?=(.*+)");

  private Automake() {}

  static void read(RepositoryFolder top, InstalledHeaders headers) {
    String script = ManifestText.of(top, "configure.ac").orElse("");
    headers.name =
        TextValues.firstOf(
            headers.name, TextValues.find("^AC_INIT\\(\\s*+\\[?([\\w.+-]++)", script));
    headers.version =
        TextValues.firstOf(
            headers.version, TextValues.find("^AC_INIT\\([^,]*+,\\s*+\\[?(\\d[\\w.-]*+)", script));
    for (String file : top.find("{,*/,*/*/}Makefile.am")) {
      String folder = file.substring(0, file.lastIndexOf('/') + 1);
      HEADERS
          .matcher(ManifestText.of(top, file).orElse("").replace("\\\n", " "))
          .results()
          .flatMap(list -> Stream.of(list.group(1).split("\\s++")))
          .forEach(path -> headers.addFile(top, folder + path));
    }
  }
}
