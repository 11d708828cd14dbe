package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.frame.Frame;
import dev.plaindoc.html.markup.Anchors;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import dev.plaindoc.html.markup.MarkupWriter;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The page of one source file. */
public final class ContentPage {
  private final BuildContext context;
  private final Page page;
  private final boolean isGuide;

  /** The link to the source view, or empty. */
  private final String listing;

  private final List<ResolvedTopic> topics;
  private final Html html;
  private final Links links;
  private final MarkupWriter markup;
  private final PrototypeWriter prototypes;

  /** Starts the page. */
  public ContentPage(BuildContext context, Page page) {
    this.context = context;
    this.page = page;
    isGuide = page.language().equals("Markdown");
    topics = page.topics();
    html = new Html(1024 + 1400 * topics.size());
    links = new Links(page.address());
    listing = page.listing().map(found -> links.toPage(found.address())).orElse("");
    markup = new MarkupWriter(context, html, links);
    prototypes = new PrototypeWriter(context, page.language(), html, links);
  }

  /** Writes the page and its images. */
  public void write(Frame frame) throws IOException {
    boolean underHeading = false;
    for (int i = 0; i < topics.size(); i++) {
      ResolvedTopic topic = topics.get(i);
      boolean heads = i > 0 && (isGroup(topic) || isSection(topic));
      underHeading |= heads;
      topic(topic, i == 0 ? 1 : heads || !underHeading ? 2 : 3);
    }
    markup.copyPictures();
    markup.reportEquations(this::sourceFile);
    Html trail = Folder.trail(links, page.address(), page.path());
    Frame.Kind kind = isGuide ? Frame.Kind.GUIDE : Frame.Kind.CONTENT;
    frame.write(kind, page.address(), page.address(), page.title(), trail, html);
  }

  private String sourceFile() {
    return page.input() < 0
        ? page.path()
        : context.project().inputs().get(page.input()).folder().resolve(page.path()).toString();
  }

  static boolean isGroup(Topic topic) {
    return topic.type().name().equals("Group");
  }

  /** Returns whether a topic starts or ends a scope, as classes and sections do. */
  static boolean isSection(Topic topic) {
    TopicType.Scope scope = topic.type().scope();
    return scope == TopicType.Scope.START || scope == TopicType.Scope.END;
  }

  private void topic(ResolvedTopic topic, int level) {
    html.raw("<section class=\"C").text(topic.type().id());
    html.raw(
        level == 1 ? "\"><div class=\"CTopic\" id=\"MainTopic\">" : "\"><div class=\"CTopic\">");
    title(topic, level);
    html.raw("<div class=\"CBody\">");
    boolean isClass = topic.type().has(TopicType.Flag.CLASS_HIERARCHY);
    prototypes.write(topic);
    if (isClass) {
      Hierarchy.write(html, links, topic);
    }
    topic.overridden().ifPresent(this::overridden);
    markup.blocks(topic.body(), level + 1);
    if (level == 1 && !isGuide) {
      SummaryTable.write(html, links, markup, topics);
    }
    if (isClass) {
      InheritedMembers.write(html, links, topic);
    }
    html.raw("</div></div></section>\n");
  }

  private void overridden(ResolvedTopic member) {
    List<String> symbol = member.symbol();
    boolean promised =
        member.modifiers().contains(Modifier.ABSTRACT)
            || member.owner().map(type -> type.type().name().equals("Interface")).orElse(false);
    html.raw("<p class=\"overrides\" data-generated>")
        .raw(promised ? "Specified by " : "Overrides ");
    links.write(
        html,
        member,
        "",
        String.join(".", symbol.subList(Math.max(0, symbol.size() - 2), symbol.size())));
    html.raw("</p>");
  }

  private void title(ResolvedTopic topic, int level) {
    html.raw("<h").number(level).raw(" class=\"CTitle\"");
    Anchors.endTag(html, topic.anchor());
    html.text(topic.title());
    if (topic.type().scope() == TopicType.Scope.START) {
      html.raw("<span class=\"badge kind\" data-generated> ")
          .text(topic.type().displayName())
          .raw("</span>");
    }
    Visibility visibility = topic.visibility().orElse(Visibility.PUBLIC);
    if (visibility != Visibility.PUBLIC) {
      badge(visibility);
    }
    Set<Modifier> modifiers = topic.modifiers();
    if (!modifiers.isEmpty()) {
      for (Modifier modifier : EnumSet.copyOf(modifiers)) {
        badge(modifier);
      }
    }
    for (String label : topic.labels()) {
      html.raw("<span class=\"badge\" data-generated> ").text(label).raw("</span>");
    }
    if (level == 1 || !(isGroup(topic) || isGuide)) {
      sourceLinks(Math.max(1, topic.line()));
    }
    html.raw("</h").number(level).raw(">");
  }

  private void sourceLinks(int line) {
    String repository = page.sourceUrl(line).orElse("");
    if (Markup.isSafeUrl(repository)) {
      html.raw("<a href=\"").text(repository).raw("\" class=\"source\" data-generated> ");
      html.raw(listing.isEmpty() ? "Source</a>" : "Repository</a>");
    }
    if (!listing.isEmpty()) {
      html.raw("<a href=\"").raw(listing).raw("#").raw(ListingPage.anchor(line));
      html.raw("\" class=\"source\" data-generated> Source</a>");
    }
  }

  private void badge(Enum<?> trait) {
    String name = trait.name().toLowerCase(Locale.ROOT);
    html.raw("<span class=\"badge ").raw(name).raw("\" data-generated> ").raw(name).raw("</span>");
  }
}
