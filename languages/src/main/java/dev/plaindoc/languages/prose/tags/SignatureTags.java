package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The tags that start with a name or a type: parameters, results, exceptions and references. */
final class SignatureTags {
  private static final Pattern ERROR_CODE = Pattern.compile("[A-Z\\d]++(?:_[A-Z\\d]++)++:");

  /** What Doxygen allows around the names in a list of references. */
  private static final Set<String> FILLERS =
      Set.of("class", "struct", "enum", "namespace", "const", "const,");

  private final TagReader tag;
  private final BodySections sections;
  private final TagFamily family;
  private final List<String> parameters = new ArrayList<>(0);
  private String result = "";

  SignatureTags(TagReader tag, BodySections sections, TagFamily family) {
    this.tag = tag;
    this.sections = sections;
    this.family = family;
  }

  /** Returns the signature that JSDoc's tags have given, as TypeScript would write it. */
  String written() {
    return "(" + String.join(", ", parameters) + ")" + result;
  }

  private static String annotation(List<Markup> prefixes) {
    Markup last = prefixes.isEmpty() ? null : prefixes.get(prefixes.size() - 1);
    return last == null || last.kind() != Kind.CODE ? "" : ": " + Markup.plainText(last.children());
  }

  /** Reads a tag if it is one of these, and returns whether it is. */
  boolean read(String name) {
    switch (name) {
      case "param", "arg", "argument" -> parameter(SectionKind.PARAMETERS.title());
      case "return", "returns", "result" -> typed(SectionKind.RESULT.title());
      case "throws", "throw", "exception" -> exception();
      case "tparam", "typeParam", "typeparam" -> parameter(SectionKind.TYPE_PARAMETERS.title());
      case "template" -> template();
      case "prop" -> parameter("Properties");
      case "retval" -> parameter("Return Values");
      case "yield", "yields" -> typed("Yields");
      case "see", "sa", "seealso" -> see();
      case "property" -> {
        if (family == TagFamily.DOXYGEN) {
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
    String direction = family == TagFamily.DOXYGEN ? tag.bracketed('[', ']') : "";
    if (!direction.isEmpty()) {
      prefixes.add(MarkupNodes.of(Kind.LABEL, direction.replace(" ", "").replace(",", ", ")));
    }
    prefixes.addAll(tag.type());
    String optional = tag.bracketed('[', ']');
    String name = optional.isEmpty() ? tag.word() : optional;
    if (name.length() > 2 && name.startsWith("`") && name.endsWith("`")) {
      name = name.substring(1, name.length() - 1);
    }
    String next = tag.peekWord();
    if (name.indexOf('$') < 0
        && (next.startsWith("$") || next.startsWith("&$") || next.startsWith("...$"))) {
      // PHPDoc puts a bare type first.
      prefixes.add(MarkupNodes.of(Kind.CODE, name));
      name = tag.word();
    } else if (family == TagFamily.JSDOC && prefixes.isEmpty() && next.startsWith("{")) {
      prefixes.addAll(tag.type());
    }
    int equals = optional.indexOf('=');
    if (!optional.isEmpty()) {
      name = equals < 0 ? optional : optional.substring(0, equals).trim();
      String fallback = equals < 0 ? "" : ", default " + optional.substring(equals + 1).trim();
      prefixes.add(0, MarkupNodes.of(Kind.LABEL, "optional" + fallback));
    }
    if (family == TagFamily.JSDOC
        && heading.equals(SectionKind.PARAMETERS.title())
        && name.indexOf('.') < 0) {
      parameters.add(name + (optional.isEmpty() ? "" : "?") + annotation(prefixes));
    }
    boolean generic = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    int end = name.length() - (generic || (name.length() > 1 && name.endsWith(":")) ? 1 : 0);
    sections.define(
        generic ? SectionKind.TYPE_PARAMETERS.title() : heading,
        Markup.ofText(name.substring(generic ? 1 : 0, end)),
        MarkupNodes.prefixed(prefixes, tag.explanation(), tag.line()),
        tag.line());
  }

  /** JSDoc lists several type parameters in one tag. */
  private void template() {
    if (!tag.peekWord().endsWith(",")) {
      parameter(SectionKind.TYPE_PARAMETERS.title());
      return;
    }
    StringBuilder names = new StringBuilder(tag.word());
    while (names.charAt(names.length() - 1) == ',' && TextScans.isNamePart(tag.peek())) {
      names.append(' ').append(tag.word());
    }
    sections.define(
        SectionKind.TYPE_PARAMETERS,
        Markup.ofText(names.toString()),
        tag.explanation(),
        tag.line());
  }

  private void typed(String heading) {
    List<Markup> type = tag.type();
    result = heading.equals(SectionKind.RESULT.title()) ? annotation(type) : result;
    sections.add(heading, MarkupNodes.prefixed(type, tag.explanation(), tag.line()), tag.line());
  }

  private void exception() {
    List<Markup> type = tag.type();
    boolean errorCode = ERROR_CODE.matcher(tag.peekWord()).matches();
    String name = type.isEmpty() && !startsSentence(tag.peekWord()) ? tag.reference() : "";
    if (type.isEmpty() && name.isEmpty()) {
      sections.add(SectionKind.THROWS, tag.explanation(), tag.line());
    } else {
      Markup term = type.isEmpty() ? References.link(name) : type.get(0);
      // "@throws NOT_FOUND: ..." gives the code of an error, which need not be a name in scope.
      term =
          errorCode && type.isEmpty()
              ? Markup.of(Kind.LINK, name, term.target(), term.children())
              : term;
      sections.define(SectionKind.THROWS, term, tag.explanation(), tag.line());
    }
  }

  /** Neither "@throws if it fails" nor JSDoc's "@throws Will fail" names anything. */
  private boolean startsSentence(String word) {
    return isLowerCaseWord(word)
        || (family == TagFamily.JSDOC
            && !word.isEmpty()
            && !word.equals("Error")
            && isLowerCaseWord(word.substring(1)));
  }

  private static boolean isLowerCaseWord(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (word.charAt(at) < 'a' || word.charAt(at) > 'z') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  private void see() {
    skipFillers();
    boolean doubtful = isLowerCaseWord(tag.peekWord());
    String anchor = Placeholders.anchorOf(tag.peekWord());
    String name = tag.reference();
    if (name.isEmpty()) {
      sections.see(tag.blocks(), tag.line());
      return;
    }
    Markup link = References.link(name);
    link = link.withTarget(link.target() + anchor);
    if (family == TagFamily.JAVADOC && !doubtful) {
      sections.see(labelled(link, tag.blocks()), tag.line());
      return;
    }
    if (doubtful && tag.peek() > ' ') {
      // The first word of "@see the manual" stays a plain word, unless it names something.
      link = Markup.of(Kind.LINK, name, link.target(), link.children());
    }
    for (String next = nextListed(); !next.isEmpty(); next = nextListed()) {
      sections.see(MarkupNodes.prefixed(List.of(link), List.of(), tag.line()), tag.line());
      link = References.link(next);
    }
    sections.see(MarkupNodes.prefixed(List.of(link), tag.blocks(), tag.line()), tag.line());
  }

  /** Labels a reference with the words after it. Without a target, both are shown. */
  private List<Markup> labelled(Markup link, List<Markup> blocks) {
    List<Markup> label =
        blocks.isEmpty() || blocks.get(0).kind() != Kind.PARAGRAPH
            ? List.of()
            : blocks.get(0).children();
    String words = Markup.plainText(label);
    if (words.isBlank()
        || "-:,(".indexOf(words.charAt(0)) >= 0
        || label.stream().anyMatch(node -> !node.target().isEmpty())) {
      return MarkupNodes.prefixed(List.of(link), blocks, tag.line());
    }
    String both = words + " (" + Markup.plainText(link.children()) + ")";
    List<Markup> labelled = new ArrayList<>(blocks);
    labelled.set(
        0, blocks.get(0).withChildren(List.of(Markup.of(Kind.LINK, both, link.target(), label))));
    return labelled;
  }

  /** In Doxygen's list of names, a plain word in lower case starts the prose after it. */
  private String nextListed() {
    if (family != TagFamily.DOXYGEN) {
      return "";
    }
    skipFillers();
    return isLowerCaseWord(tag.peekWord()) ? "" : tag.reference();
  }

  private void skipFillers() {
    while (family == TagFamily.DOXYGEN
        && FILLERS.contains(tag.peekWord())
        && !isProse(tag.peekSecondWord())) {
      tag.word();
    }
  }

  private static boolean isProse(String word) {
    return isLowerCaseWord(word) && !FILLERS.contains(word);
  }
}
