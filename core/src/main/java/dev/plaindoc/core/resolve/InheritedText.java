package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of one topic, adapted for the topic that inherits it (the <em>heir</em>). */
final class InheritedText {
  /** The sections that apply only to the member that has them. */
  private static final Set<SectionKind> NOT_INHERITED =
      Set.of(
          SectionKind.DEPRECATED,
          SectionKind.SINCE,
          SectionKind.CREDIT,
          SectionKind.IMPLEMENTATION,
          SectionKind.TO_DO);

  private static final Map<String, SectionKind> ELEMENTS =
      Map.of(
          "param",
          SectionKind.PARAMETERS,
          "typeparam",
          SectionKind.TYPE_PARAMETERS,
          "returns",
          SectionKind.RESULT,
          "exception",
          SectionKind.THROWS,
          "value",
          SectionKind.OTHER,
          "example",
          SectionKind.EXAMPLE,
          "seealso",
          SectionKind.SEE);

  private static final Pattern STEP =
      Pattern.compile(
          "(\\w++|\\*)(?:\\(\\))?(?:\\[(?:(\\d{1,4})|@\\w++ *= *['\"](?:\\w:)?([^'\"]*+)['\"])])?");

  static final InheritedText NONE = new InheritedText(DocComment.EMPTY, DocComment.EMPTY);

  /** The whole body, with the parameters renamed to the heir's. */
  final DocComment whole;

  /** The part of the body that is inherited implicitly, with no marker asking for it. */
  final DocComment implied;

  private InheritedText(DocComment whole, DocComment implied) {
    this.whole = whole;
    this.implied = implied;
  }

  /**
   * Adapts the resolved body of a topic to its heir.
   *
   * @param overrides whether the heir overrides the topic, and does not just copy its text
   */
  static InheritedText of(
      DocComment comment, TopicShape source, TopicShape heir, boolean overrides) {
    DocComment whole = Comments.moved(comment, line -> 0);
    if (!overrides) {
      return new InheritedText(whole, whole);
    }
    List<Section> all = new ArrayList<>(whole.sections());
    all.replaceAll(
        section ->
            section.kind() == SectionKind.PARAMETERS ? renamed(section, source, heir) : section);
    List<Section> implied = new ArrayList<>(all.size());
    for (Section section : all) {
      if (section.kind() == SectionKind.THROWS && source.is(Trait.INHERITS_TAGS)) {
        List<Entry> declared = new ArrayList<>(section.entries());
        declared.removeIf(thrown -> thrown.term() == null || !declares(heir, thrown.name()));
        implied.addAll(declared.isEmpty() ? List.of() : List.of(section.withEntries(declared)));
      } else if (!NOT_INHERITED.contains(section.kind())) {
        implied.add(section);
      }
    }
    return new InheritedText(
        DocComment.of(whole.description(), all), DocComment.of(whole.description(), implied));
  }

  /**
   * Returns the part of a description that came from the XML remarks element, or else the part
   * before it.
   */
  static List<Markup> description(DocComment comment, boolean remarks) {
    List<Markup> all = comment.description();
    int start = 0;
    while (start < all.size() && !all.get(start).anchor().equals(Placeholders.REMARKS)) {
      start++;
    }
    return remarks ? all.subList(start, all.size()) : all.subList(0, start);
  }

  private static boolean declares(TopicShape callable, String exception) {
    return callable.writtenSignature().types(Signature.Role.THROWN).stream()
        .anyMatch(thrown -> simpleName(thrown.name()).equals(simpleName(exception)));
  }

  static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  static List<String> parameterNames(TopicShape topic) {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : topic.prototype().map(Prototype::parameters).orElse(List.of())) {
      names.add(parameter.name());
    }
    return names;
  }

  /** Renames the documented parameters to the heir's names, matching them by position. */
  private static Section renamed(Section parameters, TopicShape source, TopicShape heir) {
    List<String> theirs = parameterNames(source);
    List<String> ours = theirs.isEmpty() ? theirs : parameterNames(heir);
    if (theirs.equals(ours) || theirs.size() != ours.size() || ours.contains("")) {
      return parameters;
    }
    List<Entry> renamed = new ArrayList<>();
    for (Entry entry : parameters.entries()) {
      int position = entry.term() == null ? -1 : theirs.indexOf(entry.name());
      renamed.add(
          position < 0
              ? entry
              : new Entry(MarkupNodes.of(Kind.TERM, ours.get(position)), entry.blocks(), true, 0));
    }
    return parameters.withEntries(renamed);
  }

  /** Returns whether an XPath starts with the element of a section. */
  static boolean startsWithSection(String path) {
    Matcher step = STEP.matcher(path);
    return step.find() && ELEMENTS.containsKey(step.group(1));
  }

  /** Returns whether an XPath starts with the element of this section. */
  static boolean startsWith(String path, Section section) {
    Matcher step = STEP.matcher(path);
    return step.find() && isElement(step.group(1), section);
  }

  private static boolean isElement(String name, Section section) {
    return ELEMENTS.get(name) == section.kind()
        && (section.kind() != SectionKind.OTHER || section.title().equalsIgnoreCase(name));
  }

  /** Returns what an XPath selects, as far as the markup still tells the elements apart. */
  List<Markup> select(String path) {
    List<Markup> selected = new ArrayList<>();
    for (String alternative : path.split("\\|", -1)) {
      Matcher step = STEP.matcher(alternative);
      List<Markup> nodes = step.find() ? element(step) : List.of();
      while (!nodes.isEmpty() && step.find()) {
        nodes = inside(nodes, step);
      }
      nodes.forEach(
          node ->
              selected.addAll(
                  node instanceof Markup.Definition definition
                      ? definition.blocks()
                      : node.kind() == Kind.ITEM || node.kind() == Kind.CELL
                          ? node.children()
                          : node.kind() == Kind.ROW
                              ? List.of(Markup.of(Kind.TABLE, List.of(node)))
                              : List.of(node)));
    }
    return selected;
  }

  private List<Markup> element(Matcher step) {
    String name = step.group(1);
    if (!ELEMENTS.containsKey(name)) {
      return name.equals("summary") || name.equals("remarks")
          ? description(whole, name.equals("remarks"))
          : inside(whole.description(), step);
    }
    for (Section section : whole.sections()) {
      if (isElement(name, section)) {
        List<Entry> named = new ArrayList<>(section.entries());
        named.removeIf(entry -> entry.term() == null);
        return named.isEmpty()
            ? section.blocks()
            : chosen(section.withEntries(named).blocks().get(0).children(), step);
      }
    }
    return List.of();
  }

  private static List<Markup> inside(List<Markup> nodes, Matcher step) {
    Set<Kind> kinds =
        switch (step.group(1)) {
          case "para" -> Set.of(Kind.PARAGRAPH);
          case "code" -> Set.of(Kind.CODE_BLOCK);
          case "list" -> Set.of(Kind.BULLET_LIST, Kind.NUMBERED_LIST, Kind.TABLE);
          case "item" -> Set.of(Kind.ITEM, Kind.ROW);
          case "term", "description" -> Set.of(Kind.CELL);
          default -> Set.of();
        };
    List<Markup> found = new ArrayList<>();
    for (Markup node : nodes) {
      found.addAll(
          kinds.contains(node.kind())
              ? List.of(node)
              : node.children().stream().filter(child -> kinds.contains(child.kind())).toList());
    }
    found.removeIf(
        row ->
            row.kind() == Kind.ROW
                && row.children().stream().anyMatch(cell -> cell.kind() == Kind.HEADER_CELL));
    if (kinds.contains(Kind.CELL) && found.size() > 1) {
      return List.of(found.get(step.group(1).equals("term") ? 0 : found.size() - 1));
    }
    return found.isEmpty() ? nodes : chosen(found, step);
  }

  private static List<Markup> chosen(List<Markup> nodes, Matcher step) {
    if (step.group(2) != null) {
      return nodes.stream()
          .skip(Math.max(0, Integer.parseInt(step.group(2)) - 1))
          .limit(1)
          .toList();
    }
    String name = step.group(3);
    return nodes.stream()
        .filter(
            node ->
                name == null
                    || !(node instanceof Markup.Definition definition)
                    || simpleName(Markup.plainText(definition.term().children()))
                        .equals(simpleName(name)))
        .toList();
  }
}
