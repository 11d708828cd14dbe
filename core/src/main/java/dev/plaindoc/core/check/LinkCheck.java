package dev.plaindoc.core.check;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.ImageFinder;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Checks the links, pictures and snippets of one topic. A link is dead unless its target is in the
 * project or the language's rules let it be outside. Similar names are used only to suggest a
 * correction.
 */
final class LinkCheck {
  /**
   * Tags, attributes, file names and expressions, which are in angle brackets for other reasons.
   */
  private static final Pattern NO_LINK =
      Pattern.compile(
          "(?i)^[/!?%\\d]|[/=\"|&*]|^\\w+:\\w|\\.(?:h|hh|hpp|hxx|inc)$|^\\w$|^(?:b|br|code|dd|div|dl|dt|em|h\\d|hr|html|head|body|img|input|li|link|ol|pre|script|span|strong|style|sub|sup|svg|table|tbody|td|th|tr|tt|ul|var)$");

  private static final String MODULE = "[a-z][a-z\\d_]*+";

  private final ResolvedTopic topic;
  private final CheckQueries queries;
  private final Supplier<Spelling> spelling;
  private final Set<Diagnostic> problems;
  private int line;
  private int unknown;

  LinkCheck(
      ResolvedTopic topic,
      CheckQueries queries,
      Supplier<Spelling> spelling,
      Set<Diagnostic> problems) {
    this.topic = topic;
    this.queries = queries;
    this.spelling = spelling;
    this.problems = problems;
  }

  /** Returns how many of the checked links could be neither followed nor called dead. */
  int unknownCount() {
    return unknown;
  }

  void check(List<Markup> nodes, int outerLine) {
    String before = "";
    for (Markup node : nodes) {
      line = node.line() > 0 ? node.line() : outerLine;
      String target = node.target();
      boolean header =
          queries.source().is(Trait.NATURAL) && before.stripTrailing().endsWith("include");
      if (node.kind() == Kind.LINK && !header) {
        link(node, Placeholders.withoutAnchor(target));
      } else if (isEntryOfUnreadModule(node)) {
        unknown++;
      } else if (ImageFinder.isLocal(node) && !queries.hasImage(target)) {
        problems.add(queries.placed(ImageFinder.missing(queries.shownPath(), line, node), node));
      } else if (node.kind() == Kind.SNIPPET) {
        queries
            .missingSnippet(target, line)
            .ifPresent(problem -> problems.add(queries.placed(problem, node)));
      } else if (node.kind() != Kind.CODE || !queries.source().is(Trait.NATURAL)) {
        check(node.children(), line);
      }
      before = node.text();
    }
  }

  /** A manual may document another library too, which it names by its top module. */
  private boolean isEntryOfUnreadModule(Markup node) {
    return node.kind() == Kind.PARAGRAPH
        && Placeholders.extentOf(node).isPresent()
        && node.children().stream()
            .allMatch(link -> link.target().matches(MODULE) && queries.target(link) == null);
  }

  private void link(Markup node, String link) {
    // Labels and glossary terms are mostly defined in a manual that is not among the inputs.
    if (Placeholders.isGuess(node) || Placeholders.isTerm(node) || Placeholders.isLabel(node)) {
      return;
    }
    if (link.isEmpty()) {
      warn("unresolved-link", node, "a link names no target");
      return;
    }
    Linker.Target target = queries.target(node);
    if (target == null) {
      boolean bracketed =
          node.text().startsWith("[") && queries.file().syntax().language().content().isGuide();
      boolean word = link.matches("[a-z]+");
      boolean prose =
          Placeholders.mayBeLabel(node)
              ? link.matches(MODULE) || bracketed
              : word && bracketed && !node.text().contains("`");
      boolean exists =
          !bracketed
              && queries.file().syntax().language().content().isGuide()
              && queries.isAmbiguous(link);
      if (prose || exists || queries.leadsToLabel(node)) {
        return;
      }
      if (!queries.mayBeOutside(node)) {
        unresolved(node, link);
      } else if (!queries.leadsOutside(node)) {
        unknown++;
      }
    } else if (!target.fits()) {
      if (queries.file().syntax().libraryRules().hasStrictLinks() && !queries.mayBeOutside(node)) {
        warn(
            "unresolved-link",
            node,
            "<" + link + "> fits no overload of " + String.join(".", target.topic().symbol()));
      }
    } else if (target.rival() != null && !isOneThing(target.topic(), target.rival())) {
      String both = target.topic().file().path() + " and " + target.rival().file().path();
      warn("ambiguous-link", node, "<" + link + "> is in both " + both + "; it leads to the first");
    }
  }

  private void unresolved(Markup node, String link) {
    List<String> name = Symbols.parse(Symbols.withoutParameters(link).replace('#', '.'));
    if (queries.source().is(Trait.NATURAL)
        ? NO_LINK.matcher(link).find()
        : isKnownToCompiler(name, link) && !isMissingFromKnownType(node, name)) {
      return;
    }
    if (isMemberOfValue(name)) {
      unknown++;
      return;
    }
    String nearest = spelling.get().nearest(name, topic);
    String hint = nearest == null ? "" : "; did you mean " + nearest + "?";
    warn("unresolved-link", node, "<" + link + "> leads nowhere" + hint);
  }

  /** That a prototype names {@code List} says nothing for {@code List#nope}. */
  private boolean isMissingFromKnownType(Markup node, List<String> name) {
    return name.size() > 1
        && queries.file().syntax().libraryRules().hasStrictLinks()
        && queries.leadsOutside(node.withTarget(name.get(0)));
  }

  /** Only running the code would tell what a variable of a dynamic language holds. */
  private boolean isMemberOfValue(List<String> name) {
    if (name.size() < 2
        || queries.source().is(Trait.NATURAL)
        || queries.file().syntax().libraryRules().hasStrictLinks()) {
      return false;
    }
    Linker.Target holder = queries.target(String.join(".", name.subList(0, name.size() - 1)));
    return holder != null && holder.topic().is(TopicType.Role.VARIABLE);
  }

  /**
   * Returns whether the prototypes use a name, which proves that it exists: as a parameter, a type
   * parameter, or a type that no import shows.
   */
  private boolean isKnownToCompiler(List<String> name, String link) {
    String first = name.get(0);
    boolean compiled = queries.file().syntax().libraryRules().hasStrictLinks();
    boolean capitalised = Character.isUpperCase(first.charAt(0));
    if (name.size() > 1
        ? queries.target(first) != null || (compiled && !capitalised)
        : link.endsWith(")")) {
      return false;
    }
    boolean typeLike = capitalised || first.indexOf('_') > 0;
    Pattern word = Pattern.compile("(?<![\\w.])" + Pattern.quote(first) + "(?!\\w)");
    return queries
        .prototypes(typeLike)
        .anyMatch(code -> code.contains(first) && word.matcher(code).find());
  }

  /**
   * Returns whether two targets are not really ambiguous: the parts of a partial class, or a
   * declaration that several files repeat.
   */
  private static boolean isOneThing(TopicShape one, TopicShape other) {
    return one.is(Trait.DECLARED)
        && other.is(Trait.DECLARED)
        && (!one.is(Trait.DOCUMENTED)
            || one.type().scope() == TopicType.Scope.START
            || areOverloads(one, other));
  }

  /** The functions of one name in a module may be spread over its files. */
  private static boolean areOverloads(TopicShape one, TopicShape other) {
    SourceModule first = one.file().connections().moduleOf(one.symbol());
    SourceModule second = other.file().connections().moduleOf(other.symbol());
    return first != null
        && second != null
        && first.name().equals(second.name())
        && one.symbol().equals(other.symbol());
  }

  private void warn(String code, Markup node, String message) {
    problems.add(
        queries.placed(
            Diagnostic.warning(code, queries.shownPath(), line, message).withColumn(node.column()),
            node));
  }
}
