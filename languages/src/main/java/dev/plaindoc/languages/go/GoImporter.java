package dev.plaindoc.languages.go;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code go.work} and {@code go.mod}, with the modules inside a module. */
public final class GoImporter implements ProjectImporter {
  private static final String FILE = "go.mod";
  private static final String WORKSPACE = "go.work";
  private static final Pattern USE =
      Pattern.compile("(?m)^\\s*+use\\b\\s*+(?:\\(([^)]*+)\\)|(.++))");
  private static final List<String> NOT_LIBRARY =
      List.of("*_test.go", "testdata", "_*", "/vendor", "/examples", "/example", "/test", "/tests");

  @Override
  public String name() {
    return "Go";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    boolean isWorkspace = folder.names().contains(WORKSPACE);
    if (!isWorkspace && !folder.names().contains(FILE)) {
      return;
    }
    List<RepositoryFolder> nested = Workspaces.members(folder, List.of("**"), FILE);
    List<RepositoryFolder> used =
        isWorkspace ? Workspaces.members(folder, used(folder), FILE) : nested;
    String top = folder.hasFile(FILE) ? modulePath(folder) : "";
    if (!top.isEmpty()) {
      findings.add(folder, FILE, describe(folder, top, nested).build());
    }
    for (RepositoryFolder inner : nested) {
      String place = folder.pathTo(inner);
      if (place.matches("(?:.*/)?(?:testdata|vendor|_[^/]*)/.*")) {
        continue;
      }
      boolean supporting =
          Workspaces.isSupporting(place) || place.matches("(?:.*/)?(?:tools|hack|internal)/.*");
      String path =
          supporting ? GoPackage.modulePath(inner.read(FILE).orElse("")) : modulePath(inner);
      Manifest.Builder manifest = describe(inner, path, nested);
      if (!used.contains(inner)) {
        manifest.unpublished("not listed in " + WORKSPACE);
      } else if (supporting) {
        manifest.unpublished("named like tests, tools or examples");
      } else if (top.contains(".") && !path.replaceFirst("/.*", "").contains(".")) {
        manifest.unpublished("its path cannot be imported");
      }
      findings.add(inner, FILE, manifest.build());
    }
  }

  private static List<String> used(RepositoryFolder folder) {
    return USE.matcher(statements(folder, WORKSPACE))
        .results()
        .flatMap(use -> requireNonNullElse(use.group(1), use.group(2)).lines())
        .map(line -> line.strip().replaceAll("[\"`]", ""))
        .filter(path -> !path.isEmpty())
        .toList();
  }

  /** Returns a file without its comments, once each line is known to be a directive. */
  private static String statements(RepositoryFolder folder, String file) {
    String text = ManifestText.of(folder, file).orElse("").replaceAll("//.*", "");
    int number = 0;
    int block = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      if (block > 0) {
        block = line.equals(")") ? 0 : block;
      } else if (line.matches("[a-z]++\\s*+\\(")) {
        block = number;
      } else if (!line.matches("|[a-z]++[\\s(]++\\S.*")) {
        throw new ManifestException(folder.shown(file), number, "this is no directive");
      }
    }
    if (block > 0) {
      throw new ManifestException(folder.shown(file), block, "this ( is not closed");
    }
    return text;
  }

  private static String modulePath(RepositoryFolder folder) {
    String text = statements(folder, FILE);
    String path = GoPackage.modulePath(text);
    // An empty file only keeps its folder out of the module around it.
    if (path.isEmpty() && (folder.isStart() || !text.isBlank())) {
      throw new ManifestException(folder.shown(FILE), 1, "it has no module directive");
    }
    return path;
  }

  private static Manifest.Builder describe(
      RepositoryFolder folder, String path, List<RepositoryFolder> modules) {
    Stream<String> inner =
        modules.stream()
            .map(folder::pathTo)
            .filter(place -> !place.isEmpty() && !place.startsWith("../"))
            .map("/"::concat);
    return Manifest.builder(GoPackage.nameOf(path))
        .sources("", List.of("*.go"))
        .excludedPatterns(Stream.concat(NOT_LIBRARY.stream(), inner).toArray(String[]::new));
  }
}
