package dev.plaindoc.languages.php.phpdoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.ListMarkers;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the description and the tags of one PHPDoc comment. */
final class PhpDocTags {
  static final String TYPE = "Type";

  /** Tags for analysers and test runners, which tell a reader nothing. */
  private static final Pattern FOR_TOOLS =
      Pattern.compile(
          "(?:psalm|phpstan|phan)-.*|phpcs.*|codeCoverageIgnore.*|codingStandards.*|noinspection");

  private static final Pattern VARIABLE = Pattern.compile("&?(?:\\.\\.\\.)?\\$.*");
  private static final Pattern METHOD = Pattern.compile("(?:^|\\s)(\\w++) ?\\(");

  private final BodySections sections = new BodySections();
  private boolean described;

  Description finish(CommentDialect dialect) {
    return sections.finish(dialect);
  }

  void add(BlockTag tag) {
    switch (tag.name()) {
      case "" -> describe(tag);
      case "param" -> variable(SectionKind.PARAMETERS, tag);
      case "property", "property-read", "property-write" -> variable(SectionKind.PROPERTIES, tag);
      case "method" -> method(tag);
      case "return", "returns" -> sections.add(SectionKind.RESULT, typed(tag), tag.line());
      case "var" -> ownType(tag);
      case "extends", "implements", "mixin", "use", "template-extends", "template-implements" ->
          new BlockTag(tag.name().replace("template-", ""), "", tag.line())
              .addTo(sections, typed(tag));
      case "template", "template-covariant", "template-contravariant" ->
          sections.define(
              SectionKind.TYPE_PARAMETERS,
              Markup.ofText(tag.word()),
              blocks(tag.after(tag.word())),
              tag.line());
      case "throws" -> exception(tag);
      case "see", "link", "uses" -> see(tag);
      case "inheritdoc", "inheritDoc" ->
          sections.describe(
              MarkupNodes.prefixed(
                  List.of(Markup.of(Kind.INHERITED, List.of())), blocks(tag), tag.line()));
      case "internal", "access" -> access(tag);
      case "ignore" -> sections.hide();
      default -> {
        if (!FOR_TOOLS.matcher(tag.name()).matches()) {
          tag.addTo(sections, blocks(tag));
        }
      }
    }
  }

  private void describe(BlockTag tag) {
    List<String> lines = TextScans.aligned(TextScans.lines(tag.text()));
    List<Markup> blocks = PhpNames.MARKDOWN.read(withExamples(lines), tag.line());
    described |= !blocks.isEmpty();
    sections.describe(blocks);
  }

  /** Indents an example far enough for Markdown to take it as code. */
  private static List<String> withExamples(List<String> written) {
    List<String> lines = new ArrayList<>(written);
    boolean afterProse = false;
    boolean example = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = written.get(i);
      if (line.contains("```") || line.contains("<pre") || line.contains("<code")) {
        return written;
      }
      boolean item = ListMarkers.end(line.strip()) > 0;
      if (TextScans.indent(line) == 0 && !line.isEmpty()) {
        example = false;
        afterProse = !item && (afterProse || i == 0 || written.get(i - 1).isEmpty());
      } else if (!line.isEmpty()) {
        afterProse &= example || !item;
        example |= afterProse && TextScans.indent(line) < 4 && written.get(i - 1).isEmpty();
        lines.set(i, example ? "    " + line : line);
      }
    }
    return lines;
  }

  private void access(BlockTag tag) {
    boolean stated = tag.name().equals("access");
    switch (stated ? tag.word() : tag.name()) {
      case "private" -> sections.visibility(Visibility.PRIVATE);
      case "protected" -> sections.visibility(Visibility.PROTECTED);
      case "internal" -> sections.visibility(Visibility.INTERNAL);
      default -> {}
    }
    sections.describe(blocks(stated ? tag.after(tag.word()) : tag));
  }

  /** Reads "type $name text", in which either of the first two may be missing. */
  private void variable(SectionKind kind, BlockTag tag) {
    String type = VARIABLE.matcher(tag.word()).matches() ? "" : PhpNames.type(tag.text());
    BlockTag rest = tag.after(type);
    String name = rest.word();
    if (VARIABLE.matcher(name).matches()) {
      Markup term = Markup.ofText(name.replaceAll("^&|^\\.\\.\\.|[,:]$", ""));
      sections.define(kind, term, withType(type, rest.after(name)), tag.line());
    } else {
      sections.list(kind, List.of(), withType(type, rest), tag.line());
    }
  }

  /** The words after a property's type are its description, unless it has one already. */
  private void ownType(BlockTag tag) {
    String type = PhpNames.type(tag.text());
    BlockTag rest = tag.after(type);
    rest = VARIABLE.matcher(rest.word()).matches() ? rest.after(rest.word()) : rest;
    if (described) {
      sections.add(TYPE, withType(type, rest), tag.line());
    } else {
      sections.describe(blocks(rest));
      sections.add(TYPE, withType(type, new BlockTag("", "", tag.line())), tag.line());
    }
  }

  private void method(BlockTag tag) {
    String text = tag.text();
    Matcher name = METHOD.matcher(text);
    if (!name.find()) {
      tag.addTo(sections, blocks(tag));
      return;
    }
    int end = Math.min(text.length(), TextScans.closing(text, name.end(), '(', ')') + 1);
    BlockTag rest = tag.after(text.substring(TextScans.skipBlanks(text, 0), end));
    if (rest.text().startsWith(":")) {
      rest = rest.after(":");
      rest = rest.after(PhpNames.type(rest.text()));
    }
    sections.define(SectionKind.METHODS, Markup.ofText(name.group(1)), blocks(rest), tag.line());
  }

  private void exception(BlockTag tag) {
    String type = PhpNames.type(tag.text());
    Markup link = PhpNames.link(type, "");
    if (type.equals(type.toLowerCase(Locale.ROOT))) {
      sections.add(SectionKind.THROWS, blocks(tag), tag.line());
    } else {
      sections.define(
          SectionKind.THROWS,
          link == null ? MarkupNodes.of(Kind.CODE, type) : link,
          blocks(tag.after(type)),
          tag.line());
    }
  }

  private void see(BlockTag tag) {
    String word = tag.word();
    BlockTag rest = tag.after(word);
    boolean prose = word.matches("[a-z]+") && !rest.text().isBlank();
    Markup link = prose ? null : PhpNames.link(word, "");
    sections.see(
        link == null ? blocks(tag) : MarkupNodes.prefixed(List.of(link), blocks(rest), tag.line()),
        tag.line());
  }

  private List<Markup> typed(BlockTag tag) {
    String type = tag.word().startsWith("{@") ? "" : PhpNames.type(tag.text());
    return withType(type, tag.after(type));
  }

  private static List<Markup> withType(String type, BlockTag rest) {
    List<Markup> code =
        type.isEmpty() ? List.of() : List.of(MarkupNodes.of(Kind.CODE, TextScans.oneLine(type)));
    return MarkupNodes.prefixed(code, blocks(rest), rest.line());
  }

  private static List<Markup> blocks(BlockTag tag) {
    BlockTag text = tag.explanation();
    return PhpNames.MARKDOWN.hanging(text.text(), text.line());
  }
}
