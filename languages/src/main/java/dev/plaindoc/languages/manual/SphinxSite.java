package dev.plaindoc.languages.manual;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the literal settings of Sphinx's {@code conf.py}, and follows the {@code toctree}s from its
 * root page.
 */
final class SphinxSite {
  static final String FILE = "conf.py";

  private static final Pattern TOCTREE =
      Pattern.compile("( *+)(?:\\.\\. toctree::|([`:]{3,}+)\\{toctree}) *+");
  private static final Pattern ENTRY = Pattern.compile("(?:(.*\\S) *<)?([^<>]++)>?");

  private final RepositoryFolder top;
  private final Set<String> placed = new HashSet<>();

  private SphinxSite(RepositoryFolder top) {
    this.top = top;
  }

  static boolean isConfig(Map<String, Object> settings) {
    return Stream.of(
            "project", "extensions", "master_doc", "root_doc", "html_theme", "source_suffix")
        .anyMatch(settings::containsKey);
  }

  static Optional<Contents> read(RepositoryFolder folder) {
    Map<String, Object> settings = Literals.assignments(folder.read(FILE).orElse(""));
    String root =
        TextValues.firstOf(
            Literals.text(settings.get("root_doc")),
            Literals.text(settings.get("master_doc")),
            "index");
    return isConfig(settings)
        ? Optional.of(new Contents(folder, contents(folder, root)))
        : Optional.empty();
  }

  /** Returns the index, the root page, and after them what that lists. */
  static List<Guide> contents(RepositoryFolder folder, String root) {
    SphinxSite site = new SphinxSite(folder);
    site.placed.addAll(List.of("index", root));
    List<Guide> guides = new ArrayList<>();
    for (String name : new LinkedHashSet<>(List.of("index", root))) {
      guides.addAll(Contents.entry("", folder, filesOf(name), List.of()));
    }
    guides.addAll(site.under(root, 0));
    return guides;
  }

  private static List<String> filesOf(String name) {
    return List.of(name + ".rst", name + ".md");
  }

  private List<Guide> under(String name, int depth) {
    String text =
        filesOf(name).stream().flatMap(file -> top.read(file).stream()).findFirst().orElse("");
    Lines lines = Lines.of(depth < Contents.DEEPEST && text.contains("toctree") ? text : "", 8);
    List<Guide> guides = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Matcher start = TOCTREE.matcher(lines.get(at));
      if (start.matches()) {
        int end = at + 1;
        while (end < lines.size()
            && (start.group(2) != null
                ? !lines.get(end).strip().startsWith(start.group(2))
                : lines.get(end).isEmpty()
                    || TextScans.indent(lines.get(end)) > start.group(1).length())) {
          end++;
        }
        guides.addAll(
            tree(lines.texts().subList(at + 1, end), name.replaceFirst("[^/]*$", ""), depth));
        at = end - 1;
      }
    }
    return guides;
  }

  private List<Guide> tree(List<String> lines, String folder, int depth) {
    List<Guide> guides = new ArrayList<>();
    String caption = "";
    for (String line : lines.stream().map(String::strip).toList()) {
      Matcher entry = ENTRY.matcher(line);
      if (line.matches(":?caption:.*")) {
        caption = line.replaceFirst(":?caption: *", "");
      } else if (entry.matches() && Contents.isOnTheWeb(entry.group(2))) {
        guides.add(Guide.link(requireNonNullElse(entry.group(1), entry.group(2)), entry.group(2)));
      } else if (entry.matches() && !entry.group(2).contains(":")) {
        String path =
            Manual.normalized((entry.group(2).startsWith("/") ? "" : folder) + entry.group(2))
                .substring(1)
                .replaceFirst("\\.(?:rst|md)$", "");
        for (String file :
            path.contains("*") ? top.find(path + ".{rst,md}") : List.of(path + ".rst")) {
          String name = file.replaceFirst("\\.\\w+$", "");
          if (placed.add(name)) {
            guides.addAll(
                Contents.entry(
                    requireNonNullElse(entry.group(1), ""),
                    top,
                    filesOf(name),
                    under(name, depth + 1)));
          }
        }
      }
    }
    // Sphinx shows only the captions of the root page in its menu.
    return Contents.entry(depth == 0 ? caption : "", top, List.of(), guides);
  }
}
