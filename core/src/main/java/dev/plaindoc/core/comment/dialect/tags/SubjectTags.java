package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Text;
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

  private final TagReader tag;
  private final Sections sections;
  private final Flavour flavour;

  /** The type in braces that the current tag gives. */
  private List<Markup> statedType = List.of();

  SubjectTags(TagReader tag, Sections sections, Flavour flavour) {
    this.tag = tag;
    this.sections = sections;
    this.flavour = flavour;
  }

  /** Returns whether the tag is one of these. */
  boolean read(String name) {
    statedType = List.of();
    if (flavour == Flavour.DOXYGEN) {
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
          named(flavour == Flavour.JSDOC ? namepath() : tag.word());
        }
        default -> {
          if (flavour != Flavour.JSDOC || !jsDoc(name)) {
            return false;
          }
        }
      }
    }
    if (name.equals(DoxygenText.CODE)) {
      String language = tag.bracketed('{', '}');
      int line = tag.restLine();
      Markup code = Nodes.code(Text.lines(tag.raw()), language, line);
      sections.describe(code == null ? List.of() : List.of(code));
    } else {
      sections.describe(tag.explanation());
      sections.add("Type", Nodes.prefixed(statedType, List.of(), tag.line()), tag.line());
    }
    return true;
  }

  /** A module's name is then shown like the text of any other tag. */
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
        (Text.isNamePart(tag.peek()) || tag.peek() == '"')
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
    return References.label(tag.word());
  }

  /** Returns whether a tag is about something else than the tags before it. */
  boolean startsAnother(String name) {
    return flavour == Flavour.JSDOC
        && sections.hasSubject()
        && (name.equals("typedef") || name.equals("callback"));
  }

  private boolean doxygen(String name) {
    switch (name) {
      case "file" -> {
        // The name of the file is known, but people also start its description here.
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
      case "fn", "var", "typedef", "property" -> named(declaredName(tag.restOfLine()));
      case "page", "defgroup", "addtogroup", "weakgroup" -> {
        String label = tag.word();
        String title = tag.restOfLine();
        named(title.isEmpty() ? label : title);
      }
      case "mainpage", "name" -> named(tag.restOfLine());
      case "section", "subsection", "subsubsection", "paragraph" -> {
        String label = tag.word();
        String title = tag.restOfLine();
        heading(title.isEmpty() ? label : title);
      }
      case "par" -> heading(tag.restOfLine());
      case DoxygenText.CODE -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean isHeader(String word) {
    return word.endsWith(".h")
        || word.endsWith(".hpp")
        || word.endsWith(".h\"")
        || word.endsWith(".h>");
  }

  /** A comment has one subject, so the name of a second only heads what is said of it. */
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
      sections.describe(List.of(Nodes.of(Kind.HEADING, bare).withLines(tag.line(), tag.line())));
    }
  }

  /** Returns the name in a declaration such as {@code const char *Pool::name(int) const}. */
  private static String declaredName(String declaration) {
    int bracket = declaration.indexOf('(');
    if (bracket >= 0 && Text.charAt(declaration, bracket + 1) == '*') {
      bracket = declaration.indexOf(')', bracket);
    }
    int end = bracket < 0 ? declaration.length() : bracket;
    int operator = declaration.lastIndexOf("operator", end);
    while (operator < 0 && end > 0 && !Text.isNamePart(declaration.charAt(end - 1))) {
      end--;
    }
    int start = operator < 0 ? end : operator;
    while (start > 0
        && (Text.isNamePart(declaration.charAt(start - 1))
            || ":~".indexOf(declaration.charAt(start - 1)) >= 0)) {
      start--;
    }
    return declaration
        .substring(
            Text.runEnd(declaration, start, ':'),
            Math.max(end, Text.runEnd(declaration, start, ':')))
        .trim();
  }
}
