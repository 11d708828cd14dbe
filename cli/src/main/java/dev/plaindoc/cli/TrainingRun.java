package dev.plaindoc.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/**
 * Documents a copy of the sample in the usual ways, so that Java can record the classes that they
 * load. The launcher runs it once for an installation, in an empty folder.
 */
final class TrainingRun {
  /** What most repositories have and the sample lacks. Each loads a library of its own. */
  private static final Map<String, String> USUAL_FILES =
      Map.of(
          ".git/HEAD",
          "ref: refs/heads/main\n",
          ".git/config",
          "[remote \"origin\"]\nurl = https://github.com/example/shop\n",
          ".git/objects/pack/.keep",
          "",
          ".gitignore",
          "/target\n*.class\n",
          "package.json",
          "{\"name\": \"shop\", \"main\": \"web/basket.js\"}",
          "pyproject.toml",
          "[project]\nname = \"stock\"\n",
          "tsconfig.json",
          "{\"compilerOptions\": {\"baseUrl\": \".\", \"paths\": {\"@/*\": [\"web/*\"]}}}",
          "Cargo.toml",
          "[package]\nname = \"labels\"\n[lib]\npath = \"labels/lib.rs\" # The root.\n[dependencies]\nlog = \"0.4\"\n",
          "pom.xml",
          "<project><artifactId>shop</artifactId></project>",
          "mkdocs.yml",
          "site_name: Shop\nnav:\n  - first-sale.md\n");

  private TrainingRun() {}

  /** Takes the folder of the sample, and one to write the results into. */
  public static void main(String[] words) throws IOException {
    Path sample = Path.of(words[0]);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = sample.relativize(file).toAbsolutePath();
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
      }
    }
    for (Map.Entry<String, String> file : USUAL_FILES.entrySet()) {
      Path path = Path.of(file.getKey()).toAbsolutePath();
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    String work = words[1];
    List<String> ofFiles = List.of("-i", ".", "-o", "HTML", work + "/files", "-p", work);
    List<String> ofLibrary = List.of("--api", ".", "-o", "HTML", work + "/library");
    List<String> bare = List.of("-o", "HTML", work + "/bare");
    Consumer<List<String>> run =
        command ->
            Main.run(command, Terminal.ofProcess(), Map.of("XDG_CACHE_HOME", work + "/cache"));
    // The engine opens the repository first, since it sets JGit up.
    List.of(ofFiles, ofFiles, ofLibrary, List.of("check")).forEach(run);
    commitAll();
    run.accept(bare);
  }

  /**
   * Makes the folder look like a clone: an index, and a commit in a pack. JGit's commands are no
   * use here, since they obey {@code GIT_DIR} and run the user's hooks.
   */
  private static void commitAll() throws IOException {
    try (Repository git = new FileRepositoryBuilder().setWorkTree(new File(".")).build();
        PackWriter pack = new PackWriter(git);
        ObjectInserter objects = git.newObjectInserter()) {

      DirCacheEntry readme = new DirCacheEntry("README.md");
      readme.setFileMode(FileMode.REGULAR_FILE);
      readme.setObjectId(
          objects.insert(Constants.OBJ_BLOB, Files.readAllBytes(Path.of("README.md"))));
      DirCacheBuilder index = git.lockDirCache().builder();
      index.add(readme);
      index.commit();
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(index.getDirCache().writeTree(objects));
      commit.setAuthor(new PersonIdent("", ""));
      commit.setCommitter(commit.getAuthor());
      RefUpdate head = git.updateRef(Constants.HEAD);
      head.setNewObjectId(objects.insert(commit));
      head.update();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pack.preparePack(NullProgressMonitor.INSTANCE, Set.of(head.getNewObjectId()), Set.of());
      pack.writePack(NullProgressMonitor.INSTANCE, NullProgressMonitor.INSTANCE, bytes);
      objects.newPackParser(new ByteArrayInputStream(bytes.toByteArray())).parse(null);
    }
  }
}
