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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private static final int INDENT = 4;
  private static final Pattern ADMONITION =
      Pattern.compile(
          "(!!!|\\?\\?\\?\\+?) ?([\\w-]*+)(?: ++[\\w-]++)*+(?: *+([\"'])(.*)\\3| ++(.*))?");
  private static final Pattern TAB = Pattern.compile("===[!+]{0,2}+ ++([\"'])(.*)\\1");
  private static final Pattern MYST =
      Pattern.compile("(:{3,}+|`{3,}+|~{3,}+) ?\\{([a-zA-Z][\\w:-]*+)}(?: ++(.*))?");
  private static final Pattern COLONS =
      Pattern.compile("(:{3,}+)( *+)(?:([\\w-]++)(?:\\[(.*)])?(?:\\{.*})?(?: ++(.*))?|\\{.*})");
  private static final Pattern SLASHES = Pattern.compile("(/{3,}+) ++([\\w-]++)(?: *+\\| *+(.*))?");
  private static final Pattern AUTODOC = Pattern.compile("::: ++(\\S.*)");
  private static final Pattern LABEL = Pattern.compile("\\(([^()]++)\\)=");
  private static final Pattern DOCC = Pattern.compile("@([A-Z]\\w++)(?:\\((.*)\\))? *+(\\{.*)?");
  private static final Pattern CODE_FENCE = Pattern.compile(" *+(`{3,}+(?!.*`)|~{3,}+).*");
  private static final Set<String> CONTAINERS =
      Set.of("details", "code-group", "tabs", "raw", "v-pre");

  private final Manual manual;
  private final boolean inDocstring;

  BlockSyntax(Manual manual, boolean inDocstring) {
    this.manual = manual;
    this.inDocstring = inDocstring;
  }

  /** A directive that a line opens, and how far it reaches. */
  private record Opening(
      Function<Lines, Directive> translation, Function<String, DirectiveBlock.Step> extent) {
    static Opening of(
        String name,
        @Nullable String argument,
        Map<String, String> options,
        Function<String, DirectiveBlock.Step> extent) {
      return new Opening(
          lines -> Directive.of(name, requireNonNullElse(argument, ""), options, lines), extent);
    }

    static Opening oneLine(Function<Lines, Directive> translation) {
      return new Opening(translation, line -> DirectiveBlock.Step.LEAVE);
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
                indented(state.getIndent() + 2))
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
          on(TAB, line, found -> Opening.of("tab", found.group(2), Map.of(), indented(indent + 2)));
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
            indented(indent + 2))
        : Opening.of(
            "admonition",
            title,
            title == null ? Map.of("class", type) : Map.of("class", type, "untitled", ""),
            indented(indent + 2));
  }

  private static Opening myst(Matcher found) {
    return new Opening(
        lines -> withOptions(found.group(2), found.group(3), lines), fenced(found.group(1)));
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
          entry -> new Opening(lines -> autodoc(entry.group(1), lines), indented(indent + 2)));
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
        ? Opening.of("admonition", title, Map.of("class", name), fenced(found.group(1)))
        : Opening.of(
            name.equals("raw") || name.equals("v-pre") ? "div" : name,
            title,
            Map.of(),
            fenced(found.group(1)));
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
          // The title of such a note is only a version.
          String lead = type.matches("version-.*|deprecated.*") ? Asides.lead(type) + " " : "";
          String title = found.group(3) == null ? "" : lead + found.group(3);
          return new Directive(name, title, options, lines, lines.part(at, lines.size()));
        },
        fenced(found.group(1)));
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
                ? DirectiveBlock.Step.LEAVE
                : line.matches(".*\\$\\$ *+(?:\\([\\w:-]++\\))?")
                    ? DirectiveBlock.Step.TAKE_LAST
                    : DirectiveBlock.Step.TAKE);
  }

  private static Opening doctest(String first) {
    return new Opening(
        lines -> {
          Lines code = new Lines(TextScans.lines(first + lines.text()), lines.firstLine());
          return new Directive("doctest", "", Map.of(), code, code);
        },
        line -> line.isEmpty() ? DirectiveBlock.Step.LEAVE : DirectiveBlock.Step.TAKE);
  }

  private static Opening docc(Matcher found) {
    String arguments = requireNonNullElse(found.group(2), "");
    String rest = requireNonNullElse(found.group(3), "");
    Function<String, DirectiveBlock.Step> extent =
        rest.isEmpty() || rest.endsWith("}") ? line -> DirectiveBlock.Step.LEAVE : braced();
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

  private static Function<String, DirectiveBlock.Step> indented(int columns) {
    return line ->
        line.isEmpty() || TextScans.indent(line) >= columns
            ? DirectiveBlock.Step.TAKE
            : DirectiveBlock.Step.LEAVE;
  }

  private static Function<String, DirectiveBlock.Step> fenced(String fence) {
    boolean nests = fence.startsWith(":") || fence.startsWith("/");
    Predicate<String> closes =
        line ->
            line.strip().startsWith(fence)
                && line.strip().chars().allMatch(c -> c == fence.charAt(0));
    return !nests
        ? line ->
            closes.test(line) && TextScans.indent(line) < INDENT
                ? DirectiveBlock.Step.CLOSE
                : DirectiveBlock.Step.TAKE
        : new Nesting(
            line ->
                line.strip().startsWith(fence)
                    && !line.endsWith(fence)
                    && !AUTODOC.matcher(line.strip()).replaceFirst("$1").matches("\\w+\\.[\\w.]+"),
            closes);
  }

  private static Function<String, DirectiveBlock.Step> braced() {
    return new Nesting(
        line -> line.strip().startsWith("@") && line.endsWith("{"),
        line -> line.strip().equals("}"));
  }

  /** Finds the line that closes a block, past the blocks of the same kind and the code in it. */
  private static final class Nesting implements Function<String, DirectiveBlock.Step> {
    private final Predicate<String> opens;
    private final Predicate<String> closes;
    private String codeFence = "";
    private int depth = 1;

    Nesting(Predicate<String> opens, Predicate<String> closes) {
      this.opens = opens;
      this.closes = closes;
    }

    @Override
    public DirectiveBlock.Step apply(String line) {
      Matcher fence = CODE_FENCE.matcher(line);
      if (fence.matches()) {
        codeFence =
            codeFence.isEmpty()
                ? fence.group(1)
                : line.strip().equals(fence.group(1)) && fence.group(1).startsWith(codeFence)
                    ? ""
                    : codeFence;
      } else if (codeFence.isEmpty()) {
        depth += closes.test(line) ? -1 : opens.test(line) ? 1 : 0;
      }
      return depth == 0 ? DirectiveBlock.Step.CLOSE : DirectiveBlock.Step.TAKE;
    }
  }
}
