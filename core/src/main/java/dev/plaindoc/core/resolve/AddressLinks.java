package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the relative URLs in one text. Each may lead to an anchor, another guide or source file,
 * the home page, or any other file.
 */
final class AddressLinks {
  private static final Pattern LINE =
      Pattern.compile("L(\\d{1,9})(?:C\\d+)?(?:-L?\\d+(?:C\\d+)?)?");

  private static final Pattern CODE_NAME =
      Pattern.compile("(?!\\d)[\\p{L}\\d_$.#:~]*[\\p{L}\\d_$](?:\\(.*\\))?");
  private static final String PACKAGE_PAGE = "package-summary.html";
  private static final Found NO_FILE = new Found(null, "leads to no file");

  /** The indexes that Sphinx adds to every manual. The home page stands in for them. */
  private static final Set<String> GENERATED_LISTS = Set.of("genindex", "modindex", "py-modindex");

  private final TextResolver text;
  private final @Nullable TopicShape topic;
  private final @Nullable Path source;

  /** For the home page, the anchors in it. */
  private final List<String> homeAnchors;

  /**
   * What an address leads to.
   *
   * @param link null if only the label can be shown
   * @param problem why the link is missing or leads only near its target, or an empty string
   */
  record Found(@Nullable Markup link, String problem) {
    static Found of(Markup link) {
      return new Found(link, "");
    }
  }

  AddressLinks(
      TextResolver text,
      @Nullable TopicShape topic,
      @Nullable Path source,
      List<String> homeAnchors) {
    this.text = text;
    this.topic = topic;
    this.source = source;
    this.homeAnchors = homeAnchors;
  }

  /** Returns a URL with its percent escapes decoded. */
  static String decoded(String address) {
    try {
      return URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return address;
    }
  }

  Found resolve(String address, List<Markup> label) {
    int hash = address.indexOf('#');
    String path =
        decoded((hash < 0 ? address : address.substring(0, hash)).replaceFirst("\\?.*", ""));
    String fragment = hash < 0 ? "" : decoded(address.substring(hash + 1));
    if (path.isEmpty()) {
      return onThisPage(fragment, label);
    }
    if (topic != null && topic.file().isCode() && path.contains(PACKAGE_PAGE)) {
      return new Found(into(packageAt(topic, path), fragment, label), "");
    }
    Markup generated =
        text.settings.doxyfile().isPresent() ? toDoxygenPage(path, fragment, label) : null;
    try {
      Found found = generated != null ? Found.of(generated) : inFile(path, fragment, label);
      found = found == null && isInGuide() ? byName(path, fragment, label) : found;
      return found != null ? found : NO_FILE;
    } catch (IOException | InvalidPathException unusable) {
      return NO_FILE;
    }
  }

  private boolean isInGuide() {
    return topic == null || !topic.file().isCode();
  }

  /** In a manual for Sphinx, an address may be the name of a label, of a guide or of code. */
  private @Nullable Found byName(String name, String fragment, List<Markup> label) {
    List<Markup> words = label.isEmpty() ? List.of(Markup.ofText(name)) : label;
    Markup place = fragment.isEmpty() ? toLabel(name, words) : null;
    if (place != null) {
      return Found.of(place);
    }
    DefinedFile guide = guideNamed(name);
    if (guide != null) {
      return toFile(guide, fragment, words);
    }
    if (GENERATED_LISTS.contains(name)) {
      return Found.of(home("", words));
    }
    return fragment.isEmpty() ? toCode(name, words) : null;
  }

  /** A {@code :doc:} role names no extension, and arrives here with that of its own file. */
  private @Nullable DefinedFile guideNamed(String name) {
    String stem = name.replaceFirst("\\.rst$", "");
    for (Path file : source == null ? List.<Path>of() : text.files.candidates(source, stem)) {
      for (String extension : List.of(".md", ".rst")) {
        DefinedFile guide = text.fileAt(file.resolveSibling(file.getFileName() + extension));
        if (guide != null) {
          return guide;
        }
      }
    }
    return null;
  }

  /** A single word may as well be a missing file, so it must be the link's text too. */
  private @Nullable Found toCode(String name, List<Markup> label) {
    boolean meant =
        CODE_NAME.matcher(name).matches()
            && (name.contains(".")
                ? text.syntaxes.configuration().languages().forFileName(name) == null
                : Markup.plainText(label).replace("()", "").equals(name));
    Linker.Target target = meant ? text.linker.link(topic, name) : null;
    return target == null || !target.topic().file().isCode()
        ? null
        : new Found(link(target.topic(), "", label), "");
  }

  /**
   * Resolves a link to a page that Doxygen would generate, whose file name is a label. Links to
   * Doxygen's index pages go to the home page.
   */
  private @Nullable Markup toDoxygenPage(String path, String fragment, List<Markup> label) {
    if (path.matches("(?:index|modules|topics|pages|annotated|classes|namespaces|files)\\.html")) {
      return home("", label);
    }
    if (!path.matches("[\\w-]+\\.html")) {
      return null;
    }
    String name = path.replace(".html", "");
    Markup place = fragment.isEmpty() ? null : toLabel(fragment, label);
    return place != null
        ? place
        : toLabel(
            name.startsWith("group__")
                ? name.substring("group__".length()).replace("__", "_")
                : name,
            label);
  }

  private Found onThisPage(String fragment, List<Markup> label) {
    if (topic == null) {
      Markup labelled = homeAnchors.contains(fragment) ? null : toLabel(fragment, label);
      return labelled != null ? Found.of(labelled) : toHome(fragment, homeAnchors, label);
    }
    Markup found =
        topic.grouping().anchors().contains(fragment)
            ? link(topic, fragment, label)
            : toAnchor(topic.file(), fragment, label);
    boolean namesLabels = topic.is(Trait.LINKS_NAMES) || isInGuide();
    found = found == null && namesLabels ? toLabel(fragment, label) : found;
    if (found != null || !topic.file().isCode()) {
      return found != null ? Found.of(found) : toFile(topic.file(), fragment, label);
    }
    // On javadoc's page, a member's anchor is its name.
    Linker.Target member = text.linker.link(topic, fragment);
    TopicShape near =
        member != null ? member.topic() : topic.holdsMembers() ? null : text.linker.owner(topic);
    return new Found(near == null || near.equals(topic) ? null : link(near, "", label), "");
  }

  /** Returns a link to a place on the page of a type or a package, or else to its top. */
  @Nullable Markup into(@Nullable TopicShape holder, String fragment, List<Markup> label) {
    if (holder == null) {
      return null;
    }
    Markup place = fragment.isEmpty() ? null : toAnchor(holder.file(), fragment, label);
    TopicShape member =
        place != null || fragment.isEmpty()
            ? null
            : text.model.membersNamed(holder, fragment).stream().findFirst().orElse(null);
    return place != null ? place : link(member != null ? member : holder, "", label);
  }

  /** Returns a link to a label (a named place, as Doxygen's anchors are) in any file, or null. */
  @Nullable Markup toLabel(String name, List<Markup> label) {
    Groups groups = text.model.groups();
    TopicShape holder = groups.labelled(name);
    if (holder == null) {
      return null;
    }
    String anchor = holder.grouping().anchors().contains(name) ? name : "";
    boolean unworded = Markup.plainText(label).equals(name);
    List<Markup> words = unworded ? List.of(Markup.ofText(titleAt(holder, anchor))) : label;
    return holder.equals(groups.mainPage()) && text.model.shown(holder) == null
        ? home(anchor, words)
        : link(holder, anchor, words);
  }

  /**
   * Returns the text for a link to a label: the heading that carries the label, the topic's title
   * if the label opens the topic, or else the label itself.
   */
  private String titleAt(TopicShape holder, String anchor) {
    List<Markup> body = anchor.isEmpty() ? List.of() : text.model.text(holder).body();
    for (Markup block : body) {
      if (block.children().stream().anyMatch(node -> node.anchor().equals(anchor))) {
        String words = Markup.plainText(block.children()).strip();
        return block.kind() == Kind.HEADING
            ? words
            : words.isEmpty() && block.equals(body.get(0)) ? holder.title() : anchor;
      }
    }
    return anchor.isEmpty() ? holder.title() : anchor;
  }

  private @Nullable Markup toAnchor(DefinedFile file, String fragment, List<Markup> label) {
    FileAnchors.Place place = text.anchorsOf(file).find(fragment);
    return place == null ? null : link(place.topic(), place.anchor(), label);
  }

  private @Nullable TopicShape packageAt(TopicShape from, String path) {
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

  /** Returns nothing if no file or folder has the path. */
  private @Nullable Found inFile(String path, String fragment, List<Markup> label)
      throws IOException {
    List<Path> candidates = source == null ? List.of() : text.files.candidates(source, path);
    for (Path file : candidates) {
      Path home = Overview.fileOf(text, text.settings.site());
      if (home != null
          && (file.equals(absolute(home)) || file.equals(absolute(home).getParent()))) {
        return toHome(
            fragment, fragment.isEmpty() ? List.of() : Overview.anchorsOf(text, home), label);
      }
      DefinedFile parsed = text.fileAt(file);
      if (parsed != null) {
        return toFile(parsed, fragment, label);
      }
      if (text.files.inputs().holding(file) >= 0 && text.files.admits(file)) {
        return toOtherFile(file, fragment, label);
      }
      String refusal = text.files.refusalOf(file).orElse(null);
      if (refusal != null) {
        return new Found(null, "leads to a file that is not published, since " + refusal);
      }
      DefinedFile first = text.firstFileIn(file);
      if (first != null) {
        Markup remote = first.path().endsWith("README.md") ? null : inRepository(file, "", label);
        return remote != null ? Found.of(remote) : toFile(first, "", label);
      }
    }
    boolean outside = !candidates.isEmpty() && text.files.inputs().holding(candidates.get(0)) < 0;
    if (outside || (!candidates.isEmpty() && Files.isDirectory(candidates.get(0)))) {
      Markup link = inRepository(candidates.get(0), fragment, label);
      // A guide's link to a file such as LICENSE gets no warning, although the site cannot show the
      // file.
      boolean right = link != null || Files.exists(candidates.get(0));
      return right ? new Found(link, "") : null;
    }
    return null;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private Found toFile(DefinedFile file, String fragment, List<Markup> label) {
    Matcher line = LINE.matcher(fragment);
    Markup place = fragment.isEmpty() || line.matches() ? null : toAnchor(file, fragment, label);
    if (place != null) {
      return Found.of(place);
    }
    int number = line.matches() ? Integer.parseInt(line.group(1)) : 0;
    TopicShape nearest = null;
    for (TopicShape other : text.model.topicsOf(file)) {
      if (text.model.shown(other) != null
          && (nearest == null || (number > 0 && isNearer(other, nearest, number)))) {
        nearest = other;
      }
    }
    Markup link = nearest == null ? null : link(nearest, "", label);
    if (link == null || number > 0) {
      SourceListing listing = text.model.listingOf(file);
      Path location = text.files.locate(file);
      Markup remote = location == null ? null : inRepository(absolute(location), fragment, label);
      link = remote != null ? remote : link;
      link =
          listing == null
              ? link
              : Markup.of(
                      Kind.PAGE_LINK, "", listing.address(), link == null ? label : List.of(link))
                  .withAnchor(number > 0 ? "L" + number : "");
    }
    return new Found(
        link,
        link == null || fragment.isEmpty() || number > 0 ? "" : "leads to no heading or anchor");
  }

  private boolean isNearer(TopicShape one, TopicShape other, int line) {
    return !one.is(Trait.AUTOMATIC)
        && startOf(one) <= line
        && (startOf(other) > line || startOf(other) <= startOf(one));
  }

  private int startOf(TopicShape other) {
    TopicLines lines = text.model.text(other).lines();
    return lines.firstCode() > 0 ? lines.firstCode() : lines.name();
  }

  /**
   * Links to a file that was not parsed: in the online repository, or else as a copy in the output.
   * Source code is never copied.
   */
  private Found toOtherFile(Path file, String fragment, List<Markup> label) {
    Markup remote = inRepository(file, fragment, label);
    Language language =
        text.syntaxes.configuration().languages().forFileName(String.valueOf(file.getFileName()));
    if (remote != null || (language != null && language.content() == Language.Content.CODE)) {
      return new Found(remote, "");
    }
    String copy = text.images.attach(file);
    return new Found(copy == null ? null : Markup.of(Kind.IMAGE_LINK, "", copy, label), "");
  }

  private @Nullable Markup inRepository(Path file, String fragment, List<Markup> label) {
    return text.files
        .urlOf(file, fragment)
        .map(url -> Markup.of(Kind.URL, "", url, label))
        .orElse(null);
  }

  private static Found toHome(String fragment, List<String> anchors, List<Markup> label) {
    String anchor = anchors.contains(fragment) ? fragment : fragment.toLowerCase(Locale.ROOT);
    boolean known = anchors.contains(anchor);
    return new Found(
        home(known ? anchor : "", label),
        known || fragment.isEmpty() || anchor.equals("readme")
            ? ""
            : "leads to no heading or anchor");
  }

  private static Markup home(String anchor, List<Markup> label) {
    return Markup.of(Kind.PAGE_LINK, "", "index", label).withAnchor(anchor);
  }

  private @Nullable Markup link(TopicShape target, String anchor, List<Markup> label) {
    LinkedTopic shown = text.model.shown(target);
    return shown == null
        ? null
        : Markup.of(Kind.LINK, "", String.join(".", target.symbol()), label)
            .withTopic(shown)
            .withAnchor(anchor);
  }
}
