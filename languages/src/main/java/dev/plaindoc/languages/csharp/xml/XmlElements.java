package dev.plaindoc.languages.csharp.xml;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import dev.plaindoc.languages.prose.html.Tag;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the elements of an XML comment mean. */
final class XmlElements implements HtmlReader.Extension {
  private static final Map<String, String> KEYWORD_TYPES = keywordTypes();

  private final CommentContext context;
  private String text;
  private boolean including;
  private final BodyBuilder body;
  private final BodySections sections = new BodySections();

  /** The type of each open list. */
  private final Deque<String> lists = new ArrayDeque<>();

  private @Nullable Tag section;
  private int sectionLine;
  private boolean inHeaderRow;

  private static Map<String, String> keywordTypes() {
    Map<String, String> types = new HashMap<>();
    String pairs =
        "bool:Boolean byte:Byte sbyte:SByte char:Char decimal:Decimal double:Double float:Single int:Int32 uint:UInt32 nint:IntPtr nuint:UIntPtr long:Int64 ulong:UInt64 short:Int16 ushort:UInt16 object:Object dynamic:Object string:String void:Void";
    for (String pair : pairs.split(" ", -1)) {
      types.put(
          pair.substring(0, pair.indexOf(':')), "System." + pair.substring(pair.indexOf(':') + 1));
    }
    return Map.copyOf(types);
  }

  XmlElements(String text, BodyBuilder body, CommentContext context) {
    this.context = context;
    this.text = text;
    this.body = body;
  }

  @Override
  public boolean apply(Tag tag, int line) {
    if (body.isVerbatim() && !tag.closing()) {
      // An example may hold XML of its own.
      return tag.name().equals("see") && inline(tag);
    }
    if (body.isVerbatim()
        && !tag.name().equals("code")
        && (section == null || !tag.name().equals(section.name()))) {
      return false;
    }
    if (tag.name().equals("include")) {
      if (!tag.closing()) {
        include(tag, line);
      }
      return true;
    }
    return section(tag, line) || inline(tag) || list(tag);
  }

  /** Reads an {@code include} element. Those in the included text are not followed. */
  private void include(Tag tag, int line) {
    String file = tag.attribute("file");
    String outer = text;
    try {
      text =
          including
              ? ""
              : context
                  .shared(IncludedXml.class, () -> new IncludedXml(context))
                  .select(file, tag.attribute("path"));
    } catch (IncludedXml.NotFound failure) {
      context.warn(
          "missing-include",
          line,
          "the comment cannot include " + file + ": " + failure.getMessage());
      body.text(" Documented in ");
      body.add(MarkupNodes.of(Kind.CODE, file));
      return;
    }
    boolean nested = including;
    including = true;
    body.origin(file);
    new HtmlReader(NumberedText.onOneLine(text, line), body).with(this).readAll();
    including = nested;
    body.origin(nested ? file : "");
    text = outer;
  }

  private boolean section(Tag tag, int line) {
    switch (tag.name()) {
      case "summary",
          "remarks",
          "param",
          "typeparam",
          "returns",
          "value",
          "exception",
          "example",
          "permission" -> {}
      case "seealso" -> {
        if (section != null && !section.name().equals("seealso")) {
          return false;
        }
      }
      default -> {
        return false;
      }
    }
    endSection();
    section = tag.closing() ? null : tag;
    sectionLine = line;
    if (tag.empty()) {
      endSection();
    }
    return true;
  }

  private void endSection() {
    List<Markup> blocks = body.finish();
    Tag tag = section;
    section = null;
    lists.clear();
    if (tag == null) {
      sections.describe(blocks);
      return;
    }
    int line = sectionLine;
    switch (tag.name()) {
      case "summary" -> sections.brief(blocks);
      case "remarks" -> {
        for (Markup block : blocks) {
          sections.describe(List.of(block.withAnchor(Placeholders.REMARKS)));
        }
      }
      case "param" ->
          sections.define(
              SectionKind.PARAMETERS, Markup.ofText(tag.attribute("name")), blocks, line);
      case "typeparam" ->
          sections.define(
              SectionKind.TYPE_PARAMETERS, Markup.ofText(tag.attribute("name")), blocks, line);
      case "returns" -> sections.add(SectionKind.RESULT, blocks, line);
      case "value" -> sections.add("Value", blocks, line);
      case "example" -> sections.add("Example", blocks, line);
      case "exception" -> sections.define(SectionKind.THROWS, reference(tag), blocks, line);
      case "permission" -> sections.define("Permissions", reference(tag), blocks, line);
      case "seealso" ->
          sections.see(MarkupNodes.prefixed(List.of(reference(tag)), blocks, line), line);
      default -> sections.describe(blocks);
    }
  }

  BodySections finish() {
    endSection();
    return sections;
  }

  private boolean inline(Tag tag) {
    String name = tag.name();
    switch (name) {
      case "para" -> body.endText();
      case "paramref", "typeparamref" -> {
        if (!tag.closing()) {
          body.add(MarkupNodes.of(Kind.CODE, tag.attribute("name")));
        }
      }
      case "inheritdoc" -> {
        if (!tag.closing()) {
          body.add(
              Markup.of(
                  Kind.INHERITED,
                  inheritedPart(tag),
                  References.target(label(tag.attribute("cref"))),
                  List.of()));
        }
      }

      case "see", "seealso", "c", "code", "note" -> {
        if (tag.closing()) {
          body.close(name);
        } else {
          open(tag);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Without a path, the element takes the text of the element that it stands in. */
  private String inheritedPart(Tag tag) {
    String path = tag.attribute("path");
    String around = section == null ? "" : section.name();
    return !path.isEmpty()
        ? path
        : around.isEmpty()
            ? Placeholders.REST
            : around.equals("summary") || around.equals("remarks") ? "/" + around : "";
  }

  private void open(Tag tag) {
    String name = tag.name();
    if (name.startsWith("see")) {
      Markup link = reference(tag);
      if (tag.empty() || text.startsWith("</", tag.end())) {
        body.add(link);
      } else {
        body.open(link.kind(), name, "", link.target());
      }
    } else if (tag.empty()) {
      String file = tag.attribute("source");
      body.add(file.isEmpty() ? null : MarkupNodes.of(Kind.CODE, file));
    } else if (name.equals("note")) {
      body.open(Kind.CAUTION, name);
    } else if (name.equals("c") || (body.isInText() && closesOnItsLine(tag))) {
      body.open(Kind.CODE, name);
    } else {
      String language = tag.attribute("lang") + tag.attribute("language");
      body.open(Kind.CODE_BLOCK, name, "", language.isEmpty() ? CodeBlocks.OWN_LANGUAGE : language);
    }
  }

  private boolean closesOnItsLine(Tag tag) {
    int at = tag.end();
    while (at < text.length() && text.charAt(at) != '<' && text.charAt(at) != '\n') {
      at++;
    }
    return text.startsWith("</", at);
  }

  private static Markup reference(Tag tag) {
    String cref = label(tag.attribute("cref"));
    String address = tag.attribute("href");
    if (!cref.isEmpty()) {
      // Type arguments at the end tell Result<T> from Result.
      String target =
          cref.endsWith(">") && !cref.contains("operator") ? cref : References.target(cref);
      String first = target.substring(0, TextScans.lettersEnd(target, 0));
      String rest = target.substring(first.length());
      boolean keyword =
          KEYWORD_TYPES.containsKey(first) && !TextScans.isNamePart(TextScans.charAt(rest, 0));
      return MarkupNodes.link(
          keyword ? KEYWORD_TYPES.get(first) + (rest.startsWith(".") ? rest : "") : target, cref);
    }
    return References.isAbsolute(address)
        ? MarkupNodes.url(address, address)
        : MarkupNodes.of(Kind.CODE, tag.attribute("langword") + address);
  }

  /** Returns {@code List<T>.Add(T)} for {@code M:List{T}.Add(T)}, and drops a compiler's arity. */
  private static String label(String cref) {
    boolean prefixed = TextScans.charAt(cref, 1) == ':' && TextScans.charAt(cref, 2) != ':';
    String name = cref.substring(prefixed ? 2 : 0).replace("global::", "").replace(".#ctor", "");
    StringBuilder label = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c == '`') {
        at += Character.isDigit(TextScans.charAt(name, at + 1)) ? 1 : 0;
      } else {
        label.append(c == '{' ? '<' : c == '}' ? '>' : c);
      }
    }
    return label.toString();
  }

  private boolean list(Tag tag) {
    String name = tag.name();
    boolean table = "table".equals(lists.peek());
    switch (name) {
      case "list", "item", "listheader", "term", "description" -> {}
      default -> {
        return false;
      }
    }
    if (tag.closing()) {
      body.close(name);
      if (name.equals("list")) {
        lists.poll();
      } else if (name.equals("term") && !table) {
        body.text(" ");
      }
    } else if (name.equals("list")) {
      String type = tag.attribute("type");
      lists.push(type);
      body.open(
          type.equals("table")
              ? Kind.TABLE
              : type.equals("number") ? Kind.NUMBERED_LIST : Kind.BULLET_LIST,
          name);
    } else if (name.equals("item") || name.equals("listheader")) {
      inHeaderRow = name.equals("listheader");
      body.open(table ? Kind.ROW : Kind.ITEM, name);
    } else if (table) {
      body.open(inHeaderRow ? Kind.HEADER_CELL : Kind.CELL, name);
    } else if (name.equals("term")) {
      body.open(Kind.BOLD, name);
    }
    return true;
  }
}
