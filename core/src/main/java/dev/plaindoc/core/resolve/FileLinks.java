package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes links to files by their paths: to a guide or a source, the home page, or any other file.
 */
final class FileLinks {
  private static final Pattern LINE =
      Pattern.compile("L(\\d{1,9})(?:C\\d+)?(?:-L?\\d+(?:C\\d+)?)?");

  /**
   * From where a repository's host shows a file, such a path leads to one of the host's own pages.
   */
  private static final Pattern PAGE_OF_HOST =
      Pattern.compile(
          "(?:\\.\\./){2,}+(?:issues|pulls?|wiki|releases|discussions|tags)(?:/[\\w/.-]*+)?");

  private final TextResolver text;
  private final PlaceLinks places;
  private final @Nullable Path source;

  /** Prepares for the text of a file. */
  FileLinks(TextResolver text, @Nullable Path source) {
    this.text = text;
    this.places = new PlaceLinks(text);
    this.source = source;
  }

  /** Returns nothing if no file or folder has the path. */
  @Nullable FoundLink inFile(String path, String fragment, List<Markup> label) throws IOException {
    List<Path> candidates = source == null ? List.of() : text.files.candidates(source, path);
    Path home = candidates.isEmpty() ? null : Overview.fileOf(text, text.settings.site());
    for (Path file : candidates) {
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
        return new FoundLink(null, "leads to a file that is not published, since " + refusal);
      }
      DefinedFile first = text.firstFileIn(file);
      if (first != null) {
        Markup remote = first.path().endsWith("README.md") ? null : inRepository(file, "", label);
        return remote != null ? FoundLink.of(remote) : toFile(first, "", label);
      }
    }
    if (source != null && PAGE_OF_HOST.matcher(path).matches()) {
      return toPageOfHost(
          absolute(source), path + (fragment.isEmpty() ? "" : "#" + fragment), label);
    }
    boolean outside = !candidates.isEmpty() && text.files.inputs().holding(candidates.get(0)) < 0;
    if (outside || (!candidates.isEmpty() && Files.isDirectory(candidates.get(0)))) {
      Markup link = inRepository(candidates.get(0), fragment, label);
      // A guide's link to a file such as LICENSE gets no warning, although the site cannot show the
      // file.
      boolean right = link != null || Files.exists(candidates.get(0));
      return right ? new FoundLink(link, "") : null;
    }
    return null;
  }

  private FoundLink toPageOfHost(Path from, String address, List<Markup> label) {
    String url = text.files.urlOf(from, "").orElse("");
    String rest = "../" + address;
    for (; rest.startsWith("../") && url.contains("/"); rest = rest.substring("../".length())) {
      url = url.substring(0, url.lastIndexOf('/'));
    }
    return new FoundLink(
        url.isEmpty() ? null : Markup.of(Kind.URL, "", url + "/" + rest, label), "");
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  FoundLink toFile(DefinedFile file, String fragment, List<Markup> label) {
    Matcher line = LINE.matcher(fragment);
    Markup place =
        fragment.isEmpty() || line.matches() ? null : places.toAnchor(file, fragment, label);
    // A guide that quotes a declaration has its full name as an anchor in other generators.
    Linker.Target quoted =
        place != null || file.isCode() || fragment.indexOf('.') < 0
            ? null
            : text.linker.link(null, fragment);
    place = quoted == null ? place : places.link(quoted.topic(), "", label);
    if (place != null) {
      return FoundLink.of(place);
    }
    int number = line.matches() ? Integer.parseInt(line.group(1)) : 0;
    TopicShape nearest = null;
    for (TopicShape other : text.model.topicsOf(file)) {
      if (text.model.shown(other) != null
          && (nearest == null || (number > 0 && isNearer(other, nearest, number)))) {
        nearest = other;
      }
    }
    Markup link = nearest == null ? null : places.link(nearest, "", label);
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
    return new FoundLink(
        link,
        link == null || fragment.isEmpty() || number > 0 || isInUnreadEntry(file, fragment)
            ? ""
            : "leads to no heading or anchor");
  }

  /** A guide's entry for another library has an anchor for each name in that library. */
  private boolean isInUnreadEntry(DefinedFile guide, String fragment) {
    for (int dot = fragment.indexOf('.'); dot > 0; dot = fragment.indexOf('.', dot + 1)) {
      String entry = fragment.substring(0, dot);
      if (places.toAnchor(guide, entry, List.of()) != null) {
        return text.linker.byEnding(entry, true) == null && text.linker.link(null, entry) == null;
      }
    }
    return false;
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
  private FoundLink toOtherFile(Path file, String fragment, List<Markup> label) {
    Markup remote = inRepository(file, fragment, label);
    Language language =
        text.syntaxes.configuration().languages().forFileName(String.valueOf(file.getFileName()));
    if (remote != null || (language != null && language.content() == Language.Content.CODE)) {
      return new FoundLink(remote, "");
    }
    String copy = text.images.attach(file);
    return new FoundLink(copy == null ? null : Markup.of(Kind.IMAGE_LINK, "", copy, label), "");
  }

  private @Nullable Markup inRepository(Path file, String fragment, List<Markup> label) {
    return text.files
        .urlOf(file, fragment)
        .map(url -> Markup.of(Kind.URL, "", url, label))
        .orElse(null);
  }

  static FoundLink toHome(String fragment, List<String> anchors, List<Markup> label) {
    String anchor = anchors.contains(fragment) ? fragment : fragment.toLowerCase(Locale.ROOT);
    boolean known = anchors.contains(anchor);
    return new FoundLink(
        PlaceLinks.home(known ? anchor : "", label),
        known || fragment.isEmpty() || anchor.equals("readme")
            ? ""
            : "leads to no heading or anchor");
  }
}
