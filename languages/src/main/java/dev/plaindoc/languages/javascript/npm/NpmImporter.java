package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.Json;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Workspaces;
import dev.plaindoc.languages.manifest.Yaml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@code package.json}, and the workspaces of npm, Yarn, pnpm and Lerna. */
public final class NpmImporter implements ProjectImporter {
  private static final String FILE = PackageJson.FILE;
  private static final String PNPM = "pnpm-workspace.yaml";
  private static final Pattern RELATIVE_IMPORT =
      Pattern.compile("(?:from |require\\()['\"](\\.[^'\"\\n]++)");
  private static final List<String> NOT_LIBRARY =
      List.of(
          "*.test.* *.test-d.* *.spec.* *.config.* *.min.js *.stories.* __tests__ __mocks__"
              .split(" "));

  @Override
  public String name() {
    return "npm";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    boolean isPnpm = folder.names().contains(PNPM);
    if (!isPnpm && !folder.names().contains(FILE)) {
      return;
    }
    Value json = Json.read(folder, FILE);
    findings.add(folder, FILE, describe(folder, json).build());
    Value workspaces = json.get("workspaces");
    Value stated = workspaces.isTable() ? workspaces.get("packages") : workspaces;
    Value members = isPnpm ? Yaml.read(folder, PNPM).get("packages").or(stated) : stated;
    List<String> patterns = members.or(Json.read(folder, "lerna.json").get("packages")).texts();
    for (RepositoryFolder member : Workspaces.members(folder, patterns, FILE)) {
      Manifest.Builder manifest = describe(member, Json.read(member, FILE));
      String place = folder.pathTo(member);
      if (Workspaces.isSupporting(place.replaceFirst("(?<=/)[^/]++/$", ""))) {
        manifest.unpublished("named like tests or examples");
      }
      findings.add(member, FILE, manifest.build());
    }
    if (!patterns.isEmpty()) {
      findings.listsMembers(isPnpm ? PNPM : FILE);
    }
  }

  private static Value readRelaxed(Directory directory, String file) {
    return directory instanceof RepositoryFolder folder
        ? ManifestText.of(folder, file)
            .map(text -> Json.parse(folder.shown(file), text, true))
            .orElse(Value.MISSING)
        : Value.MISSING;
  }

  private static Manifest.Builder describe(RepositoryFolder folder, Value json) {
    PackageJson stated = new PackageJson(json);
    TsConfig config = TsConfig.of(folder, NpmImporter::readRelaxed);
    EntryPoints entries = new EntryPoints(stated, config);
    List<String> sources = entries.sources(folder);
    Manifest.Builder manifest = Manifest.builder(stated.name).version(json.get("version").text());
    if (stated.isPrivate()) {
      manifest.unpublished("private");
    } else if (json.get("bin").exists() && isOnlyProgram(stated, sources)) {
      manifest.unpublished("a program");
    } else if (sources.isEmpty() && stated.entries().values().stream().allMatch(List::isEmpty)) {
      manifest.unpublished("no entry point");
    }
    List<String> shipped = json.get("files").texts();
    List<String> excluded = new ArrayList<>(NOT_LIBRARY);
    // The exclusions in "files" count only if the entries are shipped as sources, unbuilt.
    if (sources.stream()
        .allMatch(source -> stated.exportsFrom(source) || !source.matches(".*\\.[cm]?tsx?"))) {
      shipped.stream()
          .filter(pattern -> pattern.matches("!(?!.*\\*\\.\\w+$).*"))
          .forEach(pattern -> excluded.add(pattern.substring(1)));
    }
    excluded.addAll(config.typedocOption("exclude", stated));
    excluded.removeIf(pattern -> sources.stream().anyMatch(source -> hits(pattern, source)));
    for (String place : places(folder, sources, shipped, entries)) {
      manifest.sources(
          "",
          EntryPoints.EXTENSIONS.stream()
              .filter(end -> !end.equals(".d.ts"))
              .map(place::concat)
              .toList());
    }
    return manifest.excludedPatterns(excluded.toArray(String[]::new));
  }

  private static boolean hits(String pattern, String source) {
    String path = pattern.replaceFirst("^\\.?/", "").replaceFirst("/$", "");
    return Glob.withClasses((pattern.contains("/") ? "" : "**/") + path + "{,/**}").matches(source);
  }

  private static boolean isOnlyProgram(PackageJson stated, List<String> sources) {
    List<String> programs =
        PackageJson.targets(stated.json.get("bin")).stream().map(EntryPoints::stem).toList();
    List<String> targets =
        stated.entries().values().stream()
            .flatMap(List::stream)
            .filter(target -> !target.endsWith(".json"))
            .toList();
    return targets.isEmpty()
        && sources.stream()
            .allMatch(
                source -> source.contains("/") || programs.contains(EntryPoints.stem(source)));
  }

  /** Returns the starts of patterns for the folders that the entries and their imports lie in. */
  private static Set<String> places(
      RepositoryFolder folder, List<String> sources, List<String> shipped, EntryPoints entries) {
    Set<String> places = new LinkedHashSet<>();
    for (String source : sources) {
      String top = TextValues.find("^((?:[^/]++/)*?(?:src|source|lib)/|[^/]++/)", source);
      places.add(top.isEmpty() ? "/*" : "/" + top + "**");
    }
    List<String> inner = new ArrayList<>(entries.aliasFolders(folder));
    if (sources.isEmpty() || places.contains("/*")) {
      places.add("/*");
      inner.addAll(List.of("src", "source", "lib"));
      shipped.forEach(
          pattern -> inner.add(pattern.replaceFirst("^\\.?/", "").replaceFirst("/.*", "")));
      inner.addAll(shipped.isEmpty() ? importedFolders(folder, sources) : Set.of());
    }
    inner.stream()
        .filter(name -> folder.names().contains(name + "/") && !EntryPoints.isBuilt(name))
        .filter(name -> !Workspaces.isSupporting(name) && !name.matches("bin|scripts|packages"))
        .forEach(name -> places.add("/" + name + "/**"));
    return places;
  }

  /** Returns the folders at the top that the entries there import from, directly or not. */
  private static Set<String> importedFolders(RepositoryFolder folder, List<String> entries) {
    Set<String> names = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(entries);
    while (!pending.isEmpty()) {
      String file = pending.pop();
      for (Matcher path = RELATIVE_IMPORT.matcher(folder.read(file).orElse("")); path.find(); ) {
        String name = EntryPoints.stem(file + "/../" + path.group(1)).replaceFirst("/.*", "");
        if (folder.names().contains(name + "/")
            && !name.equals("node_modules")
            && !EntryPoints.isBuilt(name)
            && names.add(name)) {
          pending.addAll(folder.find(name + "/*.{js,mjs,cjs,ts}"));
        }
      }
    }
    return names;
  }
}
