package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.languages.prose.Asides;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The manual that a page belongs to, as seen from that page. Each path is empty or ends in a slash.
 *
 * @param root the path from the page's folder up to the top of the pages
 * @param home the path from the page's folder to that of the config file
 * @param folder the path from the top of the pages down to the page's folder
 * @param settings the generator's, by its own names: strings, and lists and maps of those
 */
public record Manual(
    Generator generator, String root, String home, String folder, Map<String, Object> settings) {
  /** What a page outside any manual sees. */
  public static final Manual NONE = new Manual(Generator.NONE, "", "", "", Map.of());

  public boolean isFor(Generator other) {
    return generator == other;
  }

  /** Returns a setting that is a string, or an empty one. */
  public String text(String name) {
    return Literals.text(settings.get(name));
  }

  /** Returns the strings of a setting that is a list. */
  public List<String> texts(String name) {
    return strings(settings.get(name));
  }

  /** Returns the string or strings that a setting which is a map has for a key. */
  public List<String> entry(String name, String key) {
    return strings(Literals.map(settings.get(name)).get(key));
  }

  private static List<String> strings(@Nullable Object value) {
    return value instanceof String one
        ? List.of(one)
        : Literals.list(value).stream().map(Literals::text).toList();
  }

  /** Returns whether text between single dollar signs is an equation. */
  public boolean hasDollarMath() {
    return switch (generator) {
      case SPHINX -> texts("myst_enable_extensions").contains("dollarmath");
      case MKDOCS ->
          texts("markdown_extensions").stream()
              .anyMatch(name -> name.matches(".*(?:math|arithmatex|katex).*"));
      default -> true;
    };
  }

  /**
   * Returns the path that the generator gives a page in its site, or an empty string if it gives
   * none. One that ends in a slash stands for the {@code index.html} of a folder.
   *
   * @param stated the page's front matter
   */
  public String address(String fileName, Map<String, String> stated) {
    String stem = fileName.replaceFirst("\\.\\w+$", "");
    boolean index = stem.equalsIgnoreCase("index") || stem.equalsIgnoreCase("readme");
    String asFolder = "/" + folder + (index ? "" : stem + "/");
    String asFile =
        "/" + folder + (index && generator != Generator.SPHINX ? "index" : stem) + ".html";
    return switch (generator) {
      case NONE, DOCSIFY, DOCC -> "";
      case SPHINX, VITEPRESS, DOCFX, MDBOOK -> asFile;
      case MKDOCS -> text("use_directory_urls").equals("false") ? asFile : asFolder;
      case FUMADOCS -> asFolder.replaceAll("\\([^/]*\\)/", "");
      case DOCUSAURUS -> {
        String slug = stated.getOrDefault("slug", "");
        String own =
            !slug.isEmpty()
                ? slug
                : index || folder.endsWith(stem + "/")
                    ? ""
                    : stated.getOrDefault("id", withoutNumbers(stem));
        yield normalized(
            text("routeBasePath")
                + "/"
                + (slug.startsWith("/") ? "" : withoutNumbers(folder))
                + own
                + "/");
      }
    };
  }

  /** Returns a path without the numbers by which Docusaurus orders its files and folders. */
  static String withoutNumbers(String path) {
    return path.replaceAll("(?<=^|/)\\d+ *[-_.]+ *(?=[^\\d/])", "");
  }

  /** Returns a path that starts with a slash, and has no dots or empty names for folders. */
  public static String normalized(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return "/" + String.join("/", names) + (path.endsWith("/") && !names.isEmpty() ? "/" : "");
  }

  /** Returns the anchor that the generator gives a heading, if it has a rule of its own. */
  public Optional<String> anchor(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\P{ASCII}", "")
            .toLowerCase(Locale.ROOT);
    String anchor =
        switch (generator) {
          case MKDOCS -> plain.replaceAll("[^\\w\\s-]", "").strip().replaceAll("[-\\s]+", "-");
          case SPHINX -> plain.replaceAll("[^a-z\\d]+", "-").replaceAll("^[-\\d]+|-$", "");
          case VITEPRESS ->
              plain
                  .replaceAll("[^a-z\\d]+", "-")
                  .replaceAll("^-|-$", "")
                  .replaceFirst("^(?=\\d)", "_");
          case DOCC -> title.strip().replaceAll("[^\\p{L}\\d]+", "-").replaceAll("^-|-$", "");
          default -> "";
        };
    return anchor.isEmpty() ? Optional.empty() : Optional.of(anchor);
  }

  /** Returns the title of a page that has none of its own, or an empty string. */
  public String title(String fileName) {
    String listed = String.join("", entry(MkDocsSite.TITLES, folder + fileName));
    return !listed.isEmpty() || generator != Generator.MKDOCS
        ? listed
        : Asides.capitalised(fileName.replaceFirst("\\.\\w+$", "").replaceAll("[-_]", " "));
  }

  /** Returns whether a file becomes a page, and is not a menu or only for including. */
  public boolean isPage(String fileName) {
    String path = folder + fileName;
    return switch (generator) {
      case DOCUSAURUS, DOCSIFY -> !("/" + path).contains("/_");
      case MDBOOK -> !path.equals(MdBookSite.CONTENTS);
      case DOCFX -> !fileName.equalsIgnoreCase("toc.md") && !("/" + path).contains("/includes/");
      case SPHINX ->
          texts("exclude_patterns").stream()
              .noneMatch(
                  pattern ->
                      Glob.withClasses(pattern.replaceFirst("/$", "") + "{,/**}").matches(path));
      default -> true;
    };
  }
}
