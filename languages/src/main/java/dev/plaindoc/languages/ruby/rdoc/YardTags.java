package dev.plaindoc.languages.ruby.rdoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the description and the YARD tags of one comment. */
final class YardTags {
  private static final int DEEPEST_OVERLOAD = 4;
  private static final Pattern REFERENCE = Pattern.compile("\\s*+\\(see ([^\\s()]++)\\)\\s*+");

  private final BodySections sections = new BodySections();
  private final String ownName;
  private int depth;

  /** An overload has parameters of its own, which the method itself need not name. */
  private String parameters = SectionKind.PARAMETERS.title();

  YardTags(String ownName) {
    this.ownName = ownName;
  }

  BodySections sections() {
    return sections;
  }

  void add(BlockTag tag) {
    switch (tag.name()) {
      case "" -> describe(tag);
      case "param" -> named(parameters, tag);
      case "yieldparam" -> named("Block Parameters", tag);
      case "attr", "attr_reader", "attr_writer" -> named(SectionKind.PROPERTIES.title(), tag);
      case "option" -> named("Options", tag.after(tag.word()));
      case "return", "returns" -> sections.add(SectionKind.RESULT, typed(tag), tag.line());
      case "yield" -> sections.add("Yields", typed(tag), tag.line());
      case "yieldreturn" -> sections.add("Block Returns", typed(tag), tag.line());
      case "raise", "raises" -> exception(tag);
      case "see" -> see(tag);
      case "example" -> example(tag);
      case "overload", "!method", "!attribute", "!macro" -> nested(tag);
      case "api", "private", "!visibility" -> access(tag);
      case "!group", "!endgroup", "!parse", "!scope", "rbs" -> {}
      default -> tag.addTo(sections, blocks(tag));
    }
  }

  /** "(see #other)" on its own stands for the other's text. */
  private void describe(BlockTag tag) {
    Matcher reference = REFERENCE.matcher(tag.text());
    String target = reference.matches() ? RubyNames.target(reference.group(1)) : "";
    sections.describe(
        target.isEmpty()
            ? RDocBlocks.read(TextScans.lines(tag.text()), tag.line(), ownName)
            : MarkupNodes.prefixed(
                List.of(Markup.of(Kind.INHERITED, "", target, List.of())), List.of(), tag.line()));
  }

  /** The types may stand before the name or after it. */
  private void named(String heading, BlockTag tag) {
    String before = types(tag);
    BlockTag rest = tag.after(before);
    String name = rest.word().replaceFirst("(?<=\\w)\\[.*", "");
    rest = rest.after(name);
    String after = before.isEmpty() ? types(rest) : "";
    if (name.isEmpty() || name.startsWith("(")) {
      sections.add(heading, typed(tag), tag.line());
    } else {
      sections.define(
          heading, Markup.ofText(name), withTypes(before + after, rest.after(after)), tag.line());
    }
  }

  private void exception(BlockTag tag) {
    String types = types(tag);
    if (types.isEmpty()) {
      sections.add(SectionKind.THROWS, blocks(tag), tag.line());
      return;
    }
    String name = inside(types);
    String target = RubyNames.target(name);
    Markup term =
        target.isEmpty() ? MarkupNodes.of(Kind.CODE, name) : MarkupNodes.link(target, name);
    sections.define(SectionKind.THROWS, term, blocks(tag.after(types)), tag.line());
  }

  private void see(BlockTag tag) {
    String word = tag.word();
    BlockTag rest = tag.after(word);
    boolean prose = word.isEmpty() || (word.matches("[a-z]+") && !rest.text().isBlank());
    Markup link = prose ? null : RDocInline.yardLink(word);
    if (link != null && link.kind() == Kind.LINK) {
      link = MarkupNodes.link(link.target(), word);
    }
    sections.see(
        link == null ? blocks(tag) : MarkupNodes.prefixed(List.of(link), blocks(rest), tag.line()),
        tag.line());
  }

  private void example(BlockTag tag) {
    List<String> lines = TextScans.lines(tag.text());
    List<Markup> blocks = new ArrayList<>();
    if (!lines.isEmpty()) {
      blocks.addAll(blocks(new BlockTag("", lines.get(0), tag.line())));
      Markup code =
          CodeBlocks.of(lines.subList(1, lines.size()), CodeBlocks.OWN_LANGUAGE, tag.line() + 1);
      blocks.addAll(code == null ? List.of() : List.of(code));
    }
    sections.add("Examples", blocks, tag.line());
  }

  /** Reads a tag that has a signature on its line, and a comment of its own indented below. */
  private void nested(BlockTag tag) {
    List<String> lines = TextScans.lines(tag.text());
    // A member that a directive declares is a topic of its own.
    if (lines.isEmpty()
        || (tag.name().matches("!method|!attribute") && !namesSubject(lines.get(0)))) {
      return;
    }
    List<String> rest = TextScans.dedent(lines.subList(1, lines.size()));
    String around = parameters;
    Markup signature = CodeBlocks.of(lines.subList(0, 1), CodeBlocks.OWN_LANGUAGE, tag.line());
    if (signature != null && tag.name().equals("overload")) {
      sections.add("Overloads", List.of(signature), tag.line());
      parameters = "Parameters of " + lines.get(0).strip();
    }
    if (depth++ < DEEPEST_OVERLOAD) {
      BlockTag.split(rest, tag.line() + 1, true).forEach(this::add);
    }
    depth--;
    parameters = around;
  }

  private boolean namesSubject(String head) {
    String name =
        head.replaceFirst("^\\s*+(?:\\[\\w*+]\\s*+)?(?:self\\.)?", "").replaceFirst("[\\s(].*", "");
    return name.isEmpty()
        || ownName.isEmpty()
        || name.replace("=", "").equals(ownName.replace("=", ""));
  }

  private void access(BlockTag tag) {
    boolean bare = tag.name().equals("private");
    if (bare || tag.word().equals("private")) {
      sections.visibility(
          tag.name().equals("!visibility") ? Visibility.PRIVATE : Visibility.INTERNAL);
    }
    sections.describe(blocks(bare ? tag : tag.after(tag.word())));
  }

  /** Returns the square brackets that a tag's text starts with, or an empty string. */
  private static String types(BlockTag tag) {
    String text = tag.text();
    int start = TextScans.skipBlanks(text, 0);
    int close =
        TextScans.charAt(text, start) == '['
            ? TextScans.closing(text, start + 1, '[', ']')
            : text.length();
    return close < text.length() ? text.substring(start, close + 1) : "";
  }

  private static String inside(String types) {
    return TextScans.oneLine(types.substring(1, types.length() - 1));
  }

  private List<Markup> typed(BlockTag tag) {
    String types = types(tag);
    return withTypes(types, tag.after(types));
  }

  private List<Markup> withTypes(String types, BlockTag rest) {
    List<Markup> code =
        types.length() <= 2 ? List.of() : List.of(MarkupNodes.of(Kind.CODE, inside(types)));
    return MarkupNodes.prefixed(code, blocks(rest), rest.line());
  }

  private List<Markup> blocks(BlockTag tag) {
    String text = tag.explanation().text();
    List<String> lines = TextScans.lines(text.substring(TextScans.skipBlanks(text, 0)));
    return RDocBlocks.read(TextScans.dedentAfterFirst(lines), tag.line(), ownName);
  }
}
