package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Links names in plain text, as Doxygen does: a type whose name is not all lower case, a name with
 * parentheses, a scope or a {@code #}, and any name under "See Also".
 */
final class AutomaticLinks {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\w:#%/\\\\@<-])(#|::)?+([A-Za-z_]\\w*+(?:(?:::|#)~?[A-Za-z_]\\w*+)*+(?:\\.h\\w{0,2}+\\b)?)(\\([\\w ,:*&<>]{0,120}+\\))?");

  private final TextResolver text;
  private final TopicShape topic;
  private final Matcher name = NAME.matcher("").useTransparentBounds(true);
  private int linkCount;

  AutomaticLinks(TextResolver text, TopicShape topic) {
    this.text = text;
    this.topic = topic;
  }

  DocComment add(DocComment comment) {
    List<Section> sections = new ArrayList<>(comment.sections());
    sections.replaceAll(
        section -> section.map(nodes -> add(nodes, section.kind() == SectionKind.SEE)));
    return DocComment.of(add(comment.description(), false), sections);
  }

  /** Returns the same list if no name in it is linked. */
  private List<Markup> add(List<Markup> nodes, boolean anyName) {
    int before = linkCount;
    List<Markup> linked = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      add(nodes.get(i), anyName, linked);
    }
    return linkCount == before ? nodes : linked;
  }

  @SuppressWarnings("ReferenceEquality")
  private void add(Markup node, boolean anyName, List<Markup> linked) {
    if (node.kind() == Kind.TEXT) {
      addText(node, anyName, linked);
    } else if (node.children().isEmpty()
        || !node.target().isEmpty()
        || node.kind() == Kind.HEADING
        || node.kind() == Kind.TERM
        || node.kind() == Kind.LABEL) {
      linked.add(node);
    } else {
      List<Markup> children = add(node.children(), anyName);
      linked.add(children == node.children() ? node : node.withChildren(children));
    }
  }

  private void addText(Markup node, boolean anyName, List<Markup> linked) {
    String words = node.text();
    int done = 0;
    boolean started = false;
    for (int at = nextCandidate(words, 0, anyName); at < words.length(); ) {
      if (!started) {
        name.reset(words);
        started = true;
      }
      boolean matched = name.region(at, words.length()).lookingAt();
      at =
          nextCandidate(
              words, matched ? name.end() : Math.max(at + 1, smallLettersEnd(words, at)), anyName);
      if (!matched) {
        continue;
      }
      String written = name.group(2);
      boolean member =
          anyName
              || name.group(1) != null
              || name.group(3) != null
              || written.indexOf(':') >= 0
              || written.indexOf('#') >= 0
              || written.indexOf('.') >= 0;
      String target =
          member || smallLettersEnd(written, 0) < written.length()
              ? target(written, requireNonNullElse(name.group(3), ""), member)
              : "";
      if (!target.isEmpty()) {
        int end = target.endsWith(")") || "()".equals(name.group(3)) ? name.end() : name.end(2);
        linked.addAll(
            name.start() == done
                ? List.of()
                : List.of(Markup.ofText(words.substring(done, name.start()))));
        linked.add(
            Markup.of(
                Kind.LINK,
                "",
                target,
                List.of(Markup.ofText(words.substring(name.start(2), end).replace("#", "::")))));
        done = end;
        linkCount++;
      }
    }
    if (done < words.length()) {
      linked.add(done == 0 ? node : Markup.ofText(words.substring(done)));
    }
  }

  /** Skips the plain words in small letters, which are most of a text and slow to match. */
  private static int nextCandidate(String words, int from, boolean anyName) {
    int at = from;
    while (at < words.length()) {
      int end = anyName ? at : smallLettersEnd(words, at);
      char next = end < words.length() ? words.charAt(end) : '\0';
      if (next == ':'
          || next == '#'
          || next == '_'
          || (next < 128 && Character.isLetter(next))
          || (end > at
              && (next == '(' || Character.isDigit(next) || words.startsWith(".h", end)))) {
        return at;
      }
      at = end + 1;
    }
    return words.length();
  }

  private static int smallLettersEnd(String text, int from) {
    int at = from;
    for (char c; at < text.length() && (c = text.charAt(at)) >= 'a' && c <= 'z'; ) {
      at++;
    }
    return at;
  }

  /** Returns the link target for a word, or an empty string if the word should not be linked. */
  private String target(String written, String parameters, boolean member) {
    String dotted = written.replace("::", ".").replace('#', '.');
    boolean chooses = parameters.length() > "()".length();
    Linker.Target found = text.linker.link(topic, chooses ? dotted + parameters : dotted);
    TopicShape meant = found == null ? null : found.topic();
    boolean fits =
        meant != null
            && !meant.equals(topic)
            && (meant.isDeclaration() || meant.is(Role.FILE))
            && (member || isLinkedBare(meant))
            && text.model.shown(meant) != null;
    return !fits ? "" : chooses ? dotted + parameters : dotted;
  }

  /**
   * Returns whether a name with no parentheses or scope is linked. A merely capitalised word may
   * just start a sentence, so it is linked only if it names a type.
   */
  private static boolean isLinkedBare(TopicShape meant) {
    String name = meant.bareName();
    boolean spelledAsCode = false;
    for (int i = 1; i < name.length(); i++) {
      spelledAsCode |= name.charAt(i) == '_' || Character.isUpperCase(name.charAt(i));
    }
    return name.length() > 1 && (meant.is(Role.CONTAINER) || spelledAsCode);
  }
}
