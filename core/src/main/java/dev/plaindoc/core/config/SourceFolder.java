package dev.plaindoc.core.config;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.project.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source folder of {@code Project.txt} with the lines that describe it. */
final class SourceFolder {
  private final Path folder;
  private final int number;
  private final Input.Builder input;
  private final List<String> patterns = new ArrayList<>();
  private @Nullable Setting repository;
  private @Nullable String branch;
  private @Nullable String template;

  SourceFolder(Path folder, int number) {
    this.folder = folder;
    this.number = number;
    this.input = Input.builder(folder).number(number);
  }

  static boolean describes(Setting setting) {
    return switch (setting.key()) {
      case "name", "files", "branch", "link template", "repository" -> true;
      default -> setting.key().endsWith(" repository");
    };
  }

  Path folder() {
    return folder;
  }

  int number() {
    return number;
  }

  void read(Setting setting) {
    switch (setting.key()) {
      case "name" -> input.name(setting.value());
      case "files" -> patterns.add(setting.value());
      case "branch" -> branch = setting.value();
      case "link template" -> {
        template = setting.value();
        if (!template.contains("{File}")) {
          setting.error("the link template \"" + template + "\" needs {File}");
        }
      }
      default -> repository = setting;
    }
  }

  Input finish() {
    input.includedPatterns(patterns);
    if (template != null) {
      input.linkTemplate(template.replace("{Branch}", requireNonNullElse(branch, "HEAD")));
    } else if (repository != null) {
      input.linkTemplate(templateOf(repository));
    }
    return input.build();
  }

  /** The URL is that of a repository, or of a folder in it as a browser shows it. */
  private String templateOf(Setting setting) {
    String url = setting.value();
    for (String ending : List.of("/", ".git")) {
      url = url.endsWith(ending) ? url.substring(0, url.length() - ending.length()) : url;
    }
    int path = url.indexOf('/', url.indexOf("//") + 2);
    String site = setting.key() + ConfigText.fold(path < 0 ? url : url.substring(0, path));
    String revision = requireNonNullElse(branch, "HEAD");
    if (site.contains("github") || site.contains("gitlab") || site.contains("gitee")) {
      String blob = site.contains("gitlab") ? "/-/blob/" : "/blob/";
      String base =
          url.contains("/tree/") ? url.replace("/tree/", "/blob/") : url + blob + revision;
      return base + "/{File}#L{LineNumber}";
    }
    if (site.contains("bitbucket")) {
      return (url.contains("/src/") ? url : url + "/src/" + revision)
          + "/{File}#lines-{LineNumber}";
    }
    if (site.contains("codeberg") || site.contains("gitea") || site.contains("forgejo")) {
      String base = url + "/src/branch/" + requireNonNullElse(branch, "main");
      return (url.contains("/src/") ? url : base) + "/{File}#L{LineNumber}";
    }
    setting.error(
        "the site of \""
            + url
            + "\" is unknown; add a Link Template, or name the site as in \"GitLab Repository\"");
    return url;
  }
}
