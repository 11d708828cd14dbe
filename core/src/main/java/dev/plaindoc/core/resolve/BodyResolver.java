package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.Trait;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves the links, images, snippets and code blocks of one text. */
final class BodyResolver {
  private static final int DEEPEST_CONSTANT = 4;

  private final TextResolver text;
  private final @Nullable TopicShape topic;
  private final @Nullable Path file;
  private final Set<String> mentionedImages = new HashSet<>();
  private final List<Diagnostic> deadAddresses = new ArrayList<>(0);
  private List<String> homeAnchors = List.of();
  private int entries;
  private int line;

  BodyResolver(TextResolver text, TopicShape topic) {
    this.text = text;
    this.topic = topic;
    this.file = null;
  }

  /** Creates a resolver for text that belongs to no topic, such as the home page. */
  BodyResolver(TextResolver text, @Nullable Path file) {
    this.text = text;
    this.topic = null;
    this.file = file;
  }

  /** Resolves a whole text that has no sections. */
  List<Markup> resolveText(List<Markup> nodes) {
    boolean plain = topic != null && topic.file().isCode() && !topic.is(Trait.LINKS_NAMES);
    return plain ? resolve(nodes) : resolveComment(DocComment.of(nodes)).description();
  }

  DocComment resolveComment(DocComment comment) {
    if (topic == null) {
      homeAnchors = TopicGrouping.NONE.withPlacesOf(comment.blocks()).anchors();
    }
    boolean automatic =
        topic != null
            && topic.is(Trait.LINKS_NAMES)
            && text.syntaxes.configuration().tool().map(ToolConfig::linksNames).orElse(true);
    DocComment resolved =
        (topic != null && automatic ? new AutomaticLinks(text, topic).add(comment) : comment)
            .map(this::resolve);
    return topic != null && topic.file().isCode() ? resolved : resolved.map(QuotedEntries::joined);
  }

  /** Returns a warning for each relative address so far that leads nowhere. */
  List<Diagnostic> deadAddresses() {
    return deadAddresses;
  }

  /** Returns the same list if nothing in it changes. */
  private List<Markup> resolve(List<Markup> nodes) {
    List<Markup> changed = null;
    for (int i = 0, count = nodes.size(); i < count; i++) {
      Markup node = nodes.get(i);
      List<Markup> replacement = node.kind() == Kind.TEXT ? null : replace(node);
      if (replacement != null && changed == null) {
        changed = new ArrayList<>(nodes.size());
        for (int kept = 0; kept < i; kept++) {
          changed.add(nodes.get(kept));
        }
      }
      if (changed != null && replacement == null) {
        changed.add(node);
      } else if (changed != null) {
        changed.addAll(replacement);
      }
    }
    return changed == null ? nodes : changed;
  }

  /** Returns the nodes that replace a node, or null if it stays as it is. */
  private @Nullable List<Markup> replace(Markup node) {
    line = node.line() > 0 ? node.line() : line;
    // The home page belongs to no topic, so no other check would report its missing images.
    if (topic == null
        && ImageFinder.isLocal(node)
        && text.images.find(file, node.target()) == null) {
      deadAddresses.add(placed(ImageFinder.missing(shownPath(), line, node), node));
    }
    return switch (node.kind()) {
      case LINK -> link(node);
      case URL -> url(node);
      case PARAGRAPH ->
          node.text().isEmpty()
              ? inside(node)
              : new QuotedEntries(text).expand(node, resolve(node.children()));
      case ANCHOR -> isTaken(node.anchor()) ? List.of() : null;
      case CODE -> Placeholders.isValue(node) ? value(node) : inside(node);
      case CODE_BLOCK -> List.of(retarget(node, language(node.target())));
      case SNIPPET -> List.of(snippet(node).withLines(node.line(), node.lastLine()));
      case IMAGE -> image(node);
      case INLINE_IMAGE -> inlineImage(node);
      case IMAGE_LINK -> imageLink(node);
      default -> inside(node);
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable List<Markup> inside(Markup node) {
    boolean defines = node.kind() == Kind.DEFINITION && !node.target().isEmpty();
    List<Markup> children = resolve(node.children());
    LinkedTopic entry =
        defines && topic != null && entries < topic.entries().size()
            ? text.model.shown(topic.entries().get(entries++))
            : null;
    if (entry != null) {
      return List.of(node.withChildren(children).withTopic(entry));
    }
    if (children.isEmpty() && node.kind() == Kind.PARAGRAPH) {
      return List.of();
    }
    return children == node.children() ? null : List.of(node.withChildren(children));
  }

  private List<Markup> value(Markup marker) {
    String reference = Placeholders.constantOf(marker);
    Linker.Target target = text.linker.link(topic, reference);
    TopicShape constant = reference.isEmpty() ? topic : target == null ? null : target.topic();
    String value = valueOf(constant, new HashSet<>());
    return value.isEmpty() ? resolve(marker.children()) : List.of(MarkupNodes.of(Kind.CODE, value));
  }

  /**
   * Returns a constant's value, or an empty string. Takes the constants that are being computed.
   */
  String valueOf(@Nullable TopicShape constant, Set<TopicShape> open) {
    String written = constant == null ? "" : assignedIn(constant.code(), constant.bareName());
    if (constant == null
        || written.isEmpty()
        || open.size() > DEEPEST_CONSTANT
        || !open.add(constant)) {
      return "";
    }
    UnaryOperator<String> others =
        name -> {
          Linker.Target other = text.linker.link(constant, name);
          return valueOf(other == null ? null : other.topic(), open);
        };
    String value =
        constant
            .file()
            .syntax()
            .libraryRules()
            .constantValue(constant.withoutText(), written, others);
    open.remove(constant);
    return value;
  }

  private List<Markup> link(Markup node) {
    String anchor = Placeholders.anchorOf(node.target());
    NamedLinks names = new NamedLinks(text, topic);
    Linker.Target target = names.target(node);
    Markup place =
        target == null
            ? names.toLabel(node, resolve(node.children()))
            : anchor.isEmpty()
                ? null
                : new PlaceLinks(text).into(target.topic(), anchor.substring(2), node.children());
    if (place != null) {
      return List.of(place);
    }
    // An overload that the project lacks may be inherited from outside.
    String elsewhere =
        target == null || !target.fits() ? text.outside.find(topic, node).url() : null;
    elsewhere =
        elsewhere == null && target != null ? text.model.urlElsewhere(target.topic()) : elsewhere;
    if (elsewhere != null) {
      return List.of(Markup.of(Kind.URL, "", elsewhere, node.children()));
    }
    LinkedTopic shown = target == null ? null : text.model.shown(target.topic());
    if (target == null || shown == null) {
      return node.text().isEmpty() ? resolve(node.children()) : List.of(Markup.ofText(node.text()));
    }
    String label = target.label();
    Markup named = label == null ? node : node.withChildren(List.of(Markup.ofText(label)));
    return List.of((node.anchor().isEmpty() ? named : named.withAnchor("")).withTopic(shown));
  }

  /**
   * Returns whether a topic on the page already has this anchor. HTML ids must be unique, and
   * topics have priority.
   */
  private boolean isTaken(String anchor) {
    LinkedTopic shown = topic == null ? null : text.model.shown(topic);
    return shown != null && shown.page.hasAnchor(anchor);
  }

  private String shownPath() {
    return topic != null ? text.files.shownPath(topic.file()) : String.valueOf(file);
  }

  private Markup snippet(Markup node) {
    Snippets snippets = new Snippets(text);
    Markup code = snippets.find(topic, location(), node.target());
    if (code != null) {
      return retarget(code, language(code.target()));
    }
    if (!snippets.wasRefused()) {
      text.report(placed(Snippets.missing(shownPath(), node.line(), node.target()), node));
    }
    return Markup.of(Kind.PARAGRAPH, List.of(Markup.ofText("(snippet " + node.target() + ")")));
  }

  private Diagnostic placed(Diagnostic warning, Markup node) {
    return IncludedText.placed(warning, node, location(), text.files);
  }

  private static boolean isAbsolute(String url) {
    int colon = url.indexOf(':');
    return colon > 0 && url.lastIndexOf('/', colon) < 0 && url.lastIndexOf('#', colon) < 0;
  }

  private @Nullable List<Markup> url(Markup node) {
    if (node.target().matches("(?s)//[^/].*")) {
      // A page that is opened from disk, or printed, has no scheme to lend.
      return List.of(
          node.withTarget("https:" + node.target()).withChildren(resolve(node.children())));
    }
    return isAbsolute(node.target()) ? inside(node) : relativeUrl(node);
  }

  private List<Markup> relativeUrl(Markup node) {
    List<Markup> label = resolve(node.children());
    FoundLink found = new AddressLinks(text, topic, location(), homeAnchors).resolve(node, label);
    // Comments get no warning: their relative URLs mostly point into another generator's site.
    if (!found.problem().isEmpty() && (topic == null || !topic.file().isCode())) {
      String message = node.target() + " " + found.problem();
      deadAddresses.add(
          placed(
              Diagnostic.warning("unresolved-link", shownPath(), line, message)
                  .withColumn(node.column()),
              node));
    }
    Markup link = found.link();
    return link == null ? label : List.of(link);
  }

  private String language(String written) {
    Project.Highlighting highlighting = text.settings.highlighting();
    boolean marked = written.equals(">");
    if (written.isEmpty()
        || highlighting == Project.Highlighting.OFF
        || (marked && highlighting != Project.Highlighting.ALL)) {
      return "";
    }
    if (!marked && !written.equals("code")) {
      Language named = text.syntaxes.configuration().languages().named(written);
      return named == null ? written : named.name();
    }
    Language own = topic == null ? null : topic.file().syntax().language();
    return own != null && own.content() == Language.Content.CODE ? own.name() : "";
  }

  private List<Markup> imageLink(Markup node) {
    mentionedImages.add(node.target());
    String address = text.images.find(location(), node.target());
    return List.of(address == null ? Markup.ofText(node.text()) : retarget(node, address));
  }

  private List<Markup> image(Markup node) {
    String target = node.target();
    String address =
        isOnTheWeb(target)
            ? target
            : isAbsolute(target) ? null : text.images.find(location(), target);
    if (address != null) {
      return List.of(retarget(node, address));
    }
    if (mentionedImages.contains(target)) {
      return List.of();
    }
    Markup words = Markup.ofText(node.text().isEmpty() ? "(see " + target + ")" : node.text());
    Markup shown = isAbsolute(target) ? Markup.of(Kind.URL, "", target, List.of(words)) : words;
    return List.of(
        Markup.of(Kind.PARAGRAPH, List.of(shown)).withLines(node.line(), node.lastLine()));
  }

  private List<Markup> inlineImage(Markup node) {
    String address =
        isOnTheWeb(node.target()) ? node.target() : text.images.find(location(), node.target());
    return List.of(address == null ? Markup.ofText(node.text()) : node.withTarget(address));
  }

  private static boolean isOnTheWeb(String image) {
    return image.startsWith("https://") || image.startsWith("http://");
  }

  private @Nullable Path location() {
    return topic == null ? file : text.files.locate(topic.file());
  }

  private static Markup retarget(Markup node, String target) {
    return Markup.of(node.kind(), node.text(), target, node.children())
        .withLines(node.line(), node.lastLine());
  }

  /** Returns what a prototype assigns to a name, as it is written, or an empty string. */
  private static String assignedIn(String prototype, String name) {
    Matcher assignment = Pattern.compile("\\b" + Pattern.quote(name) + " ?=").matcher(prototype);
    return assignment.find() ? prototype.substring(assignment.end()).strip() : "";
  }
}
