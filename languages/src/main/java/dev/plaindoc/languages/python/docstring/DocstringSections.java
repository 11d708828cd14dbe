package dev.plaindoc.languages.python.docstring;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.directive.Roles;
import dev.plaindoc.languages.prose.extended.ExtendedMarkdown;
import dev.plaindoc.languages.prose.rst.RstBlocks;
import dev.plaindoc.languages.prose.rst.RstDocument;
import dev.plaindoc.languages.prose.rst.RstInline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the sections and fields of a docstring. What lies between them is its description. */
final class DocstringSections {
  private static final String RAISES = "Raises";

  /** The sections that keep the title that their author gave them. */
  private static final Set<String> OWN_TITLES =
      Set.of(
          "example examples note notes warning warnings references todo attention caution danger error hint important tip"
              .split(" "));

  private static final String NAME =
      "(?::[\\w:]+:`[~.\\w]++`|`[\\w.]++`|[A-Za-z_]\\w*+(?:\\.\\w++)*+)";
  private static final Pattern NAMES =
      Pattern.compile("(" + NAME + "(?:, *+" + NAME + ")*+)[,.]?(?: *+:(?: |$)|$)");

  private final Lines lines;
  private final RstDocument document;
  private final BodySections sections = new BodySections();
  private final PageState page = new PageState();
  private final @Nullable ExtendedMarkdown markdown;
  private final Map<String, String> types = new LinkedHashMap<>();
  private final List<Field> fields = new ArrayList<>();

  /** A field such as {@code :param int count: how many}, whose operand here is "int count". */
  private record Field(String name, String operand, Lines text) {}

  DocstringSections(Lines lines) {
    this.lines = lines;
    this.document = new RstDocument(lines, page);
    this.markdown = document.isMarkdown() ? ExtendedMarkdown.forDocstring(lines, page) : null;
  }

  BodySections read() {
    int described = 0;
    boolean fenced = false;
    for (int at = 0; at < lines.size(); ) {
      fenced ^= lines.get(at).startsWith("```");
      int end = fenced ? at : sectionEnd(at);
      if (end == at) {
        at++;
        continue;
      }
      describe(blocks(lines.part(described, at)));
      section(at, end);
      described = end;
      at = end;
    }
    describe(blocks(lines.part(described, lines.size())));
    for (Field field : fields) {
      field(field);
    }
    types.forEach(
        (name, type) -> {
          List<Markup> code = type(type);
          int line = lines.firstLine();
          if (name.isEmpty()) {
            sections.add(SectionKind.RESULT, MarkupNodes.prefixed(code, List.of(), line), line);
          } else {
            sections.define(
                SectionKind.PARAMETERS,
                Markup.ofText(name),
                MarkupNodes.prefixed(code, List.of(), line),
                line);
          }
        });
    if (page.isDeprecated()) {
      sections.modifier(Modifier.DEPRECATED);
    }
    return sections;
  }

  /** The note that a directive such as {@code deprecated} has made is a section of its own. */
  private void describe(List<Markup> blocks) {
    for (Markup block : blocks) {
      List<Markup> inner =
          new ArrayList<>(block.kind() == Kind.CAUTION ? block.children() : List.of());
      List<Markup> words = new ArrayList<>(inner.isEmpty() ? List.of() : inner.get(0).children());
      if (!page.isDeprecated() || words.isEmpty() || !Asides.isLead(words.get(0), "deprecated")) {
        sections.describe(List.of(block));
        continue;
      }
      Markup lead = words.remove(0);
      if (!words.isEmpty() && words.get(0).kind() == Kind.TEXT) {
        words.set(0, Markup.ofText(words.get(0).text().stripLeading()));
        words.removeIf(word -> word.kind() == Kind.TEXT && word.text().isEmpty());
      }
      Markup opening = inner.remove(0);
      inner.addAll(0, words.isEmpty() ? List.of() : List.of(opening.withChildren(words)));
      sections.deprecate(lead, inner, block.line());
    }
  }

  private List<Markup> blocks(Lines part) {
    return markdown != null ? markdown.read(part) : RstBlocks.read(part, document);
  }

  /** Returns the end of the section or field that starts at a line, or that line if none does. */
  private int sectionEnd(int at) {
    String line = lines.get(at);
    if (RstBlocks.fieldEnd(line) > 0) {
      return lines.indentedEnd(at + 1);
    }
    if (lines.isTitle(at) && !heading(line).isEmpty()) {
      int end = at + 2;
      while (end < lines.size()
          && !lines.isTitle(end)
          && !lines.get(end).startsWith(".. deprecated")) {
        end++;
      }
      return end;
    }
    boolean google = line.endsWith(":") && !heading(line.substring(0, line.length() - 1)).isEmpty();
    return google && lines.isIndented(lines.skipBlank(at + 1)) ? lines.indentedEnd(at + 1) : at;
  }

  private static String heading(String title) {
    return switch (title.toLowerCase(Locale.ROOT)) {
      case "args", "arguments", "parameters", "params" -> SectionKind.PARAMETERS.title();
      case "keyword args", "keyword arguments", "kwargs" -> "Keyword Arguments";
      case "other parameters" -> "Other Parameters";
      case "attributes" -> "Attributes";
      case "methods" -> "Methods";
      case "deprecated" -> SectionKind.DEPRECATED.title();
      case "returns", "return" -> SectionKind.RESULT.title();
      case "yields", "yield" -> "Yields";
      case "receives", "receive" -> "Receives";
      case "type parameters", "type args" -> SectionKind.TYPE_PARAMETERS.title();
      case "see also" -> SectionKind.SEE.title();
      case "raises", "raise" -> RAISES;
      case "warns", "warn" -> "Warns";
      default -> OWN_TITLES.contains(title.toLowerCase(Locale.ROOT)) ? title : "";
    };
  }

  private void section(int at, int end) {
    String line = lines.get(at);
    int afterField = RstBlocks.fieldEnd(line);
    if (afterField > 0) {
      String label = line.substring(1, afterField - 1);
      int space = TextScans.wordEnd(label, 0);
      Field field =
          new Field(
              label.substring(0, space),
              label.substring(space).trim(),
              lines.hanging(at, afterField, end));
      if (Set.of("type", "rtype", "vartype").contains(field.name())
          && !types.containsKey(field.operand())) {
        types.put(field.operand(), TextScans.oneLine(String.join(" ", field.text().texts())));
      } else {
        fields.add(field);
      }
      return;
    }
    boolean numpy = lines.isTitle(at);
    String heading = heading(numpy ? line : line.substring(0, line.length() - 1));
    Lines content = lines.part(at + (numpy ? 2 : 1), end);
    switch (SectionKind.titled(heading)) {
      case DEPRECATED -> sections.deprecate(blocks(content), lines.line(at));
      case SEE -> seeAlso(content, lines.line(at));
      case PARAMETERS, TYPE_PARAMETERS, PROPERTIES, METHODS, THROWS ->
          entries(heading, content, numpy, lines.line(at));
      default -> {
        if (heading.equals("Warns")
            || (numpy && (heading.equals("Returns") || heading.equals("Yields")))) {
          entries(heading, content, numpy, lines.line(at));
        } else {
          sections.add(heading, blocks(content), lines.line(at));
        }
      }
    }
  }

  /** Reads lines of names, each perhaps with a colon and a text. Any other line is prose. */
  private void seeAlso(Lines content, int headingLine) {
    int prose = 0;
    for (int at = content.skipBlank(0); at < content.size(); ) {
      String line = content.get(at);
      int end = content.indentedEnd(at + 1);
      Matcher names = NAMES.matcher(line);
      if (names.lookingAt() && (prose == at || content.get(at - 1).isEmpty())) {
        sections.add(SectionKind.SEE, blocks(content.part(prose, at)), headingLine);
        List<Markup> links = new ArrayList<>();
        for (String name : names.group(1).split(", *", -1)) {
          links.add(Roles.link(Roles.Titled.of(name.replaceAll(":[\\w:]+:|`", "")), page));
          links.add(Markup.ofText(", "));
        }
        Markup all =
            Markup.of(Kind.PARAGRAPH, links.subList(0, links.size() - 1))
                .withLines(content.line(at), content.line(at));
        List<Markup> text = blocks(content.hanging(at, names.end(), end));
        if (text.isEmpty()) {
          sections.see(List.of(all), content.line(at));
        } else {
          sections.list(SectionKind.SEE, all.children(), text, content.line(at));
        }
        prose = end;
      }
      at = content.skipBlank(end);
    }
    sections.add(SectionKind.SEE, blocks(content.part(prose, content.size())), headingLine);
  }

  /** Reads {@code name (type): text} or, in NumPy style, {@code name : type} above its text. */
  private void entries(String heading, Lines content, boolean numpy, int headingLine) {
    sections.add(heading, List.of(), headingLine);
    for (int at = content.skipBlank(0); at < content.size(); ) {
      String line = content.get(at);
      int end = content.indentedEnd(at + 1);
      int separator = separator(line);
      int bracket = line.indexOf(" (");
      int nameEnd =
          separator < 0
              ? line.length()
              : bracket > 0 && bracket < separator && !numpy ? bracket : separator;
      String name = line.substring(0, nameEnd).trim();
      boolean named = name.replace(", ", ",").indexOf(' ') < 0 || (numpy && end > at + 1);
      if (!named || name.isEmpty() || (separator < 0 && !numpy)) {
        while (!content.get(end).isEmpty() && separator(content.get(end)) < 0) {
          end++;
        }
        sections.add(heading, blocks(content.part(at, end)), headingLine);
      } else {
        int text =
            separator < 0
                ? line.length()
                : TextScans.wordEnd(line, TextScans.skipBlanks(line, separator));
        String type = (numpy ? line.substring(text) : line.substring(nameEnd, separator)).trim();
        type =
            type.startsWith("(") && type.endsWith(")") && !numpy
                ? type.substring(1, type.length() - 1)
                : type;
        define(heading, name, type, content.hanging(at, numpy ? line.length() : text, end));
      }
      at = content.skipBlank(end);
    }
  }

  /** Returns the offset of the colon or dash that ends an entry's name and type, or -1. */
  private static int separator(String line) {
    int depth = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      boolean colon = c == ':' && TextScans.charAt(line, at + 1) <= ' ';
      if (depth == 0 && (colon || line.startsWith(" -- ", at) || line.startsWith(" - ", at))) {
        return at;
      }
    }
    return -1;
  }

  private void define(String heading, String name, String type, Lines text) {
    int line = text.firstLine();
    boolean linked = heading.equals(RAISES) && References.isName(name);
    sections.define(
        heading,
        linked
            ? References.link(name)
            : name.matches(":[\\w:]+:`.+`")
                ? Roles.link(Roles.Titled.of(name.replaceAll("^:[\\w:]+:|`", "")), page)
                : Markup.ofText(name.replace("\\", "")),
        typed(type, text),
        line);
  }

  private List<Markup> typed(String type, Lines text) {
    return MarkupNodes.prefixed(type(type), blocks(text), text.firstLine());
  }

  /** A type is code, unless it has markup of its own. */
  private List<Markup> type(String type) {
    if (type.indexOf('`') < 0) {
      return type.isEmpty() ? List.of() : List.of(MarkupNodes.of(Kind.CODE, type));
    }
    BodyBuilder body = new BodyBuilder();
    body.open(Kind.ITALIC, "");
    RstInline.read(type, body, document);
    return body.finish().stream().flatMap(block -> block.children().stream()).toList();
  }

  private void field(Field field) {
    String operand = field.operand();
    String name = operand.substring(operand.lastIndexOf(' ') + 1);
    String inlineType = operand.substring(0, operand.length() - name.length()).trim();
    int line = field.text().firstLine();
    switch (field.name()) {
      case "param", "parameter", "arg", "argument", "key", "keyword", "var", "ivar", "cvar" -> {
        String type = (inlineType + " " + requireNonNullElse(types.remove(name), "")).trim();
        define(
            field.name().endsWith("var") ? "Attributes" : SectionKind.PARAMETERS.title(),
            name,
            type,
            field.text());
      }
      case "return", "returns" -> {
        String type = (operand + " " + requireNonNullElse(types.remove(""), "")).trim();
        sections.add(SectionKind.RESULT, typed(type, field.text()), line);
      }
      case "meta" -> {
        if (operand.equals("private") || operand.equals("public")) {
          sections.visibility(Visibility.valueOf(operand.toUpperCase(Locale.ROOT)));
        }
      }
      case "raise", "raises", "except", "exception" -> define(RAISES, operand, "", field.text());
      default -> {
        String label = (field.name() + " " + operand).trim();
        List<Markup> blocks = blocks(field.text());
        if (blocks.isEmpty()) {
          sections.label(label, line);
        } else {
          sections.add(Character.toUpperCase(label.charAt(0)) + label.substring(1), blocks, line);
        }
      }
    }
  }
}
