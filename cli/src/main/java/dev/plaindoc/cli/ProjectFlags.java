package dev.plaindoc.cli;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the command line's flags to a project. A flag replaces the project's settings of its
 * kind, but adds to its exclusions: leaving one folder out must not publish another.
 */
final class ProjectFlags {
  private static final String DEFAULT_OUTPUT = "plaindoc-out";

  private final Arguments arguments;
  private final List<Path> sources = new ArrayList<>();
  private @Nullable Path projectFolder;
  private @Nullable Path doxyfile;

  /**
   * Sorts the bare folders: the one with a {@code Project.txt} is the project, others are sources.
   */
  ProjectFlags(Arguments arguments) {
    this.arguments = arguments;
    if (arguments.has(Flag.PROJECT)) {
      projectFolder = Arguments.path(arguments.value(Flag.PROJECT));
    }
    for (String word : arguments.all(Flag.INPUT)) {
      sources.add(Arguments.path(word));
    }
    for (String word :
        arguments.command().takesFolders() ? arguments.operands() : List.<String>of()) {
      Path path = Arguments.path(word);
      if (projectFolder == null && ConfigFiles.isProjectFile(path)) {
        projectFolder = path.resolveSibling(".").normalize();
      } else if (ConfigFiles.isDoxyfile(path)) {
        doxyfile = path;
      } else if (projectFolder == null
          && (arguments.has(Flag.INPUT) || ConfigFiles.isProjectFolder(path))) {
        projectFolder = path;
      } else if (arguments.has(Flag.INPUT)) {
        throw new UsageException("\"" + word + "\" belongs to no flag; see plaindoc --help");
      } else {
        sources.add(path);
      }
    }
  }

  Optional<Path> doxyfile() {
    return Optional.ofNullable(doxyfile);
  }

  /** With no folder named at all, a {@code Project.txt} in the working folder counts. */
  Optional<Path> projectFolder() {
    boolean here =
        projectFolder == null && sources.isEmpty() && ConfigFiles.isProjectFolder(Path.of("."));
    return here ? Optional.of(Path.of(".")) : Optional.ofNullable(projectFolder);
  }

  Project applyTo(Project base, Terminal terminal) {
    Project.Builder project = base.toBuilder();
    List<Input> inputs = sources.isEmpty() ? base.inputs() : inputs(base);
    project.inputs(inputs).outputs(outputs(base));
    project.site(withSiteFlags(base.site()));
    if (arguments.has(Flag.CACHE)) {
      project.cacheFolder(Arguments.path(arguments.value(Flag.CACHE)));
    }
    exclusions(base, inputs, project, terminal);
    images(project);
    options(project);
    for (String option : arguments.all(Flag.OPTION)) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2 || parts[0].indexOf('.') < 1) {
        throw new UsageException(
            "--option takes FORMAT.NAME=VALUE, such as PDF.paper=Letter, not \"" + option + "\"");
      }
      project.option(parts[0], parts[1]);
    }
    project.macros(
        Stream.concat(
                base.macros().stream(),
                arguments.all(Flag.DEFINE).stream().map(ProjectFlags::unquoted))
            .toList());
    return withSourceLinks(project.build());
  }

  Project withSourceLinks(Project project) {
    if (!arguments.has(Flag.SOURCE_LINK)) {
      return project;
    }
    String template = arguments.value(Flag.SOURCE_LINK);
    return project.toBuilder()
        .inputs(project.inputs().stream().map(input -> linked(input, template)).toList())
        .build();
  }

  /** A macro may be copied from a Doxyfile, where quotes only hold its words together. */
  private static String unquoted(String macro) {
    return macro.replaceFirst("^([^=]*=)\"(.*)\"$", "$1$2");
  }

  private List<Input> inputs(Project base) {
    List<Input> inputs = new ArrayList<>();
    for (Path source : sources) {
      Input input = Input.builder(source).build();
      for (Input configured : base.inputs()) {
        input = same(configured.folder(), source) ? configured : input;
      }
      inputs.add(input);
    }
    return inputs;
  }

  private List<Output> outputs(Project base) {
    List<String> words = arguments.all(Flag.OUTPUT);
    List<Output> outputs = new ArrayList<>(words.isEmpty() ? base.outputs() : List.of());
    for (int i = 0; i < words.size(); i += 2) {
      Path folder = Arguments.path(words.get(i + 1));
      Output.Builder output = Output.builder(words.get(i), folder);
      for (Output configured : base.outputs()) {
        if (same(configured.folder(), folder)) {
          output.site(configured.site());
        }
      }
      outputs.add(output.build());
    }
    if (outputs.isEmpty()) {
      outputs.add(Output.builder("HTML", Path.of(DEFAULT_OUTPUT)).build());
    }
    if (arguments.command() == Command.IMPORT) {
      // Edited Markdown pages inside a source folder are no guides.
      List<String> operands = arguments.operands();
      outputs.add(Output.builder(operands.get(0), Arguments.path(operands.get(1))).build());
    }
    for (int i = 0; i < outputs.size(); i++) {
      outputs.set(i, outputs.get(i).toBuilder().site(withSiteFlags(outputs.get(i).site())).build());
    }
    return outputs;
  }

  private Site withSiteFlags(Site site) {
    Site.Builder changed = site.toBuilder();
    if (arguments.has(Flag.STYLE)) {
      changed.styles(arguments.all(Flag.STYLE));
    }
    if (arguments.has(Flag.TITLE)) {
      changed.title(arguments.value(Flag.TITLE));
    }
    if (arguments.has(Flag.SUBTITLE)) {
      changed.subtitle(arguments.value(Flag.SUBTITLE));
    }
    if (arguments.has(Flag.HOME_PAGE)) {
      changed.homePage(Arguments.path(arguments.value(Flag.HOME_PAGE)));
    }
    return changed.build();
  }

  /**
   * Gives an input the link template from the flag. There, a file's path is relative to the working
   * folder, so that one template serves all inputs.
   */
  private static Input linked(Input input, String template) {
    Path here = Path.of("").toAbsolutePath();
    Path folder = input.folder().toAbsolutePath().normalize();
    String prefix =
        folder.startsWith(here) && !folder.equals(here)
            ? here.relativize(folder).toString().replace('\\', '/') + "/"
            : "";
    return input.toBuilder()
        .linkTemplate(template.replace("{File}", prefix.replace(" ", "%20") + "{File}"))
        .build();
  }

  private static boolean same(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private void exclusions(
      Project base, List<Input> inputs, Project.Builder project, Terminal terminal) {
    List<Path> paths = new ArrayList<>(base.excludedPaths());
    List<String> patterns = new ArrayList<>(base.excludedPatterns());
    patterns.addAll(arguments.all(Flag.EXCLUDE_PATTERN));
    for (String word : arguments.all(Flag.EXCLUDE)) {
      if (word.indexOf('*') >= 0 || word.indexOf('?') >= 0) {
        patterns.add(fromInput(word.replace('\\', '/'), inputs));
        continue;
      }
      Path path = Arguments.path(word);
      paths.add(path);
      if (!Files.exists(path)) {
        terminal.show(List.of(Diagnostic.warning("config", word, 0, "-xi finds nothing here")));
      }
    }

    project.excludedPatterns(patterns).excludedPaths(paths);
  }

  /** Converts a glob relative to the working folder into a pattern relative to its input folder. */
  private static String fromInput(String glob, List<Input> inputs) {
    int wildcard = glob.replace('?', '*').indexOf('*');
    int slash = glob.lastIndexOf('/', wildcard);
    if (slash < 0) {
      return glob;
    }
    Path fixed = Arguments.path(glob.substring(0, slash + 1)).toAbsolutePath().normalize();
    for (Input input : inputs) {
      Path folder = input.folder().toAbsolutePath().normalize();
      if (fixed.startsWith(folder)) {
        return folder.relativize(fixed).toString().replace('\\', '/') + glob.substring(slash);
      }
    }
    return glob;
  }

  private void images(Project.Builder project) {
    if (!arguments.has(Flag.IMAGES)) {
      return;
    }
    List<Path> folders = new ArrayList<>();
    List<String> relative = new ArrayList<>();
    for (String word : arguments.all(Flag.IMAGES)) {
      if (word.startsWith("*/") || word.startsWith("*\\")) {
        relative.add(word.substring(2).replace('\\', '/'));
      } else {
        folders.add(Arguments.path(word));
      }
    }
    project.imageFolders(folders).relativeImageFolders(relative);
  }

  private void options(Project.Builder project) {
    if (arguments.has(Flag.ENCODING)) {
      Optional<Charset> charset = Encoding.charsetNamed(arguments.value(Flag.ENCODING));
      if (charset.isEmpty()) {
        throw arguments.wrongValue(
            Flag.ENCODING, "a character set such as UTF-8, Shift_JIS or 1251");
      }
      project.encodings(List.of(Encoding.builder(charset.get()).build()));
    }
    if (arguments.has(Flag.TAB_WIDTH)) {
      project.tabWidth(arguments.number(Flag.TAB_WIDTH, 1, 64));
    }
    if (arguments.has(Flag.VISIBILITY)) {
      project.visibility(arguments.choice(Flag.VISIBILITY, Visibility.values()));
    }
    if (arguments.has(Flag.HIGHLIGHT)) {
      project.highlighting(arguments.choice(Flag.HIGHLIGHT, Project.Highlighting.values()));
    }
    if (arguments.has(Flag.API)) {
      project.apiOnly(true);
    }
    if (arguments.has(Flag.DOCUMENTED_ONLY)) {
      project.documentedOnly(true);
    }
    if (arguments.has(Flag.SOURCE_VIEW)) {
      project.sourceView(true);
    }
    arguments.all(Flag.OLD_SITE).forEach(site -> project.oldSite(Arguments.path(site)));
    List<String> inventories = arguments.all(Flag.INVENTORY);
    for (int i = 0; i < inventories.size(); i += 2) {
      project.inventory(Arguments.path(inventories.get(i)), inventories.get(i + 1));
    }
    if (arguments.has(Flag.PLAIN_COMMENTS)) {
      project.plainComments(true);
    }
    if (arguments.has(Flag.NO_AUTO_GROUP)) {
      project.autoGroups(false);
    }
    if (arguments.has(Flag.ONLY_FILE_TITLES)) {
      project.onlyFileTitles(true);
    }
  }
}
