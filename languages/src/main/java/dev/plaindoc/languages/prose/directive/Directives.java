package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.html.Embeds;
import dev.plaindoc.languages.prose.html.HtmlReader;
import java.util.Locale;
import java.util.Set;

/**
 * Carries out a directive: those of reStructuredText and Sphinx, and their equals in other tools.
 */
public final class Directives {
  /** The directives of plugins whose content is a program or a diagram. */
  private static final Set<String> PROGRAMS =
      Set.of(
          "graphviz digraph graph uml plantuml plot jupyter-execute code-cell click:example click:run"
              .split(" "));

  private final Directive directive;
  private final HostReader host;
  private final BodyBuilder body;
  private final PageState page;
  private final String argument;
  private final Lines content;

  private Directives(Directive directive, HostReader host, PageState page) {
    this.directive = directive;
    this.host = host;
    this.body = host.body();
    this.page = page;
    this.argument = directive.argument();
    this.content = directive.content();
  }

  /** Adds what a directive stands for. */
  public static void read(Directive directive, HostReader host, PageState page) {
    host.body().at(directive.line());
    new Directives(directive, host, page).read();
    host.body().endText();
  }

  private void read() {
    body.endText();
    body.label(Roles.label(directive.option("name")));
    String name = directive.name();
    switch (name) {
      case "code", "code-block", "sourcecode" ->
          code(argument.isEmpty() ? page.codeLanguage() : argument);
      case "doctest", "testcode", "ipython" ->
          code(page.isPage() ? "python" : CodeBlocks.OWN_LANGUAGE);
      case "testoutput", "parsed-literal", "productionlist" -> code("");
      case "mermaid" -> code(name);
      case "math" -> equations();
      case "image", "figure" -> image();
      case "include", "literalinclude", "mdinclude" -> new Includes(directive, host, page).read();
      case "toctree" -> contents();
      case "rubric" -> {
        body.open(Kind.HEADING, "");
        host.inline(argument);
      }
      case "list-table", "csv-table" -> Tables.read(directive, host, page);
      case "glossary" -> glossary();
      case "raw" ->
          new HtmlReader(
                  new NumberedText(
                      argument.contains("html") ? content.text() : "", content.firstLine()),
                  body)
              .with(Embeds.in(body))
              .readAll();
      case "admonition", "topic", "sidebar", "card", "grid-item-card" -> titledNote();
      case "dropdown", "toggle", "collapse", "details" -> folded();
      case "tab", "tab-item", "group-tab", "code-tab" -> tab();
      case "only" ->
          host.blocks(
              argument.matches("not html|(?:(?:latex|man|texinfo|epub|text)(?: or |$))+")
                  ? content.part(0, 0)
                  : content);
      case "ifconfig",
          "container",
          "compound",
          "hlist",
          "rst-class",
          "class-doc",
          "tab-set",
          "tab-set-code",
          "tabs",
          "code-group",
          "grid",
          "grid-item",
          "div" ->
          host.blocks(content);
      case "table", "centered", "epigraph", "highlights", "pull-quote" ->
          host.blocks(directive.whole());
      case "highlight" -> page.codeLanguage = argument;
      case "default-role" -> page.defaultRole = argument;
      // These say nothing to a reader, or make what every page has anyway.
      case "contents",
          "index",
          "meta",
          "default-domain",
          "role",
          "sectnum",
          "testsetup",
          "testcleanup",
          "tabularcolumns",
          "program",
          "title",
          "sectionauthor",
          "moduleauthor",
          "codeauthor" -> {}
      default -> other(name);
    }
  }

  private void other(String name) {
    if (Asides.isNote(name)) {
      note(name);
    } else if (!new CodeDirectives(directive, host, page).read()) {
      page.unsupported("the directive \"" + name + "\"", directive.line());
      if (PROGRAMS.contains(name)) {
        code(name.startsWith("click") ? "python" : "");
      } else if (!page.isPage()) {
        note(name);
      } else if (!argument.isEmpty()) {
        new CodeDirectives(directive, host, page).item();
      } else {
        host.blocks(content);
      }
    }
  }

  private void note(String type) {
    if (type.equals("deprecated")) {
      page.deprecate();
    }
    OpenNode note = Asides.openNote(type, "", body);
    host.blocks(directive.whole());
    body.close(note);
  }

  private void titledNote() {
    String type = directive.option("class").replaceFirst(" .*", "").toLowerCase(Locale.ROOT);
    boolean typed = argument.isEmpty() && !type.isEmpty() && !directive.has("untitled");
    OpenNode note = typed ? Asides.openNote(type, "", body) : Asides.openBare(type, "", body);
    if (!argument.isEmpty()) {
      Asides.title(() -> host.inline(argument), body);
    }
    host.blocks(content);
    body.close(note);
  }

  private void folded() {
    OpenNode details = body.open(Kind.DETAILS, "");
    Asides.summary(() -> host.inline(argument), body);
    host.blocks(content);
    body.close(details);
  }

  private void tab() {
    OpenNode tab = body.open(Kind.TAB, "");
    Asides.title(() -> host.inline(argument.isEmpty() ? "Tab" : argument), body);
    if (directive.name().equals("code-tab")) {
      code(argument.replaceFirst(" .*", ""));
    } else {
      host.blocks(content);
    }
    body.close(tab);
  }

  private void code(String language) {
    if (!directive.option("caption").isEmpty()) {
      Asides.title(() -> host.inline(directive.option("caption")), body);
    }
    body.placeAnchors();
    body.add(
        CodeBlocks.of(
            content.texts(),
            language.equals("text") || language.equals("none") ? "" : language,
            content.firstLine()));
  }

  private void equations() {
    Lines whole = directive.whole();
    body.label(page.isPage() ? Roles.label(directive.option("label")) : "");
    body.placeAnchors();
    for (String tex : whole.text().split("\n\n", -1)) {
      body.add(
          tex.isBlank()
              ? null
              : MarkupNodes.equation(tex)
                  .withLines(directive.line(), whole.line(whole.size() - 1)));
    }
  }

  private void image() {
    OpenNode link =
        directive.has("target") ? References.open(directive.option("target"), "", body) : null;
    References.image(
        argument, directive.option("alt"), directive.option("width").replace("px", ""), body);
    body.close(link);
    body.endText();
    host.blocks(content);
  }

  /** Each term gets a label. Several may stand above one explanation. */
  private void glossary() {
    OpenNode list = body.open(Kind.DEFINITION_LIST, "");
    for (int at = content.skipBlank(0); at < content.size(); ) {
      int end = content.indentedEnd(at + 1);
      String term = content.get(at).replaceFirst(" : .*", "").strip();
      body.at(content.line(at));
      body.open(Kind.TERM, "");
      body.label(Placeholders.labelOfTerm(term.replace("`", "")));
      host.inline(term);
      body.endText();
      // MyST may start the explanation with a colon.
      boolean colon = content.get(at + 1).startsWith(": ");
      end = colon ? content.indentedEnd(at + 2) : end;
      host.blocks(colon ? content.hanging(at + 1, 1, end) : content.part(at + 1, end));
      at = content.skipBlank(end);
    }
    body.close(list);
  }

  private void contents() {
    if (directive.has("hidden")) {
      return;
    }
    Asides.title(() -> body.text(directive.option("caption")), body);
    OpenNode list = body.open(Kind.BULLET_LIST, "");
    for (int at = content.skipBlank(0); at < content.size(); at = content.skipBlank(at + 1)) {
      Roles.Titled entry = Roles.Titled.of(content.get(at).strip());
      // The menu lists what a pattern matches.
      if (!entry.target().contains("*") && !entry.target().equals("self")) {
        body.at(content.line(at));
        body.open(Kind.ITEM, "");
        body.add(Roles.toGuide(entry, page));
      }
    }
    body.close(list);
  }
}
