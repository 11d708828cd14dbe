package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.syntax.CompiledLanguages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A project as parsing leaves it.
 *
 * @param content the files, sorted by input folder and path, with those that have no topics but
 *     take part in a module
 */
public record SourceProject(
    Project project,
    CompiledLanguages syntaxes,
    List<SourceFile> content,
    List<Diagnostic> diagnostics)
    implements ParsedProject {
  @Override
  public List<ParsedFile> files() {
    return content.stream().filter(this::isListed).<ParsedFile>map(file -> file).toList();
  }

  /** Returns whether a file has topics or gets a listing. */
  public boolean isListed(SourceFile file) {
    return !file.content().isEmpty() || project.hasSourceView();
  }

  @Override
  public ParsedProject withFiles(List<ParsedFile> files) {
    List<SourceFile> parsed = new ArrayList<>(content);
    parsed.removeIf(this::isListed);
    for (ParsedFile file : files) {
      if (!(file instanceof SourceFile known)) {
        throw new IllegalArgumentException("not made by parsing: " + file.path());
      }
      // A file from another project may name an input folder that this one lacks.
      parsed.add(
          known.input() < project.inputs().size()
              ? known
              : SourceFile.of(
                  -1,
                  known.path(),
                  known.syntax(),
                  known.title(),
                  known.content(),
                  known.connections()));
    }
    parsed.sort(Comparator.comparingInt(SourceFile::input).thenComparing(SourceFile::path));
    return new SourceProject(project, syntaxes, parsed, diagnostics);
  }
}
