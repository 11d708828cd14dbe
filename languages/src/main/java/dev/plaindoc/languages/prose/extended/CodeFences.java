package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.directive.HostReader;
import dev.plaindoc.languages.prose.directive.Includes;
import dev.plaindoc.languages.prose.directive.PageState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.FencedCodeBlock;

/** Reads a fenced block of code, with the attributes after its fence and the includes in it. */
final class CodeFences {
  private static final Pattern LANGUAGE = Pattern.compile("\\{? *+\\.?([\\w+#-]++)(?!=)");
  private static final Pattern TITLE =
      Pattern.compile(
          "\\b(title|filename|tab)=(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s}]++))| \\[([^\\]]++)]");

  /** The lines by which Docusaurus asks for others to be highlighted. */
  private static final Pattern HIGHLIGHT =
      Pattern.compile(
          "\\s*+(?://|#|\\{?/\\*|<!--) *+highlight-(?:next-line|start|end) *+(?:\\*/}?|-->)?");

  private CodeFences() {}

  static void read(FencedCodeBlock code, int line, HostReader host, PageState page) {
    BodyBuilder body = host.body();
    String info = requireNonNullElse(code.getInfo(), "");
    Matcher word = LANGUAGE.matcher(info);
    String language =
        word.lookingAt() ? word.group(1) : page.isPage() ? "" : CodeBlocks.OWN_LANGUAGE;
    if (code.getLiteral().isBlank()) {
      // An empty block: the author put the code on the line of the fence.
      body.text(info);
      body.endText();
      return;
    }

    Matcher title = TITLE.matcher(info);
    boolean titled = title.find();
    OpenNode tab =
        titled && (title.group(5) != null || title.group(1).equals("tab"))
            ? body.open(Kind.TAB, "")
            : null;
    if (titled) {
      body.endText();
      Asides.title(
          () ->
              IntStream.rangeClosed(2, 5)
                  .mapToObj(title::group)
                  .filter(Objects::nonNull)
                  .forEach(body::text),
          body);
    }
    List<String> written = TextScans.lines(code.getLiteral());
    List<String> lines =
        page.manual().isFor(Generator.NONE)
            ? page.isPage() ? written : written.stream().map(CodeFences::withoutMarks).toList()
            : expanded(written, language, line, page);
    Markup block = CodeBlocks.of(lines, language.equals("text") ? "" : language, line + 1);
    body.placeAnchors();
    body.add(
        block == null || lines.size() == written.size()
            ? block
            : block.withLines(line + 1, line + written.size() - 1));
    body.close(tab);
  }

  private static List<String> expanded(
      List<String> written, String language, int line, PageState page) {
    List<String> lines = new ArrayList<>();
    for (String text : written) {
      Directive include = IncludeSyntax.read(text.strip(), line);
      if (include != null
          && include.name().equals("include")
          && "-{".indexOf(text.strip().charAt(0)) >= 0
          && !text.contains("{%")) {
        List<String> included = Includes.lines(include, page);
        (included.stream().allMatch(String::isEmpty) ? List.of(text.strip()) : included)
            .forEach(each -> lines.add(" ".repeat(TextScans.indent(text)) + each));
      } else if (!HIGHLIGHT.matcher(text).matches()) {
        lines.add(withoutMarks(text));
      }
    }
    if (page.manual().isFor(Generator.MDBOOK) && language.equals("rust")) {
      lines.removeIf(text -> text.strip().equals("#") || text.strip().startsWith("# "));
    }
    return lines;
  }

  /** Removes VitePress's marks, and the one by which Material hides an annotation's comment. */
  private static String withoutMarks(String line) {
    return line.endsWith(")!")
        ? line.replaceFirst("((?://|#) ?\\(\\d++\\))!$", "$1")
        : line.endsWith("]") ? line.replaceFirst(" *+(?://|#) \\[!code [^\\]]*+]$", "") : line;
  }
}
