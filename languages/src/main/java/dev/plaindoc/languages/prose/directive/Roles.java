package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Converts the inline roles of reStructuredText, MyST and Sphinx to markup. */
public final class Roles {
  private static final Set<String> CODE_NAMES =
      Set.of(
          "class func meth attr mod exc data obj const any type member macro struct enum var deco union enumerator concept"
              .split(" "));

  /** The text of a role or a link, which is either a target or {@code label <target>}. */
  public record Titled(String label, String target) {
    public static Titled of(String content) {
      int angle = content.endsWith(">") ? content.lastIndexOf('<') : -1;
      boolean titled =
          angle == 0
              || (angle > 0
                  && (content.charAt(angle - 1) == ' ' || content.lastIndexOf(' ', angle) > 0));
      return titled
          ? new Titled(
              content.substring(0, angle).trim(),
              content.substring(angle + 1, content.length() - 1))
          : new Titled("", content);
    }

    /** Returns what a reader sees. */
    public String shown() {
      return label.isEmpty() ? target : label;
    }
  }

  private Roles() {}

  /** Returns the node for a text in backquotes. The role may be empty, or start with a domain. */
  public static Markup read(String written, String content, PageState page) {
    String whole = written.isEmpty() ? page.defaultRole : written;
    String role = whole.substring(whole.lastIndexOf(':') + 1);
    Titled titled = Titled.of(content);
    List<String> pattern = page.manual().entry("extlinks", whole);
    if (!pattern.isEmpty()) {
      String label = pattern.size() < 2 || pattern.get(1).isEmpty() ? "%s" : pattern.get(1);
      String address = pattern.get(0).replace("%s", titled.target());
      return MarkupNodes.url(
          address,
          !titled.label().isEmpty()
              ? titled.label()
              : label.contains("%s") ? label.replace("%s", content) : label + content);
    }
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
      case "pypi" ->
          MarkupNodes.url("https://pypi.org/project/" + titled.target() + "/", titled.shown());
      case "issue", "pr", "pull", "user" ->
          onGitHub(role, titled, page.manual().text("issues_github_path"));
      case "doc" ->
          whole.startsWith("external")
              ? toOtherManual(whole.replaceFirst("external\\+?([^:]*).*", "$1"), titled, page)
              : toGuide(titled, page);
      case "download" -> MarkupNodes.url(titled.target(), titled.shown());
      case "term" -> Placeholders.toTerm(TextScans.oneLine(titled.target()), titled.shown());
      case "ref", "numref", "eq" -> toLabel(titled);
      case "", "code", "literal", "file", "samp", "kbd", "command", "program", "expr", "texpr" ->
          MarkupNodes.of(Kind.CODE, content);
      default ->
          CODE_NAMES.contains(role)
              ? reference(titled, written.isEmpty() || role.equals("any"), page)
              : toItem(role, titled, page);
    };
  }

  /** Words that equal the label would be replaced by its title; an empty node prevents that. */
  private static Markup toLabel(Titled titled) {
    Markup link = Placeholders.toLabel(label(titled.target()), titled.shown());
    return !label(titled.label()).equals(link.target())
        ? link
        : link.withChildren(List.of(Markup.ofText(titled.label()), Markup.ofText("")));
  }

  /** Returns the anchor of a label. */
  public static String label(String name) {
    return TextScans.oneLine(name).toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** Returns the label of something that is no code, by its directive or role. */
  static String labelOfItem(String kind, String name) {
    return (kind.equals("option") ? "cmdoption" : kind) + "-" + name.replace(' ', '-');
  }

  /** Links a manual's own role to the item that the directive of the same name describes. */
  private static Markup toItem(String role, Titled titled, PageState page) {
    Markup code = MarkupNodes.of(Kind.CODE, titled.shown());
    String name =
        role.equals("option")
            ? titled.target().replaceFirst("^[^-]\\S* ", "").replaceFirst("[ =].*", "")
            : titled.target();
    return page.isPage()
        ? Placeholders.toLabel(labelOfItem(role, name), "").withChildren(List.of(code))
        : code;
  }

  /** Text with no role is often no name at all, so it is a link only if it leads somewhere. */
  private static Markup reference(Titled titled, boolean unsure, PageState page) {
    Markup link = link(titled, page);
    return unsure && link.kind() == Kind.LINK
        ? Markup.of(
            Kind.CODE,
            List.of(
                Markup.of(
                        Kind.LINK,
                        Markup.plainText(link.children()),
                        link.target(),
                        List.of(Markup.ofText(Markup.plainText(link.children()))))
                    .withAnchor(link.anchor())))
        : link;
  }

  /** The roles of sphinx-issues. */
  private static Markup onGitHub(String role, Titled titled, String repository) {
    boolean user = role.equals("user");
    String label = titled.label().isEmpty() ? (user ? "@" : "#") + titled.target() : titled.label();
    return repository.isEmpty() || !titled.target().matches(user ? "[\\w-]+" : "\\d+")
        ? Markup.ofText(label)
        : MarkupNodes.url(
            "https://github.com/" + (user ? "" : repository + "/issues/") + titled.target(), label);
  }

  /** Returns a link to a page, which is named with or without its extension. */
  static Markup toGuide(Titled titled, PageState page) {
    String target = titled.target();
    if (References.isAbsolute(target)) {
      return MarkupNodes.url(target, titled.shown());
    }
    if (target.contains(":")) {
      String name = target.substring(target.indexOf(':') + 1);
      return toOtherManual(
          target.substring(0, target.indexOf(':')), new Titled(titled.label(), name), page);
    }
    String path = target.matches(".*\\.(?:rst|md)") ? target : target + ".rst";
    return titled.label().isEmpty()
        ? Placeholders.toTitled(path, target)
        : MarkupNodes.url(path, titled.label());
  }

  private static Markup toOtherManual(String name, Titled titled, PageState page) {
    List<String> site = page.manual().entry("intersphinx_mapping", name);
    return site.isEmpty()
        ? Markup.ofText(titled.shown())
        : MarkupNodes.url(
            site.get(0).replaceFirst("/*$", "/") + titled.target().replaceFirst("^/", "") + ".html",
            titled.shown());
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

  /**
   * A tilde asks for only the last name, an exclamation mark for no link. A dot asks for any name
   * that ends so.
   */
  public static Markup link(Titled titled, PageState page) {
    String whole = titled.target().replace("\\", "");
    // The name of another manual may stand before a colon.
    String manual = whole.substring(0, Math.max(0, whole.indexOf(':')));
    String written =
        page.manual().entry("intersphinx_mapping", manual).isEmpty()
            ? whole
            : whole.substring(manual.length() + 1);
    String name = written.replaceFirst("^[~!.]+", "");
    String marks = written.substring(0, written.length() - name.length());
    String target =
        References.target(name.endsWith("()") ? name.substring(0, name.length() - 2) : name);
    String label =
        !titled.label().isEmpty()
            ? titled.label()
            : marks.contains("~") ? name.substring(name.lastIndexOf('.') + 1) : name;
    if (marks.contains("!") || !References.isName(target)) {
      return MarkupNodes.of(Kind.CODE, label);
    }
    Markup link = MarkupNodes.link(target, label);
    return marks.contains(".") || !page.scope.isEmpty()
        ? Placeholders.inScope(link, page.scope)
        : link;
  }
}
