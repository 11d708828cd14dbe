package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The targets that a {@code Package.swift} declares. The file is code and is never run, so only
 * names and paths that it gives as plain strings are seen.
 */
record PackageManifest(String name, List<Target> targets) {
  static final String FILE = "Package.swift";

  private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*+//.*");
  private static final Pattern PACKAGE =
      Pattern.compile("\\bPackage\\s*+\\(\\s*+name:\\s*+\"([^\"]++)\"");
  private static final Pattern TARGET =
      Pattern.compile(
          "\\.(target|executableTarget|testTarget|macro|plugin)\\s*+\\(\\s*+(?:kind: [^,]++,\\s*+)?name:\\s*+\"([^\"]++)\"");
  private static final Pattern PATH = Pattern.compile("\\bpath:\\s*+\"(?:\\./)?([^\"]*?)/?\"");

  /**
   * One module of the package.
   *
   * @param path the folder of its sources, or an empty string for the conventional one
   * @param library whether other packages can import it
   */
  record Target(String name, String path, boolean library) {}

  static PackageManifest parse(String source) {
    String text = COMMENT.matcher(source).replaceAll("");
    List<Target> targets = new ArrayList<>();
    Matcher target = TARGET.matcher(text);
    // A call inside another names a dependency.
    for (int end = 0; target.find(end); ) {
      end = closingParenthesis(text, target.end());
      Matcher path = PATH.matcher(text).region(target.end(), end);
      targets.add(
          new Target(
              target.group(2), path.find() ? path.group(1) : "", target.group(1).equals("target")));
    }
    Matcher name = PACKAGE.matcher(text);
    return new PackageManifest(name.find() ? name.group(1) : "", targets);
  }

  private static int closingParenthesis(String text, int from) {
    int depth = 1;
    int at = from;
    for (; at < text.length() && depth > 0; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return at;
  }

  /** Returns what to document of the package: the sources of its libraries. */
  Manifest describe(Set<String> names) {
    String sources =
        Stream.of("Sources", "Source", "src", "srcs")
            .filter(folder -> names.contains(folder + "/"))
            .findFirst()
            .orElse("Sources");
    List<Target> libraries = targets.stream().filter(Target::library).toList();
    Manifest.Builder manifest = Manifest.builder(name);
    // Targets may be made by code, so all of the usual folder is read unless each says where it is.
    if (libraries.isEmpty() || libraries.stream().anyMatch(target -> target.path.isEmpty())) {
      manifest.sources(sources, List.of("*.swift"));
    }
    for (Target library : libraries) {
      if (!library.path.isEmpty()) {
        manifest.sources(library.path, List.of("*.swift"));
      }
    }
    return manifest.build();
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
      return targets.stream()
          .filter(Target::library)
          .findFirst()
          .orElse(new Target(name, "", true));
    }
    return new Target(segments.get(sources ? 1 : 0), "", sources);
  }
}
