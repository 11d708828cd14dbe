package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The nodes that a dialect leaves for the engine to fill in when links are resolved, besides plain
 * links to code.
 */
public final class Placeholders {
  /** As the text of an {@code INHERITED} node: the first block of the description. */
  public static final String BRIEF = "(brief)";

  /** As the text of an {@code INHERITED} node: the description without its first block. */
  public static final String DETAILS = "(details)";

  /** As the text of an {@code INHERITED} node: whatever the comment does not say itself. */
  public static final String REST = "(rest)";

  /** The anchor of the block at which remarks start, until inherited text is filled in. */
  public static final String REMARKS = "(remarks)";

  // A link that asks for a term or a label, and never for code, says so in its anchor.
  private static final String TERM = "term";
  private static final String LABEL = "label";
  private static final String OR_LABEL = "or-label";
  private static final String SCOPE = "scope:";
  private static final String VALUE = "value:";
  private static final String TITLE = "(title)";

  /** How much of a declaration an {@link #entry} shows. More may be added. */
  public enum Extent {
    /** Its name and summary. */
    SUMMARY,
    /**
     * The same. If it is a member of what the text describes, it is shown on that page instead,
     * under the heading that the entry follows.
     */
    ARRANGED,
    /** Its name, summary and signature. */
    SIGNATURE,
    /** The names and summaries of its members too. */
    MEMBERS,
    /** Only the description of its comment. */
    DESCRIPTION,
    /** Only the text of its parameters. */
    PARAMETERS,
    /** Only its examples. */
    EXAMPLES
  }

  private Placeholders() {}

  /**
   * Returns code that shows the value of a constant, or else a fallback. An empty reference means
   * the topic that it stands in.
   */
  public static Markup value(String reference, Markup fallback) {
    return Markup.of(Kind.CODE, "", VALUE + reference, List.of(fallback));
  }

  /** Returns whether a code node came from {@link #value}. */
  public static boolean isValue(Markup code) {
    return !code.target().isEmpty();
  }

  /** Returns the reference that {@link #value} was given. */
  public static String constantOf(Markup value) {
    return value.target().substring(VALUE.length());
  }

  /** Returns a word that is never linked automatically. */
  public static Markup unlinked(String word) {
    return value("%", Markup.ofText(word));
  }

  /** Returns a link to a word of a glossary. */
  public static Markup toTerm(String term, String shown) {
    return Markup.of(Kind.LINK, "", term, List.of(MarkupNodes.of(Kind.ITALIC, shown)))
        .withAnchor(TERM);
  }

  /** Returns a link to a labelled place. */
  public static Markup toLabel(String label, String shown) {
    return Markup.of(Kind.LINK, "", label, List.of(Markup.ofText(shown))).withAnchor(LABEL);
  }

  /** Returns whether an unresolved link came from {@link #toTerm}. */
  public static boolean isTerm(Markup link) {
    return link.anchor().equals(TERM);
  }

  /** Returns whether an unresolved link came from {@link #toLabel}. */
  public static boolean isLabel(Markup link) {
    return link.anchor().equals(LABEL);
  }

  /** Returns the label of the place where a glossary explains a term. */
  public static String labelOfTerm(String term) {
    return "term-" + term.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /**
   * Returns the label of the place where a text describes a name. A declaration of that name shows
   * the text too: the definition in whose term the label is, or else the whole page.
   */
  public static String labelOfObject(String name) {
    return "object-" + name;
  }

  /** Returns the end of a reference such as {@code List##unmodifiable}, or an empty string. */
  public static String anchorOf(String reference) {
    int start = reference.indexOf("##");
    return start < 0 ? "" : reference.substring(start);
  }

  /**
   * Returns whether a link is a plain word that the dialect only guesses to be a name. If it has no
   * target, there is no warning.
   */
  public static boolean isGuess(Markup link) {
    return !link.text().isEmpty() && link.text().equals(Markup.plainText(link.children()));
  }

  /** Returns the target of a link without the place in its text that it may name. */
  public static String withoutAnchor(String target) {
    int anchor = target.indexOf("##");
    return anchor < 0 ? target : target.substring(0, anchor);
  }

  /** Returns a link to code that leads to the label of that name if there is no such code. */
  public static Markup orLabel(Markup link) {
    return link.withAnchor(OR_LABEL);
  }

  /** Returns whether an unresolved link came from {@link #orLabel}. */
  public static boolean mayBeLabel(Markup link) {
    return link.anchor().equals(OR_LABEL);
  }

  /**
   * Returns a link to code that is looked for in a dotted scope first, which may be empty, and last
   * among the ends of all names.
   */
  public static Markup inScope(Markup link, String scope) {
    return link.withAnchor(SCOPE + scope);
  }

  /** Returns the scope that {@link #inScope} was given. */
  public static Optional<String> scopeOf(Markup link) {
    return link.anchor().startsWith(SCOPE)
        ? Optional.of(link.anchor().substring(SCOPE.length()))
        : Optional.empty();
  }

  /** Returns a block that shows the declaration which a link leads to, or else just the link. */
  public static Markup entry(Markup link, Extent extent) {
    return Markup.of(Kind.PARAGRAPH, extent.name(), "", List.of(link));
  }

  /** Returns the extent that {@link #entry} was given, if a paragraph came from there. */
  public static Optional<Extent> extentOf(Markup paragraph) {
    return paragraph.text().isEmpty()
        ? Optional.empty()
        : Stream.of(Extent.values())
            .filter(extent -> extent.name().equals(paragraph.text()))
            .findFirst();
  }

  /** Returns a link to a guide by its path, which shows the guide's title, or else some words. */
  public static Markup toTitled(String path, String words) {
    return Markup.of(Kind.URL, TITLE, path, List.of(Markup.ofText(words)));
  }

  /** Returns whether an unresolved link came from {@link #toTitled}. */
  public static boolean isTitled(Markup url) {
    return url.text().equals(TITLE);
  }

  /**
   * Returns a relative link that, if no file has its path, leads to the guide with an address. A
   * guide states its address as the id of its {@link GroupingTags}: the path that its site
   * generator gives it, such as {@code /usage/options/}.
   */
  public static Markup orAddress(Markup url, String address) {
    return url.withAnchor(address);
  }
}
