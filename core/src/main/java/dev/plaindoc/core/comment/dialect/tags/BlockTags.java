package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Source;
import dev.plaindoc.core.comment.dialect.body.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What block tags mean. Javadoc, JSDoc, PHPDoc and Doxygen agree enough to share one table. */
final class BlockTags {
  private final Source source;
  private final Prose prose;
  private final TagReader tag;
  private final Sections sections = new Sections();
  private final SubjectTags subjects;
  private final boolean namesAreListed;

  /**
   * Prepares to read one comment.
   *
   * @param doxygen whether a tag lists several names, and a comment may name its own subject
   */
  BlockTags(Source source, Prose prose, boolean doxygen) {
    this.source = source;
    this.prose = prose;
    this.tag = new TagReader(source, prose);
    this.subjects = new SubjectTags(tag, sections, doxygen);
    this.namesAreListed = doxygen;
  }

  Sections read() {
    String text = source.text();
    int at = Text.skipSpace(text, 0);
    if (Text.charAt(text, at) != '@' || !Text.isLetter(Text.charAt(text, at + 1))) {
      sections.describe(prose.read(0));
      at = prose.position();
    }
    for (; at < text.length(); at = prose.position()) {
      String name = tag.start(at);
      if (!signature(name) && !description(name) && !trait(name) && !subjects.read(name)) {
        other(name);
      }
    }
    return sections;
  }

  private boolean signature(String name) {
    switch (name) {
      case "param", "arg", "argument" -> parameter(Sections.PARAMETERS);
      case "return", "returns", "result" -> typed(Sections.RETURNS);
      case "throws", "throw", "exception" -> exception();
      case "tparam", "template", "typeParam", "typeparam" -> parameter(Sections.TYPE_PARAMETERS);
      case "prop" -> parameter("Properties");
      case "retval" -> parameter("Return Values");
      case "yield", "yields" -> typed("Yields");
      case "see", "sa", "seealso" -> see();
      case "property" -> {
        if (namesAreListed) {
          return false;
        }
        parameter("Properties");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void parameter(String heading) {
    List<Markup> prefixes = new ArrayList<>(0);
    String direction = namesAreListed ? tag.bracketed('[', ']') : "";
    if (!direction.isEmpty()) {
      prefixes.add(Nodes.of(Kind.LABEL, direction.replace(" ", "").replace(",", ", ")));
    }
    prefixes.addAll(tag.type());
    String optional = tag.bracketed('[', ']');
    String name = optional.isEmpty() ? tag.word() : optional;
    String next = tag.peekWord();
    if (name.indexOf('$') < 0
        && (next.startsWith("$") || next.startsWith("&$") || next.startsWith("...$"))) {
      // PHPDoc puts a bare type first.
      prefixes.add(Nodes.of(Kind.CODE, name));
      name = tag.word();
    }
    int equals = optional.indexOf('=');
    if (!optional.isEmpty()) {
      name = equals < 0 ? optional : optional.substring(0, equals).trim();
      String fallback = equals < 0 ? "" : ", default " + optional.substring(equals + 1).trim();
      prefixes.add(0, Nodes.of(Kind.LABEL, "optional" + fallback));
    }
    boolean generic = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    int end = name.length() - (generic || (name.length() > 1 && name.endsWith(":")) ? 1 : 0);
    sections.define(
        generic ? Sections.TYPE_PARAMETERS : heading,
        Markup.ofText(name.substring(generic ? 1 : 0, end)),
        Nodes.prefixed(prefixes, tag.explanation(), tag.line()),
        tag.line());
  }

  private void typed(String heading) {
    List<Markup> type = tag.type();
    sections.add(heading, Nodes.prefixed(type, tag.explanation(), tag.line()), tag.line());
  }

  private void exception() {
    List<Markup> type = tag.type();
    String word = tag.peekWord();
    // "@throws if it fails" names nothing.
    boolean prose =
        !word.isEmpty()
            && Text.lettersEnd(word, 0) == word.length()
            && Character.isLowerCase(word.charAt(0));
    String name = type.isEmpty() && !prose ? tag.reference() : "";
    if (type.isEmpty() && name.isEmpty()) {
      sections.add(Sections.THROWS, tag.blocks(), tag.line());
    } else {
      Markup term = type.isEmpty() ? References.link(name) : type.get(0);
      sections.define(Sections.THROWS, term, tag.explanation(), tag.line());
    }
  }

  private void see() {
    String name = tag.reference();
    if (name.isEmpty()) {
      sections.see(tag.blocks(), tag.line());
      return;
    }
    List<Markup> link = List.of(References.link(name));
    for (String next = namesAreListed ? nextListed() : ""; !next.isEmpty(); next = nextListed()) {
      sections.see(Nodes.prefixed(link, List.of(), tag.line()), tag.line());
      link = List.of(References.link(next));
    }
    sections.see(Nodes.prefixed(link, tag.blocks(), tag.line()), tag.line());
  }

  /** In a list of names, a plain word in lower case starts the prose after it. */
  private String nextListed() {
    String word = tag.peekWord();
    boolean plain = !word.isEmpty() && Text.lettersEnd(word, 0) == word.length();
    return plain && word.equals(word.toLowerCase(Locale.ROOT)) ? "" : tag.reference();
  }

  private boolean description(String name) {
    int line = tag.line();
    switch (name) {
      case "brief", "short", "summary" -> sections.brief(tag.blocks());
      case "details", "description", "desc", "classdesc", "remarks", "remark" ->
          sections.describe(tag.blocks());
      case "deprecated" -> sections.deprecate(tag.blocks(), line);
      case "note" -> sections.aside(Kind.QUOTE, "Note:", tag.blocks(), line);
      case "warning", "attention" -> sections.aside(Kind.CAUTION, "Warning:", tag.blocks(), line);
      case "inheritdoc", "inheritDoc", "copydoc", "copybrief", "copydetails" -> {
        String target = tag.peek() > ' ' ? References.target(tag.reference()) : "";
        Markup inherited = Markup.of(Kind.INHERITED, "", target, List.of());
        sections.describe(Nodes.prefixed(List.of(inherited), tag.blocks(), line));
      }
      case "example", "examples" -> example();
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
      blocks.add(Nodes.of(Kind.PARAGRAPH, Text.oneLine(title)).withLines(tag.line(), tag.line()));
      raw = raw.substring(caption + "</caption>".length());
    }
    Markup code = Nodes.code(Text.lines(raw), Nodes.OWN_LANGUAGE, tag.line());
    if (code != null) {
      blocks.add(code);
    }
    sections.add("Example", blocks, tag.line());
  }

  private boolean trait(String name) {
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

  /** Any other tag is a heading over its text or, with no text, a label. */
  private void other(String name) {
    List<Markup> type = tag.type();
    List<Markup> blocks = Nodes.prefixed(type, tag.blocks(), tag.line());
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
      case "todo" -> "To Do";
      case "ingroup" -> "Group";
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
      words.append(starts ? " " : "").append(i == 0 ? Character.toUpperCase(c) : c);
    }
    return words.toString();
  }
}
