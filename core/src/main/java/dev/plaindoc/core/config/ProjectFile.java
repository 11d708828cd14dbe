package dev.plaindoc.core.config;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code Project.txt}. */
public final class ProjectFile {
  private static final String ENTRIES =
      "Title,Subtitle,Copyright,Timestamp,Style,Home Page,Source Folder,Name,Encoding,Repository,"
          + "Branch,Link Template,Ignore Source Folder,Ignore Source Folder Pattern,Image Folder,"
          + "HTML Output Folder,Tab Width,Documented Only,API Only,Skip Ignored Files,"
          + "Auto Group,Only File Titles,"
          + "Plain Comments,Visibility,Highlight,Source View,Inventory,Old Site,Files,Hide Name,"
          + "Option";
  private static final int WIDEST_TAB = 64;

  private final Path folder;
  private final Project.Builder project;
  private final Site.Builder site = Site.builder();
  private final List<SourceFolder> sources = new ArrayList<>();
  private final Map<Output.Builder, Site.Builder> outputs = new LinkedHashMap<>();
  private final List<Path> excludedPaths = new ArrayList<>();
  private final List<String> excludedPatterns = new ArrayList<>();
  private final List<String> hiddenNames = new ArrayList<>();
  private final List<Path> imageFolders = new ArrayList<>();
  private final List<String> relativeImageFolders = new ArrayList<>();
  private final List<Encoding> encodings = new ArrayList<>();

  /** The source folder that the next lines describe. */
  private @Nullable SourceFolder source;

  /** What a title or a style belongs to: the project, or the output folder above it. */
  private Site.Builder presented = site;

  private ProjectFile(Path folder) {
    this.folder = folder;
    this.project = Project.builder().projectFolder(folder);
  }

  /**
   * Returns the project that a folder describes. Without the file it has only its folder.
   *
   * @throws dev.plaindoc.api.ConfigException with every error in the file
   */
  public static Project read(Path projectFolder) {
    List<Diagnostic> problems = new ArrayList<>();
    ProjectFile reader = new ProjectFile(projectFolder);
    for (Setting setting :
        ConfigFile.read(projectFolder, ConfigFile.PROJECT, problems).settings(false)) {
      try {
        reader.entry(setting);
      } catch (InvalidPathException invalid) {
        setting.error("\"" + setting.value() + "\" is not a valid path: " + invalid.getReason());
      }
    }
    Project project = reader.finish();
    ConfigFile.failOnErrors(problems);
    return project;
  }

  /** Returns the warnings about the file's encoding, which a {@link Project} cannot carry. */
  static List<Diagnostic> warnings(Path projectFolder) {
    List<Diagnostic> problems = new ArrayList<>();
    ConfigFile.read(projectFolder, ConfigFile.PROJECT, problems);
    problems.removeIf(problem -> problem.severity() == Diagnostic.Severity.ERROR);
    return problems;
  }

  private void entry(Setting setting) {
    if (setting.key().isEmpty()) {
      setting.reject(ConfigText.split(ENTRIES, ','));
    } else if (setting.key().equals("encoding")) {
      encoding(setting);
    } else if (SourceFolder.describes(setting)) {
      if (source == null) {
        setting.error("\"" + setting.name() + "\" must follow a Source Folder line");
      } else if (setting.requireValue()) {
        source.read(setting);
      }
    } else if (!presentation(setting)) {
      source = null;
      presented = site;
      if (!option(setting) && !folder(setting)) {
        setting.reject(ConfigText.split(ENTRIES, ','));
        // A mistyped heading must not make an error of every line under it.
        source = new SourceFolder(folder, 0);
      }
    }
  }

  private boolean presentation(Setting setting) {
    String text = ConfigText.withSymbols(setting.value());
    switch (setting.key()) {
      case "title" -> presented.title(text);
      case "subtitle", "sub title" -> presented.subtitle(text);
      case "copyright", "footer" -> presented.footer(text);
      case "timestamp", "time stamp" -> presented.timestamp(setting.value());
      case "style", "styles" -> presented.styles(styles(setting));
      case "home page", "homepage" -> presented.homePage(path(folder, setting.value()));
      default -> {
        return false;
      }
    }
    setting.requireValue();
    return true;
  }

  /**
   * Returns the styles that a setting names. Natural Docs 2 takes one, whose name may have spaces;
   * otherwise spaces separate several.
   */
  private List<String> styles(Setting setting) {
    String whole = setting.value();
    boolean single =
        Files.exists(path(folder, whole)) || Files.exists(path(folder, whole + ".css"));
    return single ? List.of(whole) : List.of(setting.words());
  }

  private boolean option(Setting setting) {
    switch (setting.key()) {
      case "tab width", "tab length" -> {
        int width = number(setting.value());
        if (width < 1 || width > WIDEST_TAB) {
          setting.error("\"" + setting.value() + "\" is not a tab width from 1 to " + WIDEST_TAB);
        } else {
          project.tabWidth(width);
        }
      }
      case "documented only" -> project.documentedOnly(setting.isYes());
      case "auto group", "auto-group", "autogroup" -> project.autoGroups(setting.isYes());
      case "api only" -> project.apiOnly(setting.isYes());
      case "option" -> {
        String[] parts = setting.value().split("\\s*=\\s*", 2);
        if (parts.length == 2 && parts[0].indexOf('.') > 0) {
          project.option(parts[0], parts[1]);
        } else {
          setting.error("Option takes FORMAT.NAME=VALUE, such as PDF.paper=Letter");
        }
      }
      case "skip ignored files" -> project.skipIgnoredFiles(setting.isYes());
      case "only file titles" -> project.onlyFileTitles(setting.isYes());
      case "plain comments" -> project.plainComments(setting.isYes());
      case "visibility" -> project.visibility(setting.choice(Visibility.values()));
      case "highlight" -> project.highlighting(setting.choice(Project.Highlighting.values()));
      case "source view" -> project.sourceView(setting.isYes());
      case "old site" -> project.oldSite(path(folder, setting.value()));
      case "inventory" -> {
        int space = setting.value().lastIndexOf(' ');
        if (space < 0) {
          setting.error("\"" + setting.name() + "\" needs a file, and the URL of its site");
        } else {
          project.inventory(
              path(folder, setting.value().substring(0, space).trim()),
              setting.value().substring(space + 1));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean folder(Setting setting) {
    List<String> words = ConfigText.split(setting.key());
    int number = Math.max(0, number(words.get(words.size() - 1)));
    String key =
        String.join(" ", words.subList(0, words.size() - (number > 0 ? 1 : 0)))
            .replace("ignored ", "ignore ")
            .replace("directory", "folder");
    String value = setting.value().replace('\\', '/');
    switch (key) {
      case "source folder", "input folder" -> {
        source = new SourceFolder(path(folder, value), number);
        for (SourceFolder other : sources) {
          if (number > 0 && other.number() == number) {
            setting.error("two source folders have the number " + number);
          }
        }
        sources.add(source);
      }
      case "ignore source folder", "ignore source file" -> excludedPaths.add(path(folder, value));
      case "ignore source folder pattern", "ignore source pattern" -> excludedPatterns.add(value);
      case "hide name" -> hiddenNames.add(setting.value());
      case "image folder", "images folder" -> {
        if (value.startsWith("*/")) {
          relativeImageFolders.add(value.substring(2));
        } else {
          imageFolders.add(path(folder, value));
        }
      }
      default -> {
        if (!key.endsWith(" output folder")) {
          return false;
        }
        presented = Site.builder();
        String format = ConfigText.split(setting.name()).get(0);
        outputs.put(Output.builder(format, path(folder, value)), presented);
      }
    }
    setting.requireValue();
    return true;
  }

  /** Reads {@code NAME [folder] [*.ext]}. */
  private void encoding(Setting setting) {
    if (!setting.requireValue()) {
      return;
    }
    String name = setting.words()[0];
    Optional<Charset> charset = Encoding.charsetNamed(name);
    if (charset.isEmpty()) {
      setting.error(ConfigText.unknown("encoding", name, Charset.availableCharsets().keySet()));
      return;
    }
    Encoding.Builder rule = Encoding.builder(charset.get());
    String place = setting.value().substring(name.length()).trim();
    int star = place.lastIndexOf("*.");
    if (star >= 0) {
      if (!place.endsWith("*.*")) {
        rule.extension(LanguageTable.bare(place.substring(star)));
      }
      place = place.substring(0, star).trim();
    }
    if (source != null) {
      rule.folder(path(source.folder(), place));
    } else if (!place.isEmpty()) {
      rule.folder(path(folder, place));
    }
    encodings.add(rule.build());
  }

  private static Path path(Path base, String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    String bare = quoted ? text.substring(1, text.length() - 1) : text;
    return base.resolve(bare.replace('\\', '/')).normalize();
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }

  private Project finish() {
    List<Input> inputs = new ArrayList<>();
    for (SourceFolder each : sources) {
      inputs.add(each.finish());
    }
    List<Output> built = new ArrayList<>();
    for (Map.Entry<Output.Builder, Site.Builder> output : outputs.entrySet()) {
      built.add(output.getKey().site(output.getValue().build()).build());
    }
    return project
        .inputs(inputs)
        .outputs(built)
        .site(site.build())
        .excludedPaths(excludedPaths)
        .excludedPatterns(excludedPatterns)
        .hiddenNames(hiddenNames)
        .imageFolders(imageFolders)
        .relativeImageFolders(relativeImageFolders)
        .encodings(encodings)
        .build();
  }
}
