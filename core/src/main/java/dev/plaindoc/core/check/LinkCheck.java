package dev.plaindoc.core.check;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.Probe;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks the links, pictures and snippets of one topic, and keeps quiet where in doubt. */
final class LinkCheck {
  /**
   * Tags, attributes, file names and expressions, which are in angle brackets for other reasons.
   */
  private static final Pattern NO_LINK =
      Pattern.compile(
          "(?i)^[/!?%\\d]|[/=\"|&*]|\\.(?:h|hh|hpp|hxx|inc)$|^\\w$|^(?:b|br|code|dd|div|dl|dt|em|h\\d|hr|html|head|body|img|input|li|link|ol|pre|script|span|strong|style|sub|sup|svg|table|tbody|td|th|tr|tt|ul|var)$");

  private final ResolvedTopic topic;
  private final Probe probe;
  private final Spelling spelling;
  private final Set<Diagnostic> problems;

  LinkCheck(ResolvedTopic topic, Probe probe, Spelling spelling, Set<Diagnostic> problems) {
    this.topic = topic;
    this.probe = probe;
    this.spelling = spelling;
    this.problems = problems;
  }

  void check(List<Markup> nodes, int outerLine) {
    String before = "";
    for (Markup node : nodes) {
      int line = node.line() > 0 ? node.line() : outerLine;
      String target = node.target();
      if (node.kind() == Kind.LINK && !before.stripTrailing().endsWith("include")) {
        if (!isGuess(node) && !probe.mayBeOutside(node)) {
          link(target.replaceFirst("##.*", ""), line);
        }
      } else if ((node.kind() == Kind.IMAGE || node.kind() == Kind.INLINE_IMAGE)
          && !target.contains(":")
          && !probe.hasImage(target)) {
        warn("missing-image", line, "the image " + target + " was not found");
      } else if (node.kind() == Kind.SNIPPET) {
        probe.missingSnippet(target, line).ifPresent(problems::add);
      } else if (node.kind() != Kind.CODE || !probe.source().is(Trait.NATURAL)) {
        check(node.children(), line);
      }
      before = node.text();
    }
  }

  /** A dialect may try a plain word as a link. Its author promised nothing. */
  private static boolean isGuess(Markup link) {
    return !link.text().isEmpty() && link.text().equals(Markup.plainText(link.children()));
  }

  private void link(String link, int line) {
    if (link.isEmpty()) {
      warn("unresolved-link", line, "a link names no target");
      return;
    }
    List<ResolvedTopic> targets = probe.targets(link);
    if (targets.size() > 1 && !isOneThing(targets.get(0), targets.get(1))) {
      String both = targets.get(0).page().path() + " and " + targets.get(1).page().path();
      warn("ambiguous-link", line, "<" + link + "> is in both " + both + "; it leads to the first");
    }
    if (!targets.isEmpty() || probe.isKnown(link)) {
      return;
    }
    List<String> name = Symbols.parse(Symbols.withoutParameters(link).replace('#', '.'));
    boolean natural = probe.source().is(Trait.NATURAL);
    if (natural
        ? NO_LINK.matcher(link).find()
        : link.startsWith("::") && !probe.knows(name.subList(0, 1))) {
      return;
    }
    if (!natural && probe.file().syntax().libraryRules().standardUrl(name).isPresent()) {
      return;
    }
    String nearest = spelling.nearest(name, topic);
    if (natural || !mayBeOutside(name, nearest != null)) {
      String hint = nearest == null ? "" : "; did you mean " + nearest + "?";
      warn("unresolved-link", line, "<" + link + "> leads nowhere" + hint);
    }
  }

  /** The parts of a partial class, or a declaration that several files repeat. */
  private static boolean isOneThing(ResolvedTopic one, ResolvedTopic other) {
    return one.isDeclared()
        && other.isDeclared()
        && (!one.isDocumented()
            || one.type().scope() == TopicType.Scope.START
            || areOverloads(one, other));
  }

  /** The functions of one name in a module may be spread over its files. */
  private static boolean areOverloads(ResolvedTopic one, ResolvedTopic other) {
    SourceModule first = new Probe(one).file().linkage().moduleOf(one.symbol());
    SourceModule second = new Probe(other).file().linkage().moduleOf(other.symbol());
    return first != null
        && second != null
        && first.name().equals(second.name())
        && one.symbol().equals(other.symbol());
  }

  /** Returns whether a reference may be to a library, which only the compiler can see. */
  private boolean mayBeOutside(List<String> name, boolean hasNearMatch) {
    if (name.size() > 1) {
      List<ResolvedTopic> owner = probe.targets(String.join(".", name.subList(0, name.size() - 1)));
      if (!owner.isEmpty()) {
        return hasUnknownParent(owner.get(0)) && !hasNearMatch;
      }
      // A type that was not found is not the project's, although a file may be named after it.
      boolean type =
          name.size() == 2
              && Character.isUpperCase(name.get(0).charAt(0))
              && !probe.isKnown(name.get(0));
      return type || !probe.knows(name.subList(0, name.size() - 1));
    }
    for (Import taken : probe.file().imports()) {
      // Where the language has no root type, nothing is known of its own library either.
      boolean unseen =
          taken.alias().isEmpty()
              && probe.file().syntax().language().rootType().isEmpty()
              && !probe.knowsModule(taken.symbol());
      if (unseen || taken.alias().equals(name.get(0))) {
        return true;
      }
    }
    boolean member = Character.isLowerCase(name.get(0).charAt(0));
    ResolvedTopic type =
        topic.type().scope() == TopicType.Scope.START ? topic : topic.owner().orElse(null);
    boolean closed = member && !probe.file().syntax().language().rootType().isEmpty();
    return !hasNearMatch && !(closed && type != null && !hasUnknownParent(type));
  }

  private static boolean hasUnknownParent(ResolvedTopic type) {
    return type.parents().stream()
        .anyMatch(
            name -> type.parent(name).map(parent -> !parent.parents().isEmpty()).orElse(true));
  }

  private void warn(String code, int line, String message) {
    problems.add(Diagnostic.warning(code, probe.shownPath(), line, message));
  }
}
