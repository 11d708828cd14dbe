package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Hierarchy;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words what resolving has found wrong with a project as a whole. */
record ModelProblems(
    ResolvedModel model, ModelQueries tracked, ProjectFiles files, Project settings) {
  private static final int MOST_FOLDERS_NAMED = 5;

  List<Diagnostic> all() {
    List<Diagnostic> problems = new ArrayList<>();
    for (Hierarchy.Cycle cycle : model.library().hierarchy().cycles()) {
      TopicShape type = cycle.type();
      String message = type.title() + " inherits from itself by way of " + cycle.parent().title();
      SourceTopic place = tracked.text(type);
      problems.add(
          Diagnostic.warning(
                  "inheritance-cycle", files.shownPath(type.file()), place.line(), message)
              .withColumn(place.column()));
    }
    model
        .library()
        .surface()
        .lostExports()
        .forEach(
            (module, name) -> {
              String message =
                  "the export "
                      + name
                      + " is left out, since it passes through over "
                      + ExportGraph.DEEPEST
                      + " re-exports";
              problems.add(
                  Diagnostic.warning("limit", files.shownPath(module.topic().file()), 0, message));
            });
    if (!settings.inputs().isEmpty() && !hasContent()) {
      problems.add(Diagnostic.warning("nothing-found", "", 0, whyEmpty()));
    }
    return problems;
  }

  /** Guides alone are content in a file site, whose user has chosen the folder. */
  private boolean hasContent() {
    for (DefinedFile file : model.library().definitions().files()) {
      boolean counts =
          file.isCode()
              ? file.topics().stream().anyMatch(this::isContent)
              : !settings.isApiOnly() && !file.path().toLowerCase(Locale.ROOT).startsWith("readme");
      if (counts) {
        return true;
      }
    }
    return false;
  }

  private boolean isContent(TopicShape topic) {
    return !settings.isApiOnly()
        || (topic.isDeclaration()
            && model.library().modules().describedBy(topic) == null
            && model.library().surface().isPublic(topic));
  }

  private String whyEmpty() {
    List<Input> inputs = settings.inputs();
    String folders =
        inputs.stream()
                .limit(MOST_FOLDERS_NAMED)
                .map(input -> input.folder().toString())
                .map(folder -> folder.equals(".") ? "this folder" : folder)
                .collect(Collectors.joining(", "))
            + (inputs.size() > MOST_FOLDERS_NAMED
                ? " and " + (inputs.size() - MOST_FOLDERS_NAMED) + " more"
                : "");
    long code = model.library().definitions().files().stream().filter(DefinedFile::isCode).count();
    if (code > 0) {
      return "no public declaration was found in the "
          + code
          + " source files of "
          + folders
          + "; see that the library exports something, or get a page for each file with plaindoc SOURCE";
    }
    return "no declaration was found in "
        + folders
        + (settings.discovery().isPresent()
            ? "; name the sources with plaindoc --api SOURCE, and see"
            : "; see")
        + " that git does not ignore them, that they are in a known language, and that -do and --visibility leave something";
  }
}
