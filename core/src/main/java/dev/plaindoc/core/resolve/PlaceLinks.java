package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes links to the places that have names: topics, the anchors in a file, and the labels of the
 * whole project.
 */
final class PlaceLinks {
  private final TextResolver text;

  PlaceLinks(TextResolver text) {
    this.text = text;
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
    boolean ofWhole = holder.grouping().anchors().isEmpty();
    String anchor = ofWhole ? "" : text.placesIn(holder).anchorOf(name);
    // Doxygen's \ref is read as a link to code, and shows a title all the same.
    boolean ofDoxygen =
        holder.is(Trait.LINKS_NAMES) || Groups.isGroup(holder) || holder.is(Trait.PAGE);
    boolean unworded =
        Markup.plainText(label).replace(' ', '-').equalsIgnoreCase(name)
            && (ofDoxygen
                || label.stream()
                    .allMatch(node -> node.kind() == Kind.TEXT && !node.text().isEmpty()));
    List<Markup> words =
        unworded
            ? (ofWhole ? Optional.of(holder.title()) : text.placesIn(holder).titleAt(anchor))
                .map(title -> List.of(Markup.ofText(title)))
                .orElse(label)
            : label;
    return holder.equals(groups.mainPage()) && text.model.shown(holder) == null
        ? home(anchor, words)
        : link(holder, anchor, words);
  }

  @Nullable Markup toAnchor(DefinedFile file, String fragment, List<Markup> label) {
    FileAnchors.Place place = text.anchorsOf(file).find(fragment);
    // Some generators leave a heading's punctuation in its anchor.
    place =
        place != null || file.isCode() || fragment.indexOf('.') >= 0
            ? place
            : text.anchorsOf(file).find(MarkupNodes.slug(fragment));
    return place == null ? null : link(place.topic(), place.anchor(), label);
  }

  static Markup home(String anchor, List<Markup> label) {
    return Markup.of(Kind.PAGE_LINK, "", "index", label).withAnchor(anchor);
  }

  @Nullable Markup link(TopicShape target, String anchor, List<Markup> label) {
    LinkedTopic shown = text.model.shown(target);
    return shown == null
        ? null
        : Markup.of(Kind.LINK, "", String.join(".", target.symbol()), label)
            .withTopic(shown)
            .withAnchor(anchor);
  }
}
