package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.core.resolve.define.TopicShape;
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
  private static final Set<String> NOT_INHERITED =
      Set.of(
          "Since",
          "Author",
          "Version",
          "API Note",
          "Implementation Requirements",
          "Implementation Note",
          BodySections.TO_DO);

  private static final Map<String, String> ELEMENTS =
      Map.of(
          "param",
          BodySections.PARAMETERS,
          "typeparam",
          BodySections.TYPE_PARAMETERS,
          "returns",
          BodySections.RETURNS,
          "exception",
          BodySections.THROWS,
          "value",
          "Value",
          "example",
          "Example",
          "seealso",
          BodySections.SEE_ALSO);

  private static final Pattern STEP =
      Pattern.compile(
          "(\\w++|\\*)(?:\\(\\))?(?:\\[(?:(\\d{1,4})|@\\w++ *= *['\"](?:\\w:)?([^'\"]*+)['\"])])?");

  static final InheritedText NONE =
      new InheritedText(new BodyParts(List.of()), new BodyParts(List.of()));

  /** The whole body, with the parameters renamed to the heir's. */
  final BodyParts whole;

  /** The part of the body that is inherited implicitly, with no marker asking for it. */
  final BodyParts implied;

  private InheritedText(BodyParts whole, BodyParts implied) {
    this.whole = whole;
    this.implied = implied;
  }

  /**
   * Adapts the resolved body of a topic to its heir.
   *
   * @param overrides whether the heir overrides the topic, and does not just copy its text
   */
  static InheritedText of(
      List<Markup> body, TopicShape source, TopicShape heir, boolean overrides) {
    List<Markup> blocks = new ArrayList<>(body);
    blocks.replaceAll(block -> block.withLines(0, 0));
    BodyParts whole = new BodyParts(blocks);
    if (!overrides) {
      return new InheritedText(whole, whole);
    }
    whole = withParametersOf(heir, source, whole);
    List<Markup> implied = new ArrayList<>(whole.description());
    implied.removeIf(InheritedText::isDeprecation);
    String heading = "";
    for (Markup block : whole.blocks().subList(whole.description().size(), whole.blocks().size())) {
      heading = block.kind() == Kind.HEADING ? BodyParts.titleOf(block) : heading;
      if (!NOT_INHERITED.contains(heading)
          && !(heading.equals(BodySections.THROWS) && source.is(Trait.INHERITS_TAGS))) {
        implied.add(block);
      }
    }
    List<Markup> declared = whole.definitions(BodySections.THROWS);
    declared.removeIf(thrown -> !declares(heir, BodyParts.termOf(thrown)));
    return new InheritedText(
        whole,
        new BodyParts(implied)
            .with(
                BodySections.THROWS,
                source.is(Trait.INHERITS_TAGS) ? list(declared) : List.of(),
                List.of(BodySections.SEE_ALSO)));
  }

  static List<Markup> list(List<Markup> definitions) {
    return definitions.isEmpty()
        ? List.of()
        : List.of(Markup.of(Kind.DEFINITION_LIST, definitions));
  }

  static boolean isDeprecation(Markup block) {
    return block.kind() == Kind.CAUTION
        && Markup.plainText(block.children()).strip().startsWith("Deprecated");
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
  private static BodyParts withParametersOf(TopicShape heir, TopicShape source, BodyParts body) {
    List<String> theirs =
        body.indexOf(BodySections.PARAMETERS) < 0 ? List.of() : parameterNames(source);
    List<String> ours = theirs.isEmpty() ? theirs : parameterNames(heir);
    if (theirs.equals(ours) || theirs.size() != ours.size() || ours.contains("")) {
      return body;
    }
    List<Markup> renamed = new ArrayList<>();
    for (Markup definition : body.definitions(BodySections.PARAMETERS)) {
      int position = theirs.indexOf(BodyParts.termOf(definition));
      renamed.add(
          position < 0
              ? definition
              : MarkupNodes.definition(
                  List.of(Markup.ofText(ours.get(position))), BodyParts.textOf(definition), 0));
    }
    return body.with(BodySections.PARAMETERS, list(renamed), List.of());
  }

  /**
   * Returns the section that an XPath starts with, or an empty string if it starts with another
   * element.
   */
  static String sectionOf(String path) {
    Matcher step = STEP.matcher(path);
    return step.find() ? ELEMENTS.getOrDefault(step.group(1), "") : "";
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
                  node.kind() == Kind.DEFINITION
                      ? BodyParts.textOf(node)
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
    String title = ELEMENTS.get(name);
    if (title == null) {
      return name.equals("summary") || name.equals("remarks")
          ? whole.description(name.equals("remarks"))
          : inside(whole.description(), step);
    }
    List<Markup> definitions = whole.definitions(title);
    return definitions.isEmpty() ? whole.section(title) : chosen(definitions, step);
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
                    || node.kind() != Kind.DEFINITION
                    || simpleName(BodyParts.termOf(node)).equals(simpleName(name)))
        .toList();
  }
}
