package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.build.EditedPages;
import dev.plaindoc.core.resolve.LinkedProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves proposals for the edits in a folder of pages, and lets builds overwrite those pages again.
 */
final class FolderImport {
  private final LinkedProject project;
  private final ReviewFolder review;
  private final OutputBuilder builder;
  private final PageReader reader;
  private final CurrentSections current;
  private final Consumer<Diagnostic> problems;
  private final List<Proposal> proposals = new ArrayList<>();

  FolderImport(LinkedProject project, OutputBuilder builder, Consumer<Diagnostic> problems) {
    this.project = project;
    this.review = new ReviewFolder(project);
    this.builder = builder;
    this.reader = SourceEditor.readerOf(builder);
    this.current = new CurrentSections(project, builder, reader);
    this.problems = problems;
  }

  List<Proposal> run(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw SourceEditor.wrong(folder.toString(), "no such folder of pages");
    }
    try (EditedPages pages = new EditedPages(builder.format(), folder)) {
      Set<String> others = new TreeSet<>(pages.builtPaths());
      boolean holdsAny = !others.isEmpty();
      for (Page page : project.pages()) {
        String path = reader.path(page);
        holdsAny |= pages.holds(path);
        importPage(pages, path, page, others.remove(path));
      }
      for (String path : others) {
        importPage(pages, path, null, true);
      }
      if (!holdsAny) {
        warn(folder.toString(), "it holds none of this project's " + builder.format() + " pages");
      }
    }
    return proposals;
  }

  private void importPage(EditedPages pages, String path, @Nullable Page page, boolean built)
      throws IOException {
    byte[] content = pages.readIfChanged(path);
    if (content == null) {
      return;
    }
    String text = TextFile.of(content).text();
    List<Section> sections = reader.read(text);
    if (sections.stream().noneMatch(Section::isEdited)) {
      if (!built || sections.isEmpty()) {
        return;
      }
      warn(
          pages.shownPath(path),
          "it was edited outside the text of its topics, which cannot be imported; the next build replaces it and keeps a copy");
    }
    PageImport imported = new PageImport(project, current, pages.shownPath(path), problems);
    for (ReviewFile proposal : imported.read(page, text, sections)) {
      proposals.add(review.save(proposal));
    }
    if (imported.isComplete()) {
      pages.release(path, content, imported.undone());
    }
  }

  private void warn(String file, String message) {
    problems.accept(Diagnostic.warning("not-importable", file, 0, message));
  }
}
