package dev.plaindoc.cli;

import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.internal.storage.pack.PackWriter;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.Git;
import java.util.Set;
import java.io.ByteArrayOutputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Documents a copy of the sample in the usual ways, so that Java can record the classes that they
 * load. The launcher runs it once for an installation, in an empty folder.
 */
final class TrainingRun {
  /** What most repositories have and the sample lacks. Each loads a library of its own. */
  private static final Map<String, String> USUAL_FILES =
      Map.of(
          ".gitignore", "/target\n*.class\n",
          "package.json", "{\"name\": \"shop\", \"main\": \"web/basket.js\"}",
          "pyproject.toml", "[project]\nname = \"stock\"\n",
 "pom.xml", "<project><artifactId>shop</artifactId></project>",
 "mkdocs.yml", "site_name: Shop\nnav:\n  - first-sale.md\n");

  private TrainingRun() {}

  /** Takes the folder of the sample, and one to write the results into. */
  public static void main(String[] words) throws IOException, GitAPIException {
    Path sample = Path.of(words[0]);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = sample.relativize(file).toAbsolutePath();
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
      }
    }
    for (Map.Entry<String, String> file : USUAL_FILES.entrySet()) {
      Files.writeString(Path.of(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    commitAll(); String work = words[1];
    List<String> ofFiles = List.of("-i", ".", "-o", "HTML", work + "/files", "-p", work);
    List<String> ofLibrary = List.of("--api", ".", "-o", "HTML", work + "/library");
    List<String> bare = List.of("-o", "HTML", work + "/bare");
    for (List<String> command : List.of(ofFiles, ofFiles, ofLibrary, bare, List.of("check"))) {
      Main.run(command, Terminal.ofProcess(), Map.of("XDG_CACHE_HOME", work + "/cache"));
    }
  }

/** Makes the folder look like a clone: a remote, an index, and a commit in a pack. */
  private static void commitAll() throws IOException, GitAPIException {
    try (Git git = Git.init().setDirectory(new File(".")).call();
        PackWriter pack = new PackWriter(git.getRepository());
        ObjectInserter objects = git.getRepository().newObjectInserter()) {
      StoredConfig config = git.getRepository().getConfig();
      config.setString("remote", "origin", "url", "https://github.com/example/shop");
      config.save();
      git.add().addFilepattern(".").call();
      ObjectId commit = git.commit().setMessage("Open").setSign(false).setNoVerify(true).call();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pack.preparePack(NullProgressMonitor.INSTANCE, Set.of(commit), Set.of());
      pack.writePack(NullProgressMonitor.INSTANCE, NullProgressMonitor.INSTANCE, bytes);
      objects.newPackParser(new ByteArrayInputStream(bytes.toByteArray())).parse(null);
    }
  }
}
