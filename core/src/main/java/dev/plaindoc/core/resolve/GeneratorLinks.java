package dev.plaindoc.core.resolve;

import com.google.common.base.Splitter;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes links of the addresses that mean something only in the site of another generator. */
final class GeneratorLinks {
  private static final Pattern CODE_NAME =
      Pattern.compile("(?!\\d)[\\p{L}\\d_$.#:~]*[\\p{L}\\d_$](?:\\(.*\\))?");

  static final String PACKAGE_PAGE = "package-summary.html";

  /** The indexes that Sphinx adds to every manual. The home page stands in for them. */
  private static final Set<String> GENERATED_LISTS =
      Set.of("genindex", "modindex", "py-modindex", "search");

  private final TextResolver text;
  private final @Nullable TopicShape topic;
  private final @Nullable Path source;
  private final PlaceLinks places;
  private final FileLinks files;

  GeneratorLinks(TextResolver text, @Nullable TopicShape topic, @Nullable Path source) {
    this.text = text;
    this.topic = topic;
    this.source = source;
    this.places = new PlaceLinks(text);
    this.files = new FileLinks(text, source);
  }

  /**
   * Returns a link to the guide with an address. A site may be served from a folder, whose names
   * then come first.
   */
  @Nullable FoundLink byAddress(String address, String fragment, List<Markup> label) {
    Groups groups = text.model.groups();
    String stem = address.replaceFirst("(?:/index)?(?:\\.html)?/?$", "");
    for (int dropped = 0; dropped <= 2; dropped++) {
      for (String end : List.of("/", ".html", "/index.html")) {
        TopicShape head = groups.labelled(stem + end);
        if (head != null) {
          return files.toFile(head.file(), fragment, label);
        }
      }
      stem = stem.replaceFirst("^/[^/]++(?=/)", "");
    }
    return null;
  }

  /** In a manual for Sphinx, an address may be the name of a label, of a guide or of code. */
  @Nullable FoundLink byName(String name, String fragment, List<Markup> label) {
    List<Markup> words = label.isEmpty() ? List.of(Markup.ofText(name)) : label;
    Markup place = fragment.isEmpty() ? places.toLabel(name, words) : null;
    if (place != null) {
      return FoundLink.of(place);
    }
    DefinedFile guide = guideNamed(name);
    if (guide != null) {
      return files.toFile(guide, fragment, words);
    }
    if (GENERATED_LISTS.contains(name.replaceFirst("\\.rst$", ""))) {
      return FoundLink.of(PlaceLinks.home("", words));
    }
    return fragment.isEmpty() ? toCode(name, words) : null;
  }

  /** A {@code :doc:} role names no extension, and arrives here with that of its own file. */
  private @Nullable DefinedFile guideNamed(String name) {
    String stem = name.replaceFirst("\\.(?:rst|mdx?)$", "");
    for (Path file : source == null ? List.<Path>of() : text.files.candidates(source, stem)) {
      for (String extension : List.of(".md", ".rst", ".mdx")) {
        DefinedFile guide = text.fileAt(file.resolveSibling(file.getFileName() + extension));
        if (guide != null) {
          return guide;
        }
      }
    }
    return null;
  }

  /** A single word may as well be a missing file, so it must be the link's text too. */
  private @Nullable FoundLink toCode(String name, List<Markup> label) {
    boolean meant =
        CODE_NAME.matcher(name).matches()
            && (name.contains(".")
                ? text.syntaxes.configuration().languages().forFileName(name) == null
                : Markup.plainText(label).replace("()", "").equals(name));
    Linker.Target target = meant ? text.linker.link(topic, name) : null;
    return target == null || !target.topic().file().isCode()
        ? null
        : new FoundLink(places.link(target.topic(), "", label), "");
  }

  /**
   * Resolves a link to a page that Doxygen would generate, whose file name is a label. Links to
   * Doxygen's index pages go to the home page.
   */
  @Nullable Markup toLabelledPage(String path, String fragment, List<Markup> label) {
    if (path.matches("(?:index|modules|topics|pages|annotated|classes|namespaces|files)\\.html")) {
      return PlaceLinks.home("", label);
    }
    if (!path.matches("[\\w-]+\\.html")) {
      return null;
    }
    String name = path.replace(".html", "");
    Markup place = fragment.isEmpty() ? null : places.toLabel(fragment, label);
    return place != null
        ? place
        : places.toLabel(
            name.startsWith("group__")
                ? name.substring("group__".length()).replace("__", "_")
                : name,
            label);
  }

  @Nullable TopicShape packageAt(TopicShape from, String path) {
    if (path.indexOf('/') >= 0) {
      Linker.Target named = text.linker.link(from, packageOf(path));
      return named == null ? null : named.topic();
    }
    TopicShape around = from;
    while (around != null
        && (!around.holdsMembers() || around.type().has(TopicType.Flag.VARIABLE_TYPE))) {
      around = text.linker.owner(around);
    }
    return around;
  }

  /** Returns the package that the folders before a package's page name, as far as they can. */
  private static String packageOf(String path) {
    List<String> folders =
        Splitter.on('/').splitToList(path.substring(0, path.indexOf(PACKAGE_PAGE)));
    int start = folders.size() - 1;
    while (start > 0 && folders.get(start - 1).matches("[a-zA-Z]+")) {
      start--;
    }
    return String.join(".", folders.subList(start, folders.size() - 1));
  }
}
