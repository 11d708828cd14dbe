package dev.plaindoc.languages.python.docstring;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The directives of reStructuredText and Sphinx, such as {@code .. note::}. */
final class RstDirectives {
  private static final Set<String> CAUTIONS =
      Set.of("deprecated", "warning", "caution", "danger", "error", "attention", "important");
  private static final Pattern OPTION = Pattern.compile(":([\\w-]++):(?: ++(.*+))?");

  /** The directives that describe a name in code, which links can then lead to. */
  private static final Pattern OBJECT =
      Pattern.compile("(?:py:|js:)?(?:data|function|class|exception|method|attribute|decorator)");

  private final DocstringBlocks reader;
  private final BodyBuilder body;
  private final RstDocument document;
  private final Map<String, String> options = new HashMap<>();
  private final String name;
  private final String operand;

  /** The operand and all lines under it. */
  private final DocstringLines whole;

  /** The lines after the operand and the options. */
  private final DocstringLines content;

  /** Takes the lines of a directive, the first of which starts it. */
  RstDirectives(
      DocstringBlocks reader, BodyBuilder body, RstDocument document, DocstringLines lines) {
    this.reader = reader;
    this.body = body;
    this.document = document;
    int colons = lines.get(0).indexOf("::");
    name = lines.get(0).substring(2, colons).trim().toLowerCase(Locale.ROOT);
    whole = lines.hanging(0, colons + 2, lines.size());
    operand = whole.get(0);
    int start = 1;
    for (Matcher option = OPTION.matcher(whole.get(start));
        option.matches();
        option.reset(whole.get(++start))) {
      options.put(option.group(1), requireNonNullElse(option.group(2), ""));
      whole.texts().set(start, "");
    }
    content = whole.part(start, whole.size());
  }

  void read() {
    int line = whole.firstLine();
    switch (name) {
      case "code", "code-block", "sourcecode", "doctest", "testcode", "ipython" ->
          code(operand.isEmpty() || !name.contains("code") ? CodeBlocks.OWN_LANGUAGE : operand);
      case "testoutput", "parsed-literal", "productionlist", "graphviz", "csv-table" -> code("");
      case "math" -> {
        for (String tex : whole.text().split("\n\n", -1)) {
          body.add(
              tex.isBlank()
                  ? null
                  : MarkupNodes.equation(tex).withLines(line, whole.line(whole.size() - 1)));
        }
      }
      case "image", "figure" -> image();
      case "literalinclude" ->
          body.add(Markup.of(Kind.SNIPPET, "", operand, List.of()).withLines(line, line));
      case "include" -> body.add(MarkupNodes.url(operand, operand));
      case "toctree" -> contents();
      case "autosummary" ->
          links(content.texts(), entry -> RstRoles.link(RstRoles.Titled.of(entry)));
      case "rubric" -> {
        body.open(Kind.HEADING, "");
        DocstringInline.read(operand, body, document);
      }
      case "list-table" -> listTable();
      case "glossary" -> glossary();
      case "module", "currentmodule", "py:module", "py:currentmodule" ->
          document.enterModule(operand);
      case "raw" -> {
        if (operand.contains("html")) {
          new HtmlReader(new NumberedText(content.text(), content.firstLine()), body).readAll();
        }
      }
      case "only", "container", "compound", "hlist", "rst-class", "class-doc", "tab-set" ->
          reader.blocks(content);
      case "table", "centered", "epigraph", "highlights", "pull-quote" -> reader.blocks(whole);
      case "contents",
          "index",
          "meta",
          "highlight",
          "default-role",
          "default-domain",
          "role",
          "sectnum",
          "testsetup",
          "testcleanup",
          "tabularcolumns" -> {}
      default -> {
        if (OBJECT.matcher(name).matches()) {
          body.label(Placeholders.labelOfObject(operand.replaceFirst("[ (].*", "")));
        }
        other();
      }
    }
  }

  /** Each term gets a label. Several may stand above one explanation. */
  private void glossary() {
    for (int start = 0; start < content.size(); ) {
      int end = start;
      for (; end < content.size() && !content.isIndented(end); end++) {
        body.label(content.get(end).isBlank() ? "" : Placeholders.labelOfTerm(content.get(end)));
      }
      while (end < content.size() && (content.isIndented(end) || content.get(end).isBlank())) {
        end++;
      }
      reader.blocks(content.part(start, end));
      start = end;
    }
  }

  private void code(String language) {
    body.add(
        CodeBlocks.of(
            content.texts(),
            language.equals("text") || language.equals("none") ? "" : language,
            content.firstLine()));
  }

  private void image() {
    OpenNode link =
        options.containsKey("target")
            ? References.open(options.getOrDefault("target", ""), "", body)
            : null;
    References.image(
        operand,
        options.getOrDefault("alt", ""),
        options.getOrDefault("width", "").replace("px", ""),
        body);
    body.close(link);
    body.endText();
    reader.blocks(content);
  }

  private void contents() {
    if (!options.containsKey("hidden")) {
      links(
          content.texts(),
          entry -> {
            RstRoles.Titled page = RstRoles.Titled.of(entry);
            boolean whole =
                References.isAbsolute(page.target()) || page.target().matches(".*\\.(?:rst|md)");
            return page.target().contains("*") || entry.equals("self")
                ? MarkupNodes.of(Kind.CODE, entry)
                : MarkupNodes.url(page.target() + (whole ? "" : ".rst"), page.shown());
          });
    }
  }

  private void links(List<String> entries, Function<String, Markup> link) {
    OpenNode list = body.open(Kind.BULLET_LIST, "");
    for (String entry : entries) {
      if (!entry.isBlank()) {
        body.open(Kind.ITEM, "");
        body.add(link.apply(entry.trim()));
      }
    }
    body.close(list);
  }

  /** Each item of a list is a row, and each item in that a cell. */
  private void listTable() {
    DocstringInline.read(operand, body, document);
    int headers =
        options.getOrDefault("header-rows", "").matches("[1-9]")
            ? Integer.parseInt(options.getOrDefault("header-rows", ""))
            : 0;
    List<List<RstTables.Cell>> rows = new ArrayList<>();
    for (DocstringLines row : items(content)) {
      boolean header = rows.size() < headers;
      rows.add(items(row).stream().map(cell -> new RstTables.Cell(cell, header, 1, 1)).toList());
    }
    reader.table(rows);
  }

  private static List<DocstringLines> items(DocstringLines list) {
    List<DocstringLines> items = new ArrayList<>();
    for (int at = list.skipBlank(0); at < list.size(); ) {
      int end = list.indentedEnd(at + 1);
      List<String> texts = new ArrayList<>(list.texts().subList(at, end));
      texts.set(0, texts.get(0).replaceFirst("^[-*+](?= |$)", " "));
      items.add(new DocstringLines(TextScans.dedent(texts), list.line(at)));
      at = list.skipBlank(end);
    }
    return items;
  }

  private void other() {
    if (name.startsWith("auto") && References.isName(operand)) {
      // Sphinx would copy the declaration's text here; it has a page of its own.
      body.add(
          MarkupNodes.link(
              name.equals("automodule") ? operand : document.inModule(operand), operand));
      body.endText();
      reader.blocks(content);
      return;
    }
    if (name.equals("deprecated")) {
      document.sections.modifier(Modifier.DEPRECATED);
    }
    OpenNode aside = body.open(CAUTIONS.contains(name) ? Kind.CAUTION : Kind.QUOTE, "");
    if (Set.of("admonition", "topic", "sidebar").contains(name)) {
      body.open(Kind.BOLD, "");
      DocstringInline.read(operand, body, document);
      body.endText();
      reader.blocks(content);
    } else {
      body.add(MarkupNodes.of(Kind.BOLD, title()));
      body.text(" ");
      reader.blocks(whole);
    }
    body.close(aside);
  }

  private String title() {
    return switch (name) {
      case "versionadded" -> "Added in";
      case "versionchanged" -> "Changed in";
      case "versionremoved" -> "Removed in";
      case "seealso" -> "See also:";
      case "" -> ":";
      default -> Character.toUpperCase(name.charAt(0)) + name.substring(1) + ":";
    };
  }
}
