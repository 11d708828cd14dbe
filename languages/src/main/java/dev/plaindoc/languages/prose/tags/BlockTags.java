package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;

/** What block tags mean. Javadoc, JSDoc, PHPDoc and Doxygen agree enough to share one table. */
public final class BlockTags {
  private final NumberedText source;
  private final ProseReader prose;
  private final TagReader tag;
  private final BodySections sections = new BodySections();
  private final SignatureTags signature;
  private final SubjectTags subjects;
  private final StructureTags structure;
  private final TagFamily family;
  private final DoxygenOptions settings;

  public BlockTags(NumberedText source, ProseReader prose, TagFamily family) {
    this(source, prose, family, DoxygenOptions.DEFAULT);
  }

  /** Prepares to read a comment for Doxygen. */
  public BlockTags(
      NumberedText source, ProseReader prose, TagFamily family, DoxygenOptions settings) {
    this.settings = settings;
    this.source = source;
    this.prose = prose;
    this.tag = new TagReader(source, prose);
    this.subjects = new SubjectTags(tag, sections, family);
    this.structure = new StructureTags(tag, sections);
    this.family = family;
    this.signature = new SignatureTags(tag, sections, family);
  }

  /** Returns what the comment says. */
  public BodySections read() {
    String text = source.text();
    int at = TextScans.skipSpace(text, 0);
    if (TextScans.charAt(text, at) != '@' || !TextScans.isLetter(TextScans.charAt(text, at + 1))) {
      sections.describe(prose.read(0));
      at = prose.position();
    }
    at = readTags(at);
    while (at < text.length()) {
      BlockTags other = new BlockTags(source, prose, family, settings);
      at = other.readTags(at);
      sections.addOther(other.sections);
    }
    return sections;
  }

  /** Reads tags, and returns the end or the offset of one that starts a further subject. */
  private int readTags(int from) {
    int at = from;
    boolean overload = false;
    boolean doxygen = family == TagFamily.DOXYGEN;
    for (; at < source.text().length(); at = prose.position()) {
      String name = tag.start(at);
      boolean overloads = name.equals("overload") && family == TagFamily.JSDOC;
      if (at > from
          && (overloads
              ? overload
              : subjects.startsAnother(name) || (doxygen && structure.startsAnother(name)))) {
        break;
      }
      overload |= overloads;
      if (overloads) {
        sections.describe(tag.blocks());
      } else if (!(doxygen && structure.read(name))
          && !(family == TagFamily.JSDOC && structure.readHeading(name))
          && !signature.read(name)
          && !description(name)
          && !trait(name)
          && !subjects.read(name)) {
        other(name);
      }
    }
    if (family != TagFamily.JAVADOC) {
      structure.finish();
    }
    if (overload) {
      sections.overload(signature.written());
    }
    return at;
  }

  private boolean description(String name) {
    int line = tag.line();
    switch (name) {
      case "brief", "short", "summary" -> {
        if (settings.autoBrief()) {
          sections.describe(tag.blocks());
        } else {
          sections.brief(tag.blocks());
        }
      }
      case "xrefitem" -> {
        tag.word();
        String heading = tag.quoted();
        tag.quoted();
        sections.add(heading.isEmpty() ? "Note" : heading, tag.blocks(), line);
      }
      case "details", "description", "desc", "classdesc", "remarks", "remark" ->
          sections.describe(tag.blocks());
      case "deprecated" -> sections.deprecate(tag.blocks(), line);
      case "note" -> sections.aside(Kind.QUOTE, "Note:", tag.blocks(), line);
      case "warning", "attention" -> sections.aside(Kind.CAUTION, "Warning:", tag.blocks(), line);
      case "inheritdoc", "inheritDoc", "copydoc", "copybrief", "copydetails" -> {
        String target = tag.peek() > ' ' ? References.target(tag.reference()) : "";
        Markup inherited =
            Markup.of(
                Kind.INHERITED,
                name.equals("copybrief")
                    ? Placeholders.BRIEF
                    : name.equals("copydetails") ? Placeholders.DETAILS : "",
                target,
                List.of());
        sections.describe(MarkupNodes.prefixed(List.of(inherited), tag.blocks(), line));
      }
      case "example", "examples" -> {
        if (family == TagFamily.DOXYGEN) {
          sections.describe(List.of(MarkupNodes.of(Kind.HEADING, "Example").withLines(line, line)));
          sections.describe(tag.blocks());
        } else {
          example();
        }
      }
      case "privateRemarks", "lends", "satisfies", "import" -> tag.raw();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void example() {
    String raw = tag.raw();
    if (raw.contains("```") || raw.contains("<pre") || raw.contains("{@")) {
      sections.add("Example", tag.blocks(), tag.line());
      return;
    }
    List<Markup> blocks = new ArrayList<>();
    int caption = raw.stripLeading().startsWith("<caption>") ? raw.indexOf("</caption>") : -1;
    if (caption > 0) {
      String title = raw.substring(raw.indexOf('>') + 1, caption);
      blocks.add(
          MarkupNodes.of(Kind.PARAGRAPH, TextScans.oneLine(title))
              .withLines(tag.line(), tag.line()));
      raw = raw.substring(caption + "</caption>".length());
    }
    Markup code = CodeBlocks.of(TextScans.lines(raw), CodeBlocks.OWN_LANGUAGE, tag.line());
    if (code != null) {
      blocks.add(code);
    }
    sections.add("Example", blocks, tag.line());
  }

  private boolean trait(String name) {
    if (name.equals("internal") && family == TagFamily.DOXYGEN && sections.isDescribed()) {
      return internalPart();
    }
    boolean access = name.equals("access") || name.equals("api");
    switch (access ? tag.peekWord() : name) {
      case "public" -> sections.visibility(Visibility.PUBLIC);
      case "protected" -> sections.visibility(Visibility.PROTECTED);
      case "internal" -> sections.visibility(Visibility.INTERNAL);
      case "private" -> sections.visibility(Visibility.PRIVATE);
      case "static" -> sections.modifier(Modifier.STATIC);
      case "abstract" -> sections.modifier(Modifier.ABSTRACT);
      case "hidden", "ignore", "hide" -> sections.hide();
      default -> {
        return false;
      }
    }
    if (access) {
      tag.word();
    }
    sections.describe(tag.blocks());
    return true;
  }

  /** After a description, Doxygen's command is about the text that follows it, if there is any. */
  private boolean internalPart() {
    List<Markup> blocks = tag.blocks();
    if (blocks.isEmpty()) {
      sections.visibility(Visibility.INTERNAL);
    } else if (settings.internalText()) {
      sections.add("Internal", blocks, tag.line());
    }
    return true;
  }

  /** Any other tag is a heading over its text or, with no text, a label. */
  private void other(String name) {
    List<Markup> type = family == TagFamily.DOXYGEN ? List.of() : tag.type();
    List<Markup> blocks = MarkupNodes.prefixed(type, tag.blocks(), tag.line());
    if (blocks.isEmpty()) {
      sections.label(name, tag.line());
    } else {
      sections.add(heading(name), blocks, tag.line());
    }
  }

  private static String heading(String name) {
    return switch (name) {
      case "since" -> "Since";
      case "author", "authors" -> "Author";
      case "apiNote" -> "API Note";
      case "implSpec" -> "Implementation Requirements";
      case "implNote" -> "Implementation Note";
      case "jls" -> "Java Language Specification";
      case "jvms" -> "Java Virtual Machine Specification";
      case "spec" -> "Specification";
      case "pre" -> "Precondition";
      case "post" -> "Postcondition";
      case "todo" -> SectionKind.TO_DO.title();
      case "ingroup" -> "Group";
      case "headerfile" -> "Header";
      case "var" -> "Type";

      default -> inWords(name);
    };
  }

  /** Returns "Serial Data" for "serialData". */
  private static String inWords(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean starts =
          i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1));
      words
          .append(starts ? " " : "")
          .append(i == 0 ? Character.toUpperCase(c) : c == '_' ? ' ' : c);
    }
    return words.toString();
  }
}
