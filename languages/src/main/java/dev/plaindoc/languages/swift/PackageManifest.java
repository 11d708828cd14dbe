package dev.plaindoc.languages.swift;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The targets that a {@code Package.swift} declares. The file is code and is never run, so only
 * names and paths that it gives as plain strings are seen.
 */
record PackageManifest(String name, List<Target> targets) {
  static final String FILE = "Package.swift";

  /**
   * One module of the package.
   *
   * @param path the folder of its sources, or an empty string for the conventional one
   * @param library whether other packages can import it
   * @param excluded the paths in its folder that are not compiled
   */
  record Target(String name, String path, boolean library, List<String> excluded) {
    Target(String name, boolean library) {
      this(name, "", library, List.of());
    }
  }

  /** Parses a manifest. One that is malformed has no targets. */
  static PackageManifest parse(String text) {
    try {
      return of(Script.parse(FILE, text, ScriptSyntax.SWIFT));
    } catch (ManifestException reportedByTheImporter) {
      return new PackageManifest("", List.of());
    }
  }

  static PackageManifest of(Script script) {
    List<Script> products =
        script.calls("\\.library").stream().map(call -> call.inside().argument("targets")).toList();
    boolean plain =
        !products.isEmpty()
            && products.stream().allMatch(list -> list.has("\\A[\\[\\]\"_,\\s]++\\z"));
    List<String> offered = products.stream().flatMap(list -> list.strings().stream()).toList();
    List<Target> targets = new ArrayList<>();
    Script outer = null;
    for (Script.Call call :
        script.calls("\\.(?:target|executableTarget|testTarget|macro|plugin)")) {
      // A call inside another names a dependency.
      if (outer == null || !outer.holds(call.inside())) {
        outer = call.inside();
        String name = outer.argument("name").literal();
        String path = outer.argument("path").literal().replaceAll("^\\./|/$", "");
        boolean library = call.head().equals(".target") && (!plain || offered.contains(name));
        if (!name.isEmpty()) {
          targets.add(new Target(name, path, library, outer.argument("exclude").strings()));
        }
      }
    }
    List<Script.Call> call = script.calls("\\bPackage");
    return new PackageManifest(
        call.isEmpty() ? "" : call.get(0).inside().argument("name").literal(), targets);
  }

  /** Returns the target of a file, given its path from the package's folder. */
  Target targetOf(List<String> segments) {
    String path = String.join("/", segments);
    Target best = null;
    for (Target target : targets) {
      boolean holds =
          target.path.isEmpty()
              ? segments.size() > 2 && segments.get(1).equals(target.name)
              : path.startsWith(target.path + "/")
                  || (target.path.equals(".") && !path.equals(FILE));
      best = holds && (best == null || target.path.length() > best.path.length()) ? target : best;
    }
    if (best != null) {
      return best;
    }
    boolean sources = segments.size() > 1 && segments.get(0).matches("Sources?|srcs?");
    boolean single = targets.stream().filter(Target::library).count() == 1;
    if (sources && (single || segments.size() == 2)) {
      return targets.stream().filter(Target::library).findFirst().orElse(new Target(name, true));
    }
    return new Target(segments.get(sources ? 1 : 0), sources);
  }
}
