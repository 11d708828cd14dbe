package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the Java package of a folder, for a file that does not declare it. */
final class PackageFolders {
  private static final Pattern SEGMENT = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");

  /** The folders of a path that starts as the names of published packages do. */
  private static final Pattern REVERSED_DOMAIN =
      Pattern.compile(
          "(?:com|org|net|edu|gov|io|dev|java|javax|jakarta|jdk|sun)(?:/" + SEGMENT + ")++");

  private PackageFolders() {}

  /** Returns no segments for a file that does not seem to be among Java sources. */
  static List<String> nameOf(String path, Optional<Directory> folder) {
    List<String> stated = folder.map(PackageFolders::statedIn).orElse(List.of());
    if (!stated.isEmpty()) {
      return stated;
    }
    Deque<String> name = new ArrayDeque<>();
    for (Directory at = folder.orElse(null); at != null; at = at.parent().orElse(null)) {
      if (isSourceRoot(at, name.isEmpty() ? "" : name.getFirst())) {
        return List.copyOf(name);
      }
      if (!SEGMENT.matcher(at.name()).matches()) {
        break;
      }
      name.addFirst(at.name());
    }
    String folders = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    return REVERSED_DOMAIN.matcher(folders).matches() ? List.of(folders.split("/", -1)) : List.of();
  }

  /** Returns the package that the first source in a folder declares. */
  private static List<String> statedIn(Directory folder) {
    return folder.filesEndingIn(".java").stream()
        .limit(1)
        .map(
            file ->
                TextValues.find("^\\s*+package\\s++([\\w.]++)\\s*+;", folder.read(file).orElse("")))
        .filter(name -> !name.isEmpty())
        .flatMap(name -> Stream.of(name.split("\\.")))
        .toList();
  }

  /** Returns whether packages start in a folder, given its subfolder that leads to the file. */
  private static boolean isSourceRoot(Directory folder, String inner) {
    Optional<Directory> parent = folder.parent();
    boolean ofSourceSet =
        folder.name().matches("java|javadoc")
            && parent.flatMap(Directory::parent).filter(top -> top.name().equals("src")).isPresent()
            && parent
                .filter(set -> !set.name().equals("java") && !set.hasFile("module-info.java"))
                .isPresent();
    boolean underSrc =
        folder.name().equals("java")
            && parent
                .filter(src -> src.name().equals("src"))
                .flatMap(Directory::parent)
                .filter(PackageFolders::hasBuildFile)
                .isPresent();
    boolean besideBuild =
        folder.name().matches("src|source")
            && !inner.matches("main|test|site")
            && parent.filter(PackageFolders::hasBuildFile).isPresent();
    return ofSourceSet || underSrc || besideBuild || folder.hasFile("module-info.java");
  }

  private static boolean hasBuildFile(Directory folder) {
    return Stream.of("pom.xml", "build.xml", "build.gradle", "build.gradle.kts")
        .anyMatch(folder::hasFile);
  }
}
