package dev.plaindoc.core.resolve;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what the links of one text name: a topic, or else a label. */
final class NamedLinks {
  private final TextResolver text;
  private final @Nullable TopicShape from;

  NamedLinks(TextResolver text, @Nullable TopicShape from) {
    this.text = text;
    this.from = from;
  }

  /** Returns the topic that a link names, unless it asks for a label that exists. */
  Linker.@Nullable Target target(Markup link) {
    String reference = Placeholders.withoutAnchor(link.target());
    if (Placeholders.isTerm(link) || Placeholders.isLabel(link)) {
      Linker.Target heading =
          toLabel(link, link.children()) != null ? null : text.linker.link(from, reference);
      return heading == null || heading.topic().file().isCode() ? null : heading;
    }
    for (String scope : scopesOf(link)) {
      Linker.Target scoped = text.linker.link(from, scope + reference);
      if (scoped != null && scoped.topic().file().isCode()) {
        return scoped;
      }
    }
    Linker.Target found = text.linker.link(from, reference);
    if (Placeholders.mayBeLabel(link)
        && found != null
        && !found.topic().file().isCode()
        && toLabel(link, link.children()) != null) {
      return null;
    }
    // A heading may have the name of the code that it is about.
    boolean wantsCode =
        found == null
            ? Placeholders.scopeOf(link).isPresent()
            : !found.topic().file().isCode()
                && !link.children().isEmpty()
                && link.children().get(0).kind() == Kind.CODE
                && (from == null || !from.is(Trait.NATURAL));
    Linker.Target ending = wantsCode ? text.linker.byEnding(reference) : null;
    ending =
        ending == null && wantsCode && Placeholders.scopeOf(link).isPresent()
            ? text.linker.byEnding(reference, true)
            : ending;
    found = ending != null ? ending : found;
    return found == null && wantsCode ? inExtension(reference) : found;
  }

  /** A type of another module that the project extends may be named with that module first. */
  private Linker.@Nullable Target inExtension(String reference) {
    int dot = reference.indexOf('.');
    Linker.Target found =
        dot > 0 && dot < reference.length() - 1
            ? text.linker.byEnding(reference.substring(dot + 1))
            : null;
    if (found == null) {
      return null;
    }
    // The name after the module's must be that of the type, and not of a member alone.
    TopicShape type =
        reference.indexOf('.', dot + 1) < 0 ? found.topic() : text.linker.owner(found.topic());
    return type != null && type.is(Trait.EXTENSION) ? found : null;
  }

  /** Returns the scopes of a link from the innermost, each with a dot at its end. */
  private static List<String> scopesOf(Markup link) {
    List<String> scopes = new ArrayList<>(0);
    for (String scope = Placeholders.scopeOf(link).orElse("");
        !scope.isEmpty();
        scope = scope.substring(0, Math.max(0, scope.lastIndexOf('.')))) {
      scopes.add(scope + ".");
    }
    return scopes;
  }

  /** Returns a link to the labelled place that a link names, if there is one. */
  @Nullable Markup toLabel(Markup link, List<Markup> label) {
    PlaceLinks places = new PlaceLinks(text);
    String name = Placeholders.withoutAnchor(link.target());
    if (Placeholders.isTerm(link) || Placeholders.isLabel(link)) {
      return places.toLabel(
          Placeholders.isTerm(link) ? Placeholders.labelOfTerm(name) : name, label);
    }
    Markup place =
        hasLabels() || Placeholders.mayBeLabel(link) ? places.toLabel(name, label) : null;
    for (String scope : Iterables.concat(scopesOf(link), List.of(""))) {
      place =
          place != null ? place : places.toLabel(Placeholders.labelOfObject(scope + name), label);
    }
    return place;
  }

  /** Only Doxygen's comments and guides can name a label. */
  private boolean hasLabels() {
    return from == null
        || from.is(Trait.LINKS_NAMES)
        || from.file().syntax().language().content().isGuide();
  }
}
