package dev.plaindoc.core.topic;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A topic's relations besides its scope: groups, labels and subpages, mostly from a comment's tags.
 *
 * @param names a list for each {@link Part}, in its order
 * @param listed how its text arranges the members of what it describes
 */
public record TopicGrouping(List<List<String>> names, List<ListedName> listed) {
  private enum Part {
    GROUPS,
    RELATED,
    LABELS,
    ANCHORS,
    SUBPAGES,
    HEADINGS,
    ALIASES,
    VARIABLES
  }

  /** The value for a topic with none of these, as most are. */
  public static final TopicGrouping NONE =
      new TopicGrouping(
          List.copyOf(Collections.nCopies(Part.values().length, List.of())), List.of());

  /** Returns what the code says of a declaration. */
  public static TopicGrouping of(Declaration declared) {
    return NONE.with(Part.ALIASES, declared.aliases())
        .with(Part.VARIABLES, declared.blockVariables());
  }

  private List<String> get(Part part) {
    return names.get(part.ordinal());
  }

  private TopicGrouping with(Part part, List<String> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<List<String>> changed = new ArrayList<>(names);
    changed.set(
        part.ordinal(), Stream.concat(get(part).stream(), more.stream()).distinct().toList());
    return new TopicGrouping(List.copyOf(changed), listed);
  }

  /** Returns whether it says nothing. */
  public boolean isEmpty() {
    return listed.isEmpty() && names.equals(NONE.names);
  }

  /** Returns the ids of the groups that the topic is in. */
  public List<String> groups() {
    return get(Part.GROUPS);
  }

  /** Returns the dotted name of the type that it is shown with, or an empty string. */
  public String related() {
    return get(Part.RELATED).isEmpty() ? "" : get(Part.RELATED).get(0);
  }

  /**
   * Returns the global names by which links reach it or an anchor in its text. For a group or a
   * page, its id comes first.
   */
  public List<String> labels() {
    return get(Part.LABELS);
  }

  /** Returns the names of all anchors in its text. */
  public List<String> anchors() {
    return get(Part.ANCHORS);
  }

  /** Returns the ids of the pages under it. */
  public List<String> subpages() {
    return get(Part.SUBPAGES);
  }

  /** Returns the headings that its comment asks it to stand under, in place of that of its kind. */
  public List<String> headings() {
    return get(Part.HEADINGS);
  }

  /** Returns the other words by which a search finds it. */
  public List<String> aliases() {
    return get(Part.ALIASES);
  }

  /** Returns the type variables that a block around it declares. */
  public List<String> variables() {
    return get(Part.VARIABLES);
  }

  /** Returns this with more groups. */
  public TopicGrouping in(List<String> more) {
    return with(Part.GROUPS, more);
  }

  /** Returns this with the type that the topic is shown with, unless it has one. */
  public TopicGrouping relatedTo(String type) {
    return type.isEmpty() || !related().isEmpty() ? this : with(Part.RELATED, List.of(type));
  }

  /** Returns this with more labels. */
  public TopicGrouping labelled(List<String> more) {
    return with(Part.LABELS, more);
  }

  /** Returns this with more pages under it. */
  public TopicGrouping above(List<String> more) {
    return with(Part.SUBPAGES, more);
  }

  /** Returns this with more headings. */
  public TopicGrouping under(List<String> more) {
    return with(Part.HEADINGS, more);
  }

  /** Returns this with the names that its text arranges. */
  public TopicGrouping listing(List<ListedName> arranged) {
    return arranged.isEmpty() ? this : new TopicGrouping(names, arranged);
  }

  /** Returns this with the anchors in some nodes, and with the labels among them. */
  public TopicGrouping withPlacesOf(List<Markup> nodes) {
    List<Markup> places = new ArrayList<>(0);
    collect(nodes, places);
    return with(Part.ANCHORS, places.stream().map(Markup::anchor).toList())
        .labelled(places.stream().map(Markup::target).filter(label -> !label.isEmpty()).toList());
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

  void writeTo(ByteWriter out) {
    names.forEach(out::texts);
    out.number(listed.size());
    listed.forEach(each -> out.text(each.heading()).text(each.name()));
  }

  static TopicGrouping read(ByteReader in) {
    List<List<String>> names = new ArrayList<>(NONE.names);
    names.replaceAll(none -> in.texts());
    ListedName[] listed = new ListedName[in.number()];
    for (int i = 0; i < listed.length; i++) {
      listed[i] = new ListedName(in.text(), in.text());
    }
    return new TopicGrouping(names, List.of(listed));
  }
}
