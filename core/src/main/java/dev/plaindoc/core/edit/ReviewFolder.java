package dev.plaindoc.core.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.resolve.LinkedProject;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The folder of a project in which proposals wait for a decision. */
final class ReviewFolder {
  private static final String ENDING = ".diff";

  private final LinkedProject project;
  private final Path folder;

  ReviewFolder(LinkedProject project) {
    this.project = project;
    this.folder =
        project
            .settings()
            .projectFolder()
            .orElseThrow(
                () ->
                    SourceEditor.wrong(
                        "", "proposals are kept in the project folder, and none is given"))
            .resolve("Review");
  }

  Proposal save(ReviewFile content) throws IOException {
    Path file = folder.resolve(content.id() + ENDING);
    if (!Files.exists(file)) {
      TextFile.write(file, content.text.getBytes(UTF_8));
    }
    return new ProposedEdit(project, content.id(), content, file);
  }

  List<Proposal> pending() throws IOException {
    List<Proposal> proposals = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName());
          ReviewFile content = new ReviewFile(TextFile.read(file).text());
          proposals.add(
              new ProposedEdit(
                  project, name.substring(0, name.length() - ENDING.length()), content, file));
        }
      }
    }
    proposals.sort(Comparator.comparing(Proposal::id));
    return proposals;
  }
}
