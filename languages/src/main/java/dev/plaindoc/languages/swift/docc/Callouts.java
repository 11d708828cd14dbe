package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes items such as "- Returns: ..." out of a comment's lists, and asides out of quotes. */
final class Callouts {
  private static final Pattern LEAD =
      Pattern.compile("^([A-Za-z]++(?: [Aa]lso)?)(?: ++([^\\s:]++))? ?:\\s*+");
  private static final Pattern TERM = Pattern.compile("^([^\\s:]++(?: [^\\s:]++)?) ?:\\s*+");
  private static final Set<String> CAUTIONS = Set.of("warning", "important", "attention", "bug");
  private static final Set<String> ASIDES =
      Set.of("note", "tip", "remark", "remarks", "experiment");
  private static final Set<String> HEADED =
      Set.of(
          ("author authors complexity copyright date invariant postcondition precondition"
                  + " requires since version")
              .split(" "));

  private final BodySections sections = new BodySections();

  BodySections sections() {
    return sections;
  }

  /** Adds a top-level block of the comment. */
  void add(Markup block) {
    if (block.kind() == Kind.BULLET_LIST) {
      List<Markup> plain = new ArrayList<>();
      for (Markup item : block.children()) {
        if (!addCallout(item, () -> addList(plain))) {
          plain.add(item);
        }
      }
      addList(plain);
    } else if (block.kind() != Kind.QUOTE || !addCallout(block, () -> {})) {
      sections.describe(List.of(block));
    }
  }

  private void addList(List<Markup> items) {
    if (!items.isEmpty()) {
      sections.describe(List.of(MarkupNodes.around(Kind.BULLET_LIST, items, items.get(0).line())));
      items.clear();
    }
  }

  /**
   * Adds an item if it is a callout, and returns whether it is. It first runs {@code before}, which
   * flushes the preceding items.
   */
  private boolean addCallout(Markup item, Runnable before) {
    Matcher lead = LEAD.matcher(leadingText(item));
    if (!lead.find()) {
      return false;
    }
    String word = lead.group(1).toLowerCase(Locale.ROOT).replace(" ", "");
    String title = Character.toUpperCase(word.charAt(0)) + word.substring(1);
    List<Markup> blocks = without(lead.end(), item);
    int line = item.line();
    if (lead.group(2) != null || word.equals("parameter")) {
      boolean parameter = word.startsWith("parameter") && lead.group(2) != null;
      if (parameter) {
        sections.define(SectionKind.PARAMETERS, Markup.ofText(lead.group(2)), blocks, line);
      }
      return parameter;
    }
    if (CAUTIONS.contains(word) || ASIDES.contains(word)) {
      before.run();
      sections.aside(
          CAUTIONS.contains(word) ? Kind.CAUTION : Kind.QUOTE, title + ":", blocks, line);
      return true;
    }
    switch (word) {
      case "parameters" -> blocks.forEach(this::addParameters);
      case "returns", "return" -> sections.add(SectionKind.RESULT, blocks, line);
      case "throws" -> sections.add(SectionKind.THROWS, blocks, line);
      case "seealso" -> sections.see(blocks, line);
      case "todo" -> sections.add(SectionKind.TO_DO, blocks, line);
      default -> {
        if (HEADED.contains(word)) {
          sections.add(title, blocks, line);
        }
        return HEADED.contains(word);
      }
    }
    return true;
  }

  private void addParameters(Markup block) {
    if (block.kind() != Kind.BULLET_LIST) {
      sections.add(SectionKind.PARAMETERS, List.of(block), block.line());
      return;
    }
    for (Markup item : block.children()) {
      Matcher term = TERM.matcher(leadingText(item));
      if (term.find()) {
        sections.define(
            SectionKind.PARAMETERS,
            Markup.ofText(term.group(1)),
            without(term.end(), item),
            item.line());
      } else {
        sections.list(SectionKind.PARAMETERS, List.of(), item.children(), item.line());
      }
    }
  }

  /** Returns the plain text that an item's first paragraph starts with. */
  private static String leadingText(Markup item) {
    List<Markup> blocks = item.children();
    if (blocks.isEmpty()
        || blocks.get(0).kind() != Kind.PARAGRAPH
        || blocks.get(0).children().isEmpty()) {
      return "";
    }
    Markup first = blocks.get(0).children().get(0);
    return first.kind() == Kind.TEXT ? first.text() : "";
  }

  /** Returns the blocks of an item without the first characters of its leading text. */
  private static List<Markup> without(int length, Markup item) {
    List<Markup> blocks = new ArrayList<>(item.children());
    List<Markup> inline = new ArrayList<>(blocks.get(0).children());
    String rest = inline.remove(0).text().substring(length);
    if (!rest.isEmpty()) {
      inline.add(0, Markup.ofText(rest));
    }
    Markup paragraph = blocks.remove(0);
    if (!inline.isEmpty()) {
      blocks.add(0, paragraph.withChildren(inline));
    }
    return blocks;
  }
}
