package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.Entities;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The tags that say what a comment is about, and Doxygen's that give its description structure. */
final class SubjectTags {
  /** The topic type that each of JSDoc's naming tags gives, if it gives one. */
  private static final Map<String, String> JSDOC_TYPES =
      Map.ofEntries(
          Map.entry("name", ""),
          Map.entry("event", "Event"),
          Map.entry("function", "Function"),
          Map.entry("func", "Function"),
          Map.entry("method", "Function"),
          Map.entry("class", "Class"),
          Map.entry("constructor", "Class"),
          Map.entry("namespace", "Class"),
          Map.entry("mixin", "Class"),
          Map.entry("interface", "Interface"),
          Map.entry("member", "Property"),
          Map.entry("var", "Variable"),
          Map.entry("constant", "Constant"),
          Map.entry("const", "Constant"));

  /** The topic type of what each of Doxygen's naming commands names. */
  static final Map<String, String> DOXYGEN_TYPES =
      Map.ofEntries(
          Map.entry("class", "Class"),
          Map.entry("struct", "Class"),
          Map.entry("union", "Class"),
          Map.entry("namespace", "Class"),
          Map.entry("interface", "Interface"),
          Map.entry("enum", "Enumeration"),
          Map.entry("concept", "Type"),
          Map.entry("typedef", "Type"),
          Map.entry("def", "Macro"),
          Map.entry("fn", "Function"),
          Map.entry("var", "Variable"),
          Map.entry("property", "Property"));

  private final TagReader tag;
  private final BodySections sections;
  private final TagFamily family;

  /** The type in braces that the current tag gives. */
  private List<Markup> statedType = List.of();

  SubjectTags(TagReader tag, BodySections sections, TagFamily family) {
    this.tag = tag;
    this.sections = sections;
    this.family = family;
  }

  /** Reads a tag if it is one of these, and returns whether it is. */
  boolean read(String name) {
    statedType = List.of();
    if (family == TagFamily.DOXYGEN) {
      if (!doxygen(name)) {
        return false;
      }
    } else {
      switch (name) {
        case "file", "fileoverview", "fileOverview", "overview", "packageDocumentation" ->
            sections.subject("");
        case "typedef", "callback" -> {
          statedType = tag.type();
          sections.type("Type");
          named(family == TagFamily.JSDOC ? namepath() : tag.word());
        }
        default -> {
          if (family != TagFamily.JSDOC || !jsDoc(name)) {
            return false;
          }
        }
      }
    }
    if (name.equals(DoxygenMarks.CODE)) {
      String language = tag.bracketed('{', '}');
      int line = tag.restLine();
      String raw = tag.raw();
      Markup code =
          CodeBlocks.of(
              TextScans.lines(raw.replace(DoxygenMarks.FOREIGN_LINE, '\n')), language, line);
      if (code != null) {
        Markup block = language.equals(DoxygenMarks.MATH) ? MarkupNodes.equation(raw) : code;
        boolean foreign = raw.indexOf(DoxygenMarks.FOREIGN_LINE) >= 0;
        sections.describe(
            List.of(
                foreign
                    ? block.withLines(line, line)
                    : block.withLines(code.line(), code.lastLine())));
      }
    } else {
      sections.describe(tag.explanation());
      sections.add("Type", MarkupNodes.prefixed(statedType, List.of(), tag.line()), tag.line());
    }
    return true;
  }

  /** Reads one of JSDoc's naming tags. That of a module is also left to be shown as text. */
  private boolean jsDoc(String name) {
    if (name.equals("module")) {
      sections.subject("");
      return false;
    }
    if (name.equals("memberof") || name.equals("memberOf")) {
      tag.skip('!');
      sections.owner(namepath());
      return true;
    }
    String type = JSDOC_TYPES.get(name);
    if (type == null) {
      return false;
    }
    statedType = tag.type();
    boolean names =
        (TextScans.isNamePart(tag.peek()) || tag.peek() == '"')
            && (tag.peekSecondWord().isEmpty()
                || tag.peekSecondWord().startsWith("@")
                || tag.peekSecondWord().equals("-")
                || type.isEmpty()
                || name.equals("event"));
    if (!type.isEmpty()) {
      sections.type(type);
    }
    if (names) {
      named(namepath());
    }
    return true;
  }

  private String namepath() {
    return References.target(References.label(tag.word()));
  }

  /** Returns whether a tag is about something else than the tags before it. */
  boolean startsAnother(String name) {
    return sections.hasSubject()
        && (family == TagFamily.DOXYGEN
            ? DOXYGEN_TYPES.containsKey(name)
            : family == TagFamily.JSDOC && (name.equals("typedef") || name.equals("callback")));
  }

  private boolean doxygen(String name) {
    if (DOXYGEN_TYPES.containsKey(name)) {
      sections.declares(DOXYGEN_TYPES.get(name));
    }
    switch (name) {
      case "file" -> {
        // The operand should be the file's name, but is often the start of its description.
        if (tag.peekWord().indexOf('.') >= 0) {
          tag.word();
        }
        sections.subject("");
      }
      case "class", "struct", "union", "enum", "namespace", "interface", "def", "concept" -> {
        named(tag.reference());
        while (isHeader(tag.peekWord())) {
          tag.word();
        }
      }
      case "fn", "var", "typedef", "property" -> {
        String declaration = Entities.decode(tag.restOfLine());
        sections.prototype(
            declaration.indexOf(' ') > 0 || declaration.indexOf('(') > 0 ? declaration : "");
        named(declaredName(declaration));
      }
      case "memberof" -> sections.owner(References.target(tag.reference()));
      case "section", "subsection", "subsubsection", "paragraph", "subparagraph" -> section(name);
      case "par" -> heading(tag.restOfLine());
      case DoxygenMarks.CODE -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  private void section(String command) {
    String label = tag.word();
    String title = tag.restOfLine();
    int level =
        2
            + List.of("section", "subsection", "subsubsection", "paragraph", "subparagraph")
                .indexOf(command);
    List<Markup> words =
        new ArrayList<>(
            label.isEmpty() ? List.of() : List.of(MarkupNodes.anchor(label).withTarget(label)));
    words.addAll(inline(title.isEmpty() ? label : title));
    sections.describe(
        List.of(
            Markup.of(Kind.HEADING, Integer.toString(level), "", words)
                .withLines(tag.line(), tag.line())));
  }

  private List<Markup> inline(String title) {
    List<Markup> blocks = MarkdownReader.comment("# " + title, tag.line(), false);
    return blocks.isEmpty() ? List.of() : blocks.get(0).children();
  }

  private static boolean isHeader(String word) {
    return word.endsWith(".h")
        || word.endsWith(".hpp")
        || word.endsWith(".h\"")
        || word.endsWith(".h>");
  }

  /** Sets the comment's subject. If it already has another, the name becomes a heading instead. */
  private void named(String name) {
    if (sections.hasOtherSubject(name)) {
      heading(name);
    } else if (!name.isEmpty()) {
      sections.subject(name);
    }
  }

  private void heading(String title) {
    String bare = title.endsWith(":") ? title.substring(0, title.length() - 1) : title;
    if (!bare.isEmpty()) {
      sections.describe(
          List.of(Markup.of(Kind.HEADING, inline(bare)).withLines(tag.line(), tag.line())));
    }
  }

  /** Returns the name in a declaration such as {@code const char *Pool::name(int) const}. */
  private static String declaredName(String declaration) {
    int bracket = declaration.indexOf('(');
    if (bracket >= 0 && TextScans.charAt(declaration, bracket + 1) == '*') {
      bracket = declaration.indexOf(')', bracket);
    }
    int end = bracket < 0 ? declaration.length() : bracket;
    int operator = declaration.lastIndexOf("operator", end);
    while (operator < 0 && end > 0 && !TextScans.isNamePart(declaration.charAt(end - 1))) {
      end--;
    }
    int start = operator < 0 ? end : operator;
    while (start > 0
        && (TextScans.isNamePart(declaration.charAt(start - 1))
            || ":~".indexOf(declaration.charAt(start - 1)) >= 0)) {
      start--;
    }
    return declaration
        .substring(
            TextScans.runEnd(declaration, start, ':'),
            Math.max(end, TextScans.runEnd(declaration, start, ':')))
        .trim();
  }
}
