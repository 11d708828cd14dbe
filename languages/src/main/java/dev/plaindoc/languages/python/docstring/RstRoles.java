package dev.plaindoc.languages.python.docstring;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.Locale;
import java.util.Set;

/** Converts the inline roles of reStructuredText and Sphinx to markup. */
final class RstRoles {
  private static final Set<String> CODE_NAMES =
      Set.of(
          "class func meth attr mod exc data obj const any type member macro struct enum var deco"
              .split(" "));

  /** The text of a role or a link, which is either a target or {@code label <target>}. */
  record Titled(String label, String target) {
    static Titled of(String content) {
      int angle = content.endsWith(">") ? content.lastIndexOf('<') : -1;
      boolean titled = angle == 0 || (angle > 0 && content.charAt(angle - 1) == ' ');
      return titled
          ? new Titled(
              content.substring(0, angle).trim(),
              content.substring(angle + 1, content.length() - 1))
          : new Titled("", content);
    }

    String shown() {
      return label.isEmpty() ? target : label;
    }
  }

  private RstRoles() {}

  /** Returns the node for a text in backquotes. The role may be empty. */
  static Markup read(String role, String content) {
    Titled titled = Titled.of(content);
    return switch (role) {
      case "math" -> MarkupNodes.inlineEquation(content);
      case "sub", "subscript" -> MarkupNodes.of(Kind.SUBSCRIPT, content);
      case "sup", "superscript" -> MarkupNodes.of(Kind.SUPERSCRIPT, content);
      case "emphasis", "dfn", "title-reference", "title" ->
          MarkupNodes.of(Kind.ITALIC, titled.shown());
      case "strong", "guilabel", "menuselection" -> MarkupNodes.of(Kind.BOLD, content);
      case "abbr" -> Markup.ofText(content);
      case "pep", "PEP" -> numbered("PEP ", "https://peps.python.org/pep-%04d/", titled);
      case "rfc", "RFC" -> numbered("RFC ", "https://www.rfc-editor.org/rfc/rfc%d", titled);
      case "doc" -> MarkupNodes.url(titled.target() + ".rst", titled.shown());
      case "download" -> MarkupNodes.url(titled.target(), titled.shown());
      case "term" -> Placeholders.toTerm(TextScans.oneLine(titled.target()), titled.shown());
      case "ref", "numref" ->
          Placeholders.toLabel(RstDocument.label(titled.target()), titled.shown());
      default -> CODE_NAMES.contains(role) ? link(titled) : MarkupNodes.of(Kind.CODE, content);
    };
  }

  private static Markup numbered(String series, String address, Titled titled) {
    String number = titled.target().replaceFirst("#.*", "");
    String label = titled.label().isEmpty() ? series + number : titled.label();
    return number.matches("[0-9]{1,5}")
        ? MarkupNodes.url(
            String.format(Locale.ROOT, address, Integer.parseInt(number))
                + titled.target().substring(number.length()),
            label)
        : Markup.ofText(label);
  }

  /** A tilde asks for only the last name, an exclamation mark for no link. A dot is not shown. */
  static Markup link(Titled titled) {
    String written = titled.target().replace("\\", "");
    String name = written.replaceFirst("^[~!.]+", "");
    String marks = written.substring(0, written.length() - name.length());
    String target =
        References.target(name.endsWith("()") ? name.substring(0, name.length() - 2) : name);
    String label =
        !titled.label().isEmpty()
            ? titled.label()
            : marks.contains("~") ? name.substring(name.lastIndexOf('.') + 1) : name;
    return !marks.contains("!") && References.isName(target)
        ? MarkupNodes.link(target, label)
        : MarkupNodes.of(Kind.CODE, label);
  }
}
