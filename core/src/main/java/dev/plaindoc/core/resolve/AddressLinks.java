package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the relative URLs in one text. Each may lead to an anchor, another guide or source file,
 * the home page, or any other file.
 */
final class AddressLinks {

  private static final FoundLink NO_FILE = new FoundLink(null, "leads to no file");

  private final TextResolver text;
  private final @Nullable TopicShape topic;
  private final PlaceLinks places;
  private final FileLinks files;
  private final GeneratorLinks generators;

  /** For the home page, the anchors in it. */
  private final List<String> homeAnchors;

  AddressLinks(
      TextResolver text,
      @Nullable TopicShape topic,
      @Nullable Path source,
      List<String> homeAnchors) {
    this.text = text;
    this.topic = topic;
    this.places = new PlaceLinks(text);
    this.files = new FileLinks(text, source);
    this.generators = new GeneratorLinks(text, topic, source);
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

  /** Returns what a URL node leads to, given its resolved label. */
  FoundLink resolve(Markup url, List<Markup> label) {
    FoundLink found = resolve(url.target(), url.anchor(), label);
    Markup link = found.link();
    Optional<String> title =
        link != null && Placeholders.isTitled(url)
            ? link.topic().map(ResolvedTopic::title)
            : Optional.empty();
    return link == null || title.isEmpty()
        ? found
        : new FoundLink(link.withChildren(List.of(Markup.ofText(title.get()))), found.problem());
  }

  private FoundLink resolve(String address, String inSite, List<Markup> label) {
    int hash = address.indexOf('#');
    String path =
        decoded((hash < 0 ? address : address.substring(0, hash)).replaceFirst("\\?.*", ""));
    String fragment = hash < 0 ? "" : decoded(address.substring(hash + 1));
    if (path.isEmpty()) {
      return onThisPage(fragment, label);
    }
    if (topic != null && topic.file().isCode() && path.contains(GeneratorLinks.PACKAGE_PAGE)) {
      return new FoundLink(places.into(generators.packageAt(topic, path), fragment, label), "");
    }
    Markup generated =
        text.settings.doxyfile().isPresent()
            ? generators.toLabelledPage(path, fragment, label)
            : null;
    try {
      FoundLink found =
          generated != null ? FoundLink.of(generated) : files.inFile(path, fragment, label);
      // A folder or a file that is not a page may have the name of a page's address.
      boolean isPage =
          found != null
              && found.link() != null
              && found.link().kind() == Kind.LINK
              && path.matches(".*\\.\\w+");
      FoundLink addressed =
          isPage || inSite.isEmpty()
              ? null
              : generators.byAddress(decoded(inSite), fragment, label);
      found = addressed != null ? addressed : found;
      found = found == null && isInGuide() ? generators.byName(path, fragment, label) : found;
      return found != null ? found : NO_FILE;
    } catch (IOException | InvalidPathException unusable) {
      return NO_FILE;
    }
  }

  private boolean isInGuide() {
    return topic == null || !topic.file().isCode();
  }

  private FoundLink onThisPage(String fragment, List<Markup> label) {
    if (topic == null) {
      Markup labelled = homeAnchors.contains(fragment) ? null : places.toLabel(fragment, label);
      return labelled != null
          ? FoundLink.of(labelled)
          : FileLinks.toHome(fragment, homeAnchors, label);
    }
    Markup found =
        topic.grouping().anchors().contains(fragment)
            ? places.link(topic, fragment, label)
            : places.toAnchor(topic.file(), fragment, label);
    boolean namesLabels = topic.is(Trait.LINKS_NAMES) || isInGuide();
    found = found == null && namesLabels ? places.toLabel(fragment, label) : found;
    if (found != null || !topic.file().isCode()) {
      return found != null ? FoundLink.of(found) : files.toFile(topic.file(), fragment, label);
    }
    // On javadoc's page, a member's anchor is its name.
    Linker.Target member = text.linker.link(topic, fragment);
    TopicShape near =
        member != null ? member.topic() : topic.holdsMembers() ? null : text.linker.owner(topic);
    return new FoundLink(
        near == null || near.equals(topic) ? null : places.link(near, "", label), "");
  }
}
