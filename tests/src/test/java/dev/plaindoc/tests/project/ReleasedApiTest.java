package dev.plaindoc.tests.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.testing.Docs;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the API of the last release from the repository's history, and compares it with japicmp.
 * What that release's manual shows must still be there, unless the changelog gives an upgrade step.
 */
class ReleasedApiTest {
  private static final ObjectId RELEASE =
      ObjectId.fromString("2f6222df816630006fca126b17cc89386792816f");
  private static final String SOURCES = "api/src/main/java/dev";

  /** The interfaces that users implement. Any other may gain abstract methods. */
  private static final String IMPLEMENTED_BY_USERS =
      ".*\\.(Listener|MarkupVisitor|LanguageModule|DeclarationParser|TokenHook|PrototypeRules|LibraryRules"
          + "|OutputBuilder|Build|BuildContext\\$\\w+|PageReader.*)";

  @TempDir Path folder;

  @Test
  void nothingOfTheReleasedApiIsBroken() throws Exception {
    Path sources = checkOutRelease();
    assertThat(breaks(compile(sources, "released"), currentJar())).isEmpty();
  }

  @Test
  void aRemovedMethodThatTheManualShowsAndANewDutyAreNoticed() throws Exception {
    Path sources = checkOutRelease();
    Docs.write(folder, "docs/more.md", "Call `Page.withdrawn()`.");
    edit(
        sources.resolve("plaindoc/api/model/Page.java"),
        "String title();",
        "String title(); String withdrawn(); String neverShown();");
    edit(sources.resolve("plaindoc/api/output/PageReader.java"), "String revision();", "");
    assertThat(breaks(compile(sources, "altered"), currentJar()))
        .containsExactlyInAnyOrder(
            "dev.plaindoc.api.model.Page withdrawn: METHOD_REMOVED",
            "dev.plaindoc.api.output.PageReader$Section revision: METHOD_ADDED_TO_INTERFACE");
  }

  private static void edit(Path file, String old, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  private Path checkOutRelease() throws IOException {
    FileRepositoryBuilder builder =
        new FileRepositoryBuilder().findGitDir(Path.of("").toAbsolutePath().toFile());
    assumeTrue(builder.getGitDir() != null, "comparing with the release needs a git clone");
    try (Repository git = builder.build();
        RevWalk commits = new RevWalk(git);
        TreeWalk files = new TreeWalk(git)) {
      assumeTrue(
          git.getObjectDatabase().has(RELEASE),
          "comparing with the release needs the clone's history");
      files.addTree(commits.parseCommit(RELEASE).getTree());
      files.setRecursive(true);
      files.setFilter(PathFilterGroup.createFromStrings(SOURCES, "docs", "README.md"));
      while (files.next()) {
        Docs.write(
            folder,
            files.getPathString(),
            new String(git.open(files.getObjectId(0)).getBytes(), UTF_8));
      }
    }
    return folder.resolve(SOURCES);
  }

  private Path compile(Path sources, String name) throws Exception {
    Path classes = folder.resolve(name);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                home(Nullable.class).toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    run("javac", arguments.toArray(new String[0]));
    return pack(classes, name);
  }

  private Path currentJar() throws Exception {
    Path home = home(Plaindoc.class);
    return Files.isDirectory(home) ? pack(home, "current") : home;
  }

  private Path pack(Path classes, String name) {
    Path jar = folder.resolve(name + ".jar");
    run("jar", "cf", jar.toString(), "-C", classes.toString(), "dev");
    return jar;
  }

  private static Path home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Set<String> wordsIn(Path... files) throws IOException {
    Set<String> words = new HashSet<>();
    for (Path file : files) {
      words.addAll(List.of(Files.readString(file).split("\\W+")));
    }
    return words;
  }

  private List<String> breaks(Path before, Path after) throws IOException {
    Set<String> shown = wordsIn(folder.resolve("README.md"));
    try (Stream<Path> pages = Files.list(folder.resolve("docs"))) {
      shown.addAll(wordsIn(pages.filter(Files::isRegularFile).toArray(Path[]::new)));
    }
    String announced = Files.readString(Path.of("../CHANGELOG.md"));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(new JarArchiveComparatorOptions())
            .compare(
                new JApiCmpArchive(before.toFile(), "released"),
                new JApiCmpArchive(after.toFile(), "current"))) {
      String name = type.getFullyQualifiedName();
      String simple = name.replaceFirst(".*[.$]", "");
      if (!shown.contains(simple) && !name.matches(IMPLEMENTED_BY_USERS)) {
        continue;
      }
      addBreaks(name, "", type, breaks);
      for (JApiMethod method : type.getMethods()) {
        boolean promised =
            method.getChangeStatus() == JApiChangeStatus.NEW || shown.contains(method.getName());
        if (promised && !announced.contains("`" + simple + "." + method.getName() + "`")) {
          addBreaks(name, method.getName(), method, breaks);
        }
      }
      type.getConstructors().forEach(constructor -> addBreaks(name, "new", constructor, breaks));
      type.getFields().forEach(field -> addBreaks(name, field.getName(), field, breaks));
      type.getInterfaces()
          .forEach(parent -> addBreaks(name, parent.getFullyQualifiedName(), parent, breaks));
    }
    return breaks;
  }

  private static void addBreaks(
      String type, String member, JApiCompatibility element, List<String> breaks) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(
            change ->
                change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
                    || type.matches(IMPLEMENTED_BY_USERS))
        .forEach(change -> breaks.add(type + " " + member + ": " + change.getType()));
  }
}
