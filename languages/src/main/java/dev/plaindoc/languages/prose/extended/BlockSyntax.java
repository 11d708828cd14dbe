package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Yaml;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.extended.DirectiveBlock.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the lines that open a directive, in the syntax of any generator. What may be plain
 * text elsewhere counts only in that generator's manual.
 */
final class BlockSyntax implements BlockParserFactory {
  /** The indentation at which a line is code. */
  static final int INDENT = 4;

  private static final Pattern ADMONITION =
      Pattern.compile(
          "(!!!|\\?\\?\\?\\+?) ?([\\w-]*+)(?: ++[\\w-]++)*+(?: *+([\"'])(.*)\\3| ++(.*))?");
  private static final Pattern TAB = Pattern.compile("===[!+]{0,2}+ ++([\"'])(.*)\\1");
  private static final Pattern MYST =
      Pattern.compile("(:{3,}+|`{3,}+|~{3,}+) ?\\{([a-zA-Z][\\w:-]*+)}(?: ++(.*))?");
  private static final Pattern COLONS =
      Pattern.compile("(:{3,}+)( *+)(?:([\\w-]++)(?:\\[(.*)])?(?:\\{.*})?(?: ++(.*))?|\\{.*})");
  private static final Pattern SLASHES = Pattern.compile("(/{3,}+) ++([\\w-]++)(?: *+\\| *+(.*))?");
  static final Pattern AUTODOC = Pattern.compile("::: ++(\\S.*)");
  private static final Pattern LABEL = Pattern.compile("\\(([^()]++)\\)=");
  private static final Pattern DOCC = Pattern.compile("@([A-Z]\\w++)(?:\\((.*)\\))? *+(\\{.*)?");
  private static final Set<String> CONTAINERS =
      Set.of("details", "code-group", "tabs", "raw", "v-pre");

  private final Manual manual;
  private final boolean inDocstring;

  BlockSyntax(Manual manual, boolean inDocstring) {
    this.manual = manual;
    this.inDocstring = inDocstring;
  }

  /** A directive that a line opens, and how far it reaches. */
  private record Opening(Function<Lines, Directive> translation, Function<String, Step> extent) {
    static Opening of(
        String name,
        @Nullable String argument,
        Map<String, String> options,
        Function<String, Step> extent) {
      return new Opening(
          lines -> Directive.of(name, requireNonNullElse(argument, ""), options, lines), extent);
    }

    static Opening oneLine(Function<Lines, Directive> translation) {
      return new Opening(translation, line -> Step.LEAVE);
    }
  }

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    CharSequence whole = state.getLine().getContent();
    if (state.getIndent() >= INDENT || state.isBlank()) {
      return BlockStart.none();
    }
    String line =
        whole.subSequence(state.getNextNonSpaceIndex(), whole.length()).toString().stripTrailing();
    boolean defines =
        line.startsWith(": ")
            && (manual.isFor(Generator.MKDOCS) || manual.isFor(Generator.SPHINX))
            && followsTerm(matched);
    Opening opening =
        defines
            ? new Opening(
                lines -> Directive.of("div", "", Map.of(), explanation(line, lines)),
                Extents.indented(state.getIndent() + 2))
            : line.isEmpty()
                ? null
                : opening(line, state.getIndent(), !matched.getParagraphLines().isEmpty());
    if (opening == null) {
      return BlockStart.none();
    }
    DirectiveBlock block = new DirectiveBlock(opening.translation);
    block.defines = defines;
    return block.start(state, opening.extent);
  }

  private static boolean followsTerm(MatchedBlockParser matched) {
    Node last = matched.getMatchedBlockParser().getBlock().getLastChild();
    return !matched.getParagraphLines().isEmpty()
        || last instanceof Paragraph
        || (last instanceof DirectiveBlock block && block.defines);
  }

  private static Lines explanation(String first, Lines lines) {
    List<String> texts = TextScans.dedent(lines.texts().subList(1, lines.size()));
    texts.addAll(0, List.of("", first.substring(1).strip()));
    return new Lines(texts, lines.firstLine() - 1);
  }

  private @Nullable Opening opening(String line, int indent, boolean inParagraph) {
    Directive include = IncludeSyntax.read(line, 0);
    if (include != null && !inDocstring) {
      return Opening.oneLine(lines -> requireNonNull(IncludeSyntax.read(line, lines.firstLine())));
    }
    return switch (line.charAt(0)) {
      case '!', '?' -> on(ADMONITION, line, found -> admonition(found, indent));
      case '=' ->
          on(
              TAB,
              line,
              found -> Opening.of("tab", found.group(2), Map.of(), Extents.indented(indent + 2)));
      case '`', '~' -> on(MYST, line, BlockSyntax::myst);
      case ':' ->
          line.matches(":{3,}+ ?\\{[a-zA-Z][\\w:-]*+}.*")
              ? on(MYST, line, BlockSyntax::myst)
              : colons(line, indent);
      case '/' ->
          on(
              SLASHES,
              line,
              found ->
                  manual.isFor(Generator.MKDOCS)
                          || Asides.isNote(found.group(2))
                          || found.group(3) != null
                      ? slashes(found)
                      : null);
      case '(' ->
          on(
              LABEL,
              line,
              found ->
                  inParagraph || (line.contains(" ") && !manual.isFor(Generator.SPHINX))
                      ? null
                      : Opening.oneLine(
                          lines ->
                              Directive.of(
                                  ExtendedMarkdown.LABEL, found.group(1), Map.of(), lines)));
      case '%', '+' ->
          manual.isFor(Generator.SPHINX)
                  && (line.startsWith("%") || line.startsWith("+++"))
                  && !inParagraph
              ? nothing()
              : null;
      case '[' ->
          line.matches("\\[\\[(?:toc|_TOC_)]]")
                  || (line.equals("[TOC]") && !manual.isFor(Generator.NONE))
              ? nothing()
              : null;
      case '$' -> line.startsWith("$$") && line.indexOf("$$", 2) < 0 ? equation(line) : null;
      case '>' -> inDocstring && line.startsWith(">>>") ? doctest(line) : null;
      case '@' -> manual.isFor(Generator.DOCC) ? on(DOCC, line, BlockSyntax::docc) : null;
      case Components.START ->
          line.endsWith(String.valueOf(Components.END))
              ? Opening.oneLine(
                  lines -> Directive.of(ExtendedMarkdown.COMPONENTS, line, Map.of(), lines))
              : null;
      default -> null;
    };
  }

  private static @Nullable Opening on(
      Pattern pattern, String line, Function<Matcher, @Nullable Opening> reader) {
    Matcher found = pattern.matcher(line);
    return found.matches() ? reader.apply(found) : null;
  }

  private static Opening nothing() {
    return Opening.oneLine(lines -> Directive.of("meta", "", Map.of(), lines));
  }

  private @Nullable Opening admonition(Matcher found, int indent) {
    String type = found.group(2).toLowerCase(Locale.ROOT);
    String title = found.group(4) != null ? found.group(4) : found.group(5);
    if ((type.isEmpty() && found.group(4) == null)
        || (!manual.isFor(Generator.MKDOCS) && !Asides.isNote(type) && found.group(4) == null)) {
      return null;
    }
    return found.group(1).startsWith("?")
        ? Opening.of(
            "dropdown",
            requireNonNullElse(title, Asides.capitalised(type)),
            Map.of(),
            Extents.indented(indent + 2))
        : Opening.of(
            "admonition",
            title,
            title == null ? Map.of("class", type) : Map.of("class", type, "untitled", ""),
            Extents.indented(indent + 2));
  }

  private static Opening myst(Matcher found) {
    return new Opening(
        lines -> withOptions(found.group(2), found.group(3), lines),
        Extents.fenced(found.group(1)));
  }

  private static Directive withOptions(String name, @Nullable String argument, Lines lines) {
    List<String> texts = TextScans.dedent(lines.texts());
    texts.set(0, requireNonNullElse(argument, ""));
    Lines whole = new Lines(texts, lines.firstLine());
    return name.equals(ExtendedMarkdown.RST)
        ? Directive.of(name, "", Map.of(), whole)
        : Directive.parse(name, whole, false);
  }

  /**
   * Colons start a container in most generators, and the entry of a declaration in mkdocstrings.
   */
  private @Nullable Opening colons(String line, int indent) {
    Matcher found = COLONS.matcher(line);
    boolean matches = found.matches();
    String name = matches ? requireNonNullElse(found.group(3), "div").toLowerCase(Locale.ROOT) : "";
    boolean known = Asides.isNote(name) || CONTAINERS.contains(name) || name.equals("div");
    boolean quotes = manual.isFor(Generator.MKDOCS) || (manual.isFor(Generator.NONE) && !known);
    if (quotes && line.startsWith("::: ")) {
      return on(
          AUTODOC,
          line,
          entry ->
              new Opening(lines -> autodoc(entry.group(1), lines), Extents.indented(indent + 2)));
    }
    if (!matches) {
      return null;
    }
    String title = found.group(4) != null ? found.group(4) : found.group(5);
    if (line.endsWith(":::") && title != null) {
      String words = title.substring(0, Math.max(0, title.length() - ":::".length()));
      return Opening.oneLine(
          lines ->
              withOptions(
                  name.equals("image") || Asides.isNote(name) ? name : "centered",
                  name.equals("image") ? Components.argument(words, "source") : words,
                  lines));
    }
    return Asides.isNote(name)
        ? Opening.of("admonition", title, Map.of("class", name), Extents.fenced(found.group(1)))
        : Opening.of(
            name.equals("raw") || name.equals("v-pre") ? "div" : name,
            title,
            Map.of(),
            Extents.fenced(found.group(1)));
  }

  /** Of the options of mkdocstrings, only the choice of members matters here. */
  private static Directive autodoc(String name, Lines lines) {
    try {
      Value members = Yaml.parse("", lines.part(1, lines.size()).text()).get("options", "members");
      String listed = members.isList() ? String.join(",", members.texts()) : "";
      boolean none = members.is(false) || (members.isList() && listed.isEmpty());
      return Directive.of(
          "autoobject", name, none ? Map.of() : Map.of("members", listed), lines.part(0, 1));
    } catch (ManifestException noOptions) {
      return Directive.of("autoobject", name, Map.of(), lines);
    }
  }

  private static Opening slashes(Matcher found) {
    String type = found.group(2).toLowerCase(Locale.ROOT);
    String name =
        switch (type) {
          case "tab", "details", "admonition" -> type;
          case "html", "define", "caption", "figure-caption", "table-caption" -> "div";
          default -> "admonition";
        };
    return new Opening(
        lines -> {
          Map<String, String> options =
              new HashMap<>(Map.of("class", type.equals("admonition") ? "note" : type));
          int at = 1;
          for (; lines.get(at).matches(" {4,}+[\\w-]++:.*"); at++) {
            if (lines.get(at).strip().startsWith("type:")) {
              options.put("class", lines.get(at).replaceFirst(".*: *", ""));
            }
          }
          // The title is only a version number, so the word for the type goes before it.
          String lead = type.matches("version-.*|deprecated.*") ? Asides.lead(type) + " " : "";
          String title = found.group(3) == null ? "" : lead + found.group(3);
          return new Directive(name, title, options, lines, lines.part(at, lines.size()));
        },
        Extents.fenced(found.group(1)));
  }

  /** An equation that is still open at a blank line was none, and stays text. */
  private static Opening equation(String first) {
    return new Opening(
        lines -> {
          String text = (first + lines.text()).strip();
          int end = text.indexOf("$$", 2);
          Lines tex =
              new Lines(
                  TextScans.lines(end < 0 ? text : text.substring(2, end)), lines.firstLine());
          return end < 0
              ? Directive.of(ExtendedMarkdown.TEXT, text, Map.of(), lines)
              : new Directive(
                  "math",
                  "",
                  Map.of("label", text.substring(end + 2).replaceAll("[()\\s]", "")),
                  tex,
                  tex);
        },
        line ->
            line.isEmpty()
                ? Step.LEAVE
                : line.matches(".*\\$\\$ *+(?:\\([\\w:-]++\\))?") ? Step.TAKE_LAST : Step.TAKE);
  }

  private static Opening doctest(String first) {
    return new Opening(
        lines -> {
          Lines code = new Lines(TextScans.lines(first + lines.text()), lines.firstLine());
          return new Directive("doctest", "", Map.of(), code, code);
        },
        line -> line.isEmpty() ? Step.LEAVE : Step.TAKE);
  }

  private static Opening docc(Matcher found) {
    String arguments = requireNonNullElse(found.group(2), "");
    String rest = requireNonNullElse(found.group(3), "");
    Function<String, Step> extent =
        rest.isEmpty() || rest.endsWith("}") ? line -> Step.LEAVE : Extents.braced();
    return switch (found.group(1)) {
      case "Metadata", "Comment", "Options", "Redirected" ->
          Opening.of("meta", "", Map.of(), extent);
      case "Row", "Column", "TabNavigator", "Links", "Small" ->
          Opening.of("div", "", Map.of(), extent);
      case "Tab" -> Opening.of("tab", arguments.replace("\"", ""), Map.of(), extent);
      case "Image", "Video" ->
          Opening.of(
              "image",
              Components.argument(arguments, "source"),
              Map.of("alt", Components.argument(arguments, "alt")),
              extent);
      default -> Opening.of("@" + found.group(1), "", Map.of(), extent);
    };
  }
}
