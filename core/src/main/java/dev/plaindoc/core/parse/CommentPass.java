package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Comment.Marker;
import dev.plaindoc.core.comment.CommentFinder;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentSpan.Place;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.UnicodeEscapes;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.HeaderFinder;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.comment.natural.PodSections;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Goes through the comments of a source file, and makes of each what it is worth. */
final class CommentPass {
  private final Reading reading;
  private final Outline outline;
  private final HeadedTopics headedTopics;
  private final HeaderFinder headerFinder;
  private final Describer describer;
  private final CommentText text;
  private final List<Draft> topics = new ArrayList<>();
  private final List<HeaderMatcher.Lead> leads = new ArrayList<>();
  private int nextColon = -1;

  CommentPass(
      Reading reading, Outline outline, Syntaxes syntaxes, NaturalReader natural, Project project) {
    this.reading = reading;
    this.outline = outline;
    this.headedTopics = new HeadedTopics(syntaxes, natural);
    this.headerFinder = new HeaderFinder(syntaxes.configuration(), reading.syntax().name());
    this.describer = new Describer(reading, outline, syntaxes, natural, project.hasPlainComments());
    this.text = new CommentText(reading.tokens(), reading.lines(), project.tabWidth());
  }

  /** Returns the topics that comments start, in order. Declarations are described in place. */
  List<Draft> run() {
    for (CommentSpan span :
        CommentFinder.find(reading.tokens(), reading.syntax().language().lexicon())) {
      read(span);
    }
    describer.settle();
    boolean headed = !topics.isEmpty();
    boolean matched = new HeaderMatcher(reading, outline).match(topics, leads);
    if (!matched && describer.hasMetDialect()) {
      dropRemarks();
    }
    topics.addAll(describer.finish(headed));
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
    return topics;
  }

  private void read(CommentSpan span) {
    Draft owner = outline.owning(span);
    boolean mayHaveHeader = (owner != null || span.place() == Place.ALONE) && hasColon(span);
    List<Draft> subjects = owner != null ? List.of(owner) : describer.subjects(span);
    boolean marked = owner != null || span.marker() != Marker.NONE;
    if (!mayHaveHeader && !marked && !describer.mayDescribe(span, subjects)) {
      return;
    }
    boolean declared = owner != null && span.marker() == Marker.NONE;
    Comment comment = text.read(span, declared ? Marker.DECLARED : span.marker());
    comment = UnicodeEscapes.decode(comment, reading.syntax().language().lexicon());
    if (span.marker() == Marker.RAW) {
      comment = requireNonNullElse(PodSections.of(comment), comment);
    }
    List<Header> headers =
        mayHaveHeader && comment.marker() != Marker.RAW
            ? headerFinder.find(comment.lines())
            : List.of();
    if (headers.isEmpty()) {
      if (!(mayHaveHeader && hasUnknownHeader(comment, subjects))
          && !(span.first() == 0 && owner == null && isCopyright(comment))) {
        describer.describe(span, comment, subjects);
      }
    } else if (!(isDoubtful(comment, headers.get(0), subjects)
        && describer.describeInDialect(span, comment, subjects))) {
      addTopics(span, comment, headers, subjects);
    }
  }

  /** A notice at the top of a file is not about the declaration that happens to follow it. */
  private static boolean isCopyright(Comment comment) {
    return comment.lines().stream()
        .filter(line -> !line.isEmpty())
        .limit(1)
        .anyMatch(line -> line.strip().startsWith("Copyright "));
  }

  /** A made-up keyword before the name is how authors keep a comment out of Natural Docs. */
  private static boolean hasUnknownHeader(Comment comment, List<Draft> subjects) {
    for (String line : subjects.isEmpty() ? List.<String>of() : comment.lines()) {
      if (!line.isEmpty()) {
        int colon = line.indexOf(": ");
        return colon > 0
            && line.substring(0, colon).strip().chars().allMatch(Character::isLetter)
            && Symbols.last(Symbols.parse(line.substring(colon + 2)))
                .equalsIgnoreCase(subjects.get(0).bareName());
      }
    }
    return false;
  }

  /** A "Note:" or a later "Type:" is ordinary text in a comment that a dialect recognises. */
  private static boolean isDoubtful(Comment comment, Header first, List<Draft> subjects) {
    if (subjects.isEmpty()) {
      return false;
    }
    boolean prose = first.keyword().type().role() == Role.PROSE;
    String name = Symbols.bareName(Symbols.parse(first.title()));
    return (hasPreamble(comment, first) && !name.equals(subjects.get(0).bareName()))
        || (prose && comment.marker() != Marker.NONE);
  }

  private static boolean hasPreamble(Comment comment, Header first) {
    for (String line : comment.lines().subList(0, first.index())) {
      if (line.chars().anyMatch(Character::isLetter)) {
        return true;
      }
    }
    return false;
  }

  private void addTopics(
      CommentSpan span, Comment comment, List<Header> headers, List<Draft> subjects) {
    Tokens tokens = reading.tokens();
    List<Draft> drafts = headedTopics.read(span, comment, headers, tokens.start(span.first()));
    int codeOffset = span.next() < tokens.count() ? tokens.start(span.next()) : Integer.MAX_VALUE;
    drafts.forEach(draft -> draft.codeOffset = codeOffset);
    topics.addAll(drafts);
    boolean owned = comment.marker() == Marker.DECLARED;
    Draft lead = drafts.get(owned ? 0 : drafts.size() - 1);
    leads.add(new HeaderMatcher.Lead(lead, span, owned ? subjects : outline.after(span)));
    if (!owned && !lead.is(Role.PROSE)) {
      describer.release(outline.after(span));
    }
    Header first = headers.get(0);
    if (comment.marker() != Marker.NONE && !subjects.isEmpty() && hasPreamble(comment, first)) {
      List<String> preamble = comment.lines().subList(0, first.index());
      if (!lead.bareName().equalsIgnoreCase(subjects.get(0).bareName()) && lead.isProse()) {
        describer.describe(span, new Comment(preamble, comment.line(), comment.marker()), subjects);
      }
    }
  }

  private boolean hasColon(CommentSpan span) {
    Tokens tokens = reading.tokens();
    if (nextColon < tokens.start(span.first())) {
      nextColon = tokens.source().indexOf(':', tokens.start(span.first()));
      nextColon = nextColon < 0 ? Integer.MAX_VALUE : nextColon;
    }
    return nextColon < tokens.end(span.last());
  }

  /**
   * In a file that is documented in another dialect, a "Note:" in a function's body or among the
   * members of a type is a remark to maintainers that only looks like a header.
   */
  private void dropRemarks() {
    int index = 0;
    int coveredUntil = 0;
    List<Draft> declared = outline.drafts();
    for (Draft topic : topics) {
      for (; index < declared.size() && declared.get(index).offset <= topic.offset; index++) {
        Declaration around = requireNonNull(declared.get(index).declaration);
        coveredUntil = Math.max(coveredUntil, declared.get(index).is(Role.FILE) ? 0 : around.end());
      }
      boolean sentence = !topic.isProse() && !topic.list && topic.title.indexOf(' ') > 0;
      topic.dropped |=
          topic.offset < coveredUntil
              && (topic.is(Role.PROSE) || sentence || topic.is(Trait.MISMATCHED));
    }
  }
}
