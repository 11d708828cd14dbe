package dev.plaindoc.core.topic;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A topic's relations besides its scope: groups, labels and subpages, mostly from Doxygen's
 * commands.
 *
 * @param groups the ids of the groups that it is in
 * @param related the dotted name of the type that it is shown with, or an empty string
 * @param labels the global names by which links reach it or an anchor in its text; for a group or a
 *     page, its id comes first
 * @param anchors the names of all anchors in its text
 * @param subpages the ids of the pages under it
 * @param headings those that its comment asks it to stand under, in place of that of its kind
 * @param aliases the other words by which a search finds it
 * @param variables the type variables that a block around it declares
 * @param listed how its text arranges the members of what it describes
 */
public record TopicGrouping(
    List<String> groups,
    String related,
    List<String> labels,
    List<String> anchors,
    List<String> subpages,
    List<String> headings,
    List<String> aliases,
    List<String> variables,
    List<ListedName> listed) {
  /** The value for a topic with none of these, as most are. */
  public static final TopicGrouping NONE =
      new TopicGrouping(
          List.of(), "", List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of());

  /** Returns whether it says nothing. */
  public boolean isEmpty() {
    return groups.isEmpty()
        && related.isEmpty()
        && labels.isEmpty()
        && anchors.isEmpty()
        && subpages.isEmpty()
        && headings.isEmpty()
        && aliases.isEmpty()
        && variables.isEmpty()
        && listed.isEmpty();
  }

  /** Returns this with more groups. */
  public TopicGrouping in(List<String> more) {
    return more.isEmpty()
        ? this
        : new TopicGrouping(
            union(groups, more),
            related,
            labels,
            anchors,
            subpages,
            headings,
            aliases,
            variables,
            listed);
  }

  /** Returns this with the type that the topic is shown with, unless it has one. */
  public TopicGrouping relatedTo(String type) {
    return type.isEmpty() || !related.isEmpty()
        ? this
        : new TopicGrouping(
            groups, type, labels, anchors, subpages, headings, aliases, variables, listed);
  }

  /** Returns this with more labels. */
  public TopicGrouping labelled(List<String> more) {
    return more.isEmpty()
        ? this
        : new TopicGrouping(
            groups,
            related,
            union(labels, more),
            anchors,
            subpages,
            headings,
            aliases,
            variables,
            listed);
  }

  /** Returns this with more pages under it. */
  public TopicGrouping above(List<String> more) {
    return more.isEmpty()
        ? this
        : new TopicGrouping(
            groups,
            related,
            labels,
            anchors,
            union(subpages, more),
            headings,
            aliases,
            variables,
            listed);
  }

  /** Returns this with more headings. */
  public TopicGrouping under(List<String> more) {
    return more.isEmpty()
        ? this
        : new TopicGrouping(
            groups,
            related,
            labels,
            anchors,
            subpages,
            union(headings, more),
            aliases,
            variables,
            listed);
  }

  /** Returns what the code says of a declaration. */
  public static TopicGrouping of(Declaration declared) {
    return declared.aliases().isEmpty() && declared.blockVariables().isEmpty()
        ? NONE
        : new TopicGrouping(
            List.of(),
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            declared.aliases(),
            declared.blockVariables(),
            List.of());
  }

  /** Returns this with the names that its text arranges. */
  public TopicGrouping listing(List<ListedName> names) {
    return names.isEmpty()
        ? this
        : new TopicGrouping(
            groups, related, labels, anchors, subpages, headings, aliases, variables, names);
  }

  /** Returns this with the anchors in some nodes, and with the labels among them. */
  public TopicGrouping withPlacesOf(List<Markup> nodes) {
    List<Markup> places = new ArrayList<>(0);
    collect(nodes, places);
    return places.isEmpty()
        ? this
        : new TopicGrouping(
                groups,
                related,
                labels,
                places.stream().map(Markup::anchor).toList(),
                subpages,
                headings,
                aliases,
                variables,
                listed)
            .labelled(
                places.stream().map(Markup::target).filter(label -> !label.isEmpty()).toList());
  }

  private static void collect(List<Markup> nodes, List<Markup> places) {
    for (int i = 0; i < nodes.size(); i++) {
      Markup node = nodes.get(i);
      if (node.kind() == Markup.Kind.ANCHOR) {
        places.add(node);
      } else if (!node.children().isEmpty()) {
        collect(node.children(), places);
      }
    }
  }

  private static List<String> union(List<String> some, List<String> more) {
    Set<String> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return List.copyOf(all);
  }

  void writeTo(ByteWriter out) {
    out.texts(groups).text(related).texts(labels).texts(anchors).texts(subpages);
    out.texts(headings).texts(aliases).texts(variables).number(listed.size());
    listed.forEach(each -> out.text(each.heading()).text(each.name()));
  }

  static TopicGrouping read(ByteReader in) {
    return new TopicGrouping(
        in.texts(),
        in.text(),
        in.texts(),
        in.texts(),
        in.texts(),
        in.texts(),
        in.texts(),
        in.texts(),
        readListed(in));
  }

  private static List<ListedName> readListed(ByteReader in) {
    ListedName[] names = new ListedName[in.number()];
    for (int i = 0; i < names.length; i++) {
      names[i] = new ListedName(in.text(), in.text());
    }
    return List.of(names);
  }
}
