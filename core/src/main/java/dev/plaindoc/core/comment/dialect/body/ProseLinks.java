package dev.plaindoc.core.comment.dialect.body;

import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.Locale;

/**
 * Links that ask for a word of a glossary or for a label, and never for code. Until such a link is
 * resolved, its anchor says which.
 */
public final class ProseLinks {
  private static final String TERM = "term";
  private static final String LABEL = "label";

  private ProseLinks() {}

  /** Returns a link to a word of a glossary. */
  public static Markup toTerm(String term, String shown) {
    return Markup.of(Markup.Kind.LINK, "", term, List.of(MarkupNodes.of(Markup.Kind.ITALIC, shown)))
        .withAnchor(TERM);
  }

  /** Returns a link to a labelled place. */
  public static Markup toLabel(String label, String shown) {
    return Markup.of(Markup.Kind.LINK, "", label, List.of(Markup.ofText(shown))).withAnchor(LABEL);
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

  /** Returns the label of the place where a text describes a name that no code declares. */
  public static String labelOfObject(String name) {
    return "object-" + name;
  }
}
