package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.References;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.CustomNode;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the links of mkdocstrings, DocFX and remark-typescript-tools, and the ids that
 * Fumadocs gives headings.
 */
record LinkSpellings(Manual manual, boolean inDocstring) implements LinkProcessor {
  private static final Pattern IDENTIFIER = Pattern.compile("(?!\\d++$)[\\w.-]{2,200}+");

  private static final Pattern DOCBLOCK = Pattern.compile("docblock://[^?]*+\\?token=([\\w.]++).*");

  /** A link whose children are its label. */
  static final class Labelled extends CustomNode {
    /** The link, with a label that is yet to be replaced. */
    final Markup link;

    Labelled(Markup link) {
      this.link = link;
    }
  }

  /** The blocks that stand for a link. */
  static final class Quoted extends CustomNode {
    final List<Markup> blocks;

    Quoted(List<Markup> blocks) {
      this.blocks = blocks;
    }
  }

  /** Returns the link for one of DocFX's ids, such as {@code Ferry.Boat`1.Leave*}. */
  static Markup xref(String written) {
    String uid =
        written
            .replaceFirst("\\?.*", "")
            .replace("%60", "`")
            .replace("%2A", "*")
            .replace("%23", "#");
    String name =
        uid.replaceAll("`++\\d++|\\*$", "")
            .replaceFirst("(\\w+)\\.#ctor", "$1.$1")
            .replaceFirst("[(#].*", "");
    boolean whole = written.contains("displayProperty=") || !References.isName(name);
    return Placeholders.orLabel(
        MarkupNodes.link(name, whole ? name : name.substring(name.lastIndexOf('.') + 1)));
  }

  /** Returns the parts of a declaration's comment that a list such as "params,examples" names. */
  private static List<Markup> partsOf(String name, String parts) {
    Markup code = Placeholders.orLabel(References.link(name));
    // Remarks are a part of the description here, so on their own they get only a link to it.
    return Stream.of(parts.split(" *, *", -1))
        .filter(part -> !part.equals("remarks") || !parts.contains("summary"))
        .map(
            part ->
                switch (part) {
                  case "summary" -> Placeholders.entry(code, Placeholders.Extent.DESCRIPTION);
                  case "params" -> Placeholders.entry(code, Placeholders.Extent.PARAMETERS);
                  case "examples" -> Placeholders.entry(code, Placeholders.Extent.EXAMPLES);
                  default ->
                      Markup.of(
                          Markup.Kind.PARAGRAPH,
                          List.of(Markup.ofText("See the " + part + " of "), code));
                })
        .toList();
  }

  @Override
  public @Nullable LinkResult process(LinkInfo link, Scanner scanner, InlineParserContext context) {
    if (link.marker() != null) {
      return LinkResult.none();
    }
    Matcher quoted = DOCBLOCK.matcher(requireNonNullElse(link.destination(), ""));
    if (quoted.matches() && !inDocstring) {
      return LinkResult.replaceWith(
          new Quoted(partsOf(quoted.group(1), link.text(scanner))), scanner.position());
    }
    if (link.destination() != null) {
      return link.destination().startsWith("xref:")
          ? LinkResult.wrapTextIn(
              new Labelled(xref(link.destination().substring("xref:".length()))),
              scanner.position())
          : LinkResult.none();
    }
    boolean autorefs = link.label() != null && (inDocstring || manual.isFor(Generator.MKDOCS));
    if (!autorefs && !manual.isFor(Generator.FUMADOCS)) {
      return LinkResult.none();
    }
    String written =
        link.label() == null || link.label().isEmpty() ? link.text(scanner) : link.label();
    if (!autorefs) {
      return written.matches("#[\\w-]++") && !scanner.hasNext()
          ? LinkResult.replaceWith(
              new InlineSyntax.Span(InlineSyntax.Span.LABEL, written.substring(1)),
              scanner.position())
          : LinkResult.none();
    }
    String target = written.replace("`", "").replace("\\", "").replace("()", "");
    if (!IDENTIFIER.matcher(target).matches()
        || context.getDefinition(LinkReferenceDefinition.class, written) != null) {
      return LinkResult.none();
    }
    Markup found =
        References.isName(target)
            ? Placeholders.orLabel(References.link(target))
            : Placeholders.toLabel(target, "");
    return LinkResult.wrapTextIn(new Labelled(found), scanner.position());
  }
}
