package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds from {@code module-info.java} which packages users can import, and where their pages are.
 * Thread-safe.
 */
final class JavaModules {
  /** The module system's name. Other JVM languages use it too, so that links cross between them. */
  private static final String SYSTEM = "Java";

  private static final Pattern COMMENT =
      Pattern.compile("//[^\\n]*+|/\\*.*?\\*/|\"[^\"\\n]*+\"", Pattern.DOTALL);
  private static final Pattern NAME = Pattern.compile("\\bmodule\\s++([^\\s{]++)\\s*+\\{");

  /** An export "to" some modules is for those alone. */
  private static final Pattern EXPORT = Pattern.compile("\\bexports\\s++([^\\s;]++)\\s*+;");

  private final Map<String, Descriptor> byText = new ConcurrentHashMap<>();

  private record Descriptor(String name, Set<String> exports) {}

  /** Returns the package of a file, at the address that javadoc gives it. */
  SourceModule ofPackage(List<String> name, Optional<Directory> folder) {
    Optional<Directory> root = folder;
    for (int i = name.size() - 1; i >= 0; i--) {
      String segment = name.get(i);
      root = root.filter(each -> each.name().equals(segment)).flatMap(Directory::parent);
    }
    Descriptor module =
        root.flatMap(each -> each.read("module-info.java"))
            .map(text -> byText.computeIfAbsent(text, JavaModules::read))
            .orElse(null);
    // A library that also runs on Java 8 keeps its descriptor apart, and its javadoc has no
    // modules.
    Descriptor exporter =
        module != null
            ? module
            : root.flatMap(
                    each ->
                        each.read("../java9/module-info.java")
                            .or(() -> each.read("../java11/module-info.java")))
                .map(text -> byText.computeIfAbsent(text, JavaModules::read))
                .orElse(null);
    List<String> address = new ArrayList<>(name);
    address.add("package-summary");
    if (module != null && !module.name.isEmpty()) {
      address.add(0, module.name);
    }
    SourceModule.Builder result =
        SourceModule.builder(SYSTEM, name).address(String.join("/", address));
    if (exporter == null
        || exporter.name.isEmpty()
        || exporter.exports.contains(String.join(".", name))) {
      result.publicName(name);
    }
    return result.build();
  }

  /** Returns what a {@code module-info.java} declares. Its name may be that of a package too. */
  static SourceModule ofModule(List<String> name) {
    return SourceModule.builder(SYSTEM + " modules", name)
        .publicName(name)
        .address(String.join(".", name) + "/module-summary")
        .build();
  }

  private static Descriptor read(String text) {
    String code = COMMENT.matcher(text).replaceAll(" ");
    Matcher name = NAME.matcher(code);
    return new Descriptor(
        name.find() ? name.group(1) : "",
        EXPORT.matcher(code).results().map(export -> export.group(1)).collect(Collectors.toSet()));
  }
}
