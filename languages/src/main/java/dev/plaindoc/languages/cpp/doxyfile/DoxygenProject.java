package dev.plaindoc.languages.cpp.doxyfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the project that a Doxyfile describes. */
final class DoxygenProject {
  private DoxygenProject() {}

  /** Returns the project, which has no output yet. */
  static Project of(Doxyfile settings) {
    DoxyfileRepository checkout = settings.checkout();
    Project.Builder project =
        Project.builder().doxyfile(checkout.shown(settings.files().get(0))).apiOnly(true);
    roots(settings).forEach(root -> project.input(checkout.shown(root)));
    project.site(site(settings)).macros(settings.list("PREDEFINED"));
    project.imageFolders(settings.folders("IMAGE_PATH").stream().map(checkout::shown).toList());
    project.documentedOnly(settings.isOn("HIDE_UNDOC_MEMBERS") && !settings.isOn("EXTRACT_ALL"));
    project.sourceView(settings.isOn("SOURCE_BROWSER"));
    boolean all = settings.isOn("EXTRACT_PRIVATE") || settings.isOn("EXTRACT_STATIC");
    project.visibility(
        all
            ? Visibility.PRIVATE
            : settings.isOn("EXTRACT_PACKAGE") ? Visibility.INTERNAL : Visibility.PROTECTED);
    if (settings.text("TAB_SIZE").matches("[1-9]|1[0-6]")) {
      project.tabWidth(Integer.parseInt(settings.text("TAB_SIZE")));
    }
    Encoding.charsetNamed(settings.text("INPUT_ENCODING"))
        .filter(charset -> !charset.equals(UTF_8))
        .ifPresent(charset -> project.encodings(List.of(Encoding.builder(charset).build())));
    for (String entry : settings.list("TAGFILES")) {
      int sign = entry.indexOf('=');
      Path tags = sign < 0 ? null : settings.locate(entry.substring(0, sign).strip());
      if (tags != null) {
        project.inventory(checkout.shown(tags), entry.substring(sign + 1).strip());
      }
    }
    return project.build();
  }

  private static Site site(Doxyfile settings) {
    Site.Builder site = Site.builder();
    String name = settings.text("PROJECT_NAME");
    site.title(
        ((name.isEmpty() ? String.valueOf(settings.top().getFileName()) : name)
                + " "
                + settings.text("PROJECT_NUMBER"))
            .strip());
    if (!settings.text("PROJECT_BRIEF").isEmpty()) {
      site.subtitle(settings.text("PROJECT_BRIEF"));
    }
    settings.paths("USE_MDFILE_AS_MAINPAGE").stream()
        .filter(settings.checkout()::isFile)
        .findFirst()
        .ifPresent(page -> site.homePage(settings.checkout().shown(page)));
    return site.build();
  }

  /** Returns the Doxyfile's inputs or, if none exists, the public headers and the guides. */
  static List<Path> inputsOf(Doxyfile settings) {
    if (!settings.lacksItsInputs()) {
      return settings.list("INPUT").isEmpty() ? List.of(settings.base()) : settings.paths("INPUT");
    }
    Path headers = settings.top().resolve("include");
    return settings.checkout().isFolder(headers) && !settings.base().equals(settings.top())
        ? List.of(headers, settings.base())
        : List.of(settings.top());
  }

  /**
   * Returns the input folders: one that holds the project's sources, examples and headers, and one
   * for each input elsewhere in the repository.
   */
  private static List<Path> roots(Doxyfile settings) {
    Set<Path> others = new LinkedHashSet<>();
    Path common = null;
    List<Path> all = new ArrayList<>(inputsOf(settings));
    Stream.of("EXAMPLE_PATH", "INCLUDE_PATH")
        .flatMap(key -> settings.paths(key).stream())
        .filter(path -> path.startsWith(settings.top()))
        .forEach(all::add);
    for (Path path : all) {
      Path folder = settings.checkout().isFolder(path) ? path : requireNonNull(path.getParent());
      if (!folder.startsWith(settings.top())) {
        others.add(folder);
        continue;
      }
      common = common == null ? folder : common;
      while (!folder.startsWith(common)) {
        common = requireNonNull(common.getParent());
      }
    }
    return Stream.concat(Stream.ofNullable(common), others.stream()).toList();
  }
}
