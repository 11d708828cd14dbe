package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Comment.Marker;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentSpan.Place;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the comments that have no header to the declarations that they are about. */
final class Describer {

  /** No more comments above one declaration are joined, which keeps the time linear. */
  private static final int MOST_PARTS = 16;

  private static final int TAB_WIDTH = 4;

  private final Reading reading;
  private final Outline outline;
  private final Syntaxes syntaxes;
  private final NaturalReader natural;
  private final boolean plainComments;
  private final boolean basic;
  private final Map<Draft, Claim> claims = new HashMap<>();
  private final List<Stray> strays = new ArrayList<>();
  private final List<Draft> guessed = new ArrayList<>();
  private final ParameterComments parameters;
  private boolean metDialect;

  /** A comment that is about a declaration, and how sure that is. */
  private record Claim(Description description, Origin origin, int rank) {}

  /** A comment that names its subject itself. */
  private record Stray(Description description, String subject, Origin origin, int offset) {}

  Describer(
      Reading reading,
      Outline outline,
      Syntaxes syntaxes,
      NaturalReader natural,
      boolean plainComments) {
    this.reading = reading;
    this.outline = outline;
    this.syntaxes = syntaxes;
    this.natural = natural;
    this.plainComments = plainComments;
    this.parameters = new ParameterComments(reading);
    this.basic = reading.syntax().parser() == null;
  }

  /** Returns the declarations that a comment is about by its position. */
  List<Draft> subjects(CommentSpan span) {
    if (span.place() == Place.POINTING_BACK) {
      return outline.before(span);
    }
    boolean marked = span.marker() == Marker.BLOCK || span.marker() == Marker.LINES;
    boolean above = span.place() != Place.AFTER_CODE && (marked || isDirectlyAbove(span));
    return above && span.marker() != Marker.RAW ? outline.after(span) : List.of();
  }

  /** Returns whether an ordinary comment is worth reading. */
  boolean mayDescribe(CommentSpan span, List<Draft> subjects) {
    return !subjects.isEmpty() || (basic && isDirectlyAbove(span));
  }

  private boolean isDirectlyAbove(CommentSpan span) {
    Tokens tokens = reading.tokens();
    LineMap lines = reading.lines();
    return span.place() == Place.ALONE
        && span.next() == span.last() + 1
        && span.next() < tokens.count()
        && lines.lineOf(tokens.end(span.last()) - 1) + 1 == lines.lineOf(tokens.start(span.next()));
  }

  /**
   * Reads a comment in whichever dialect recognises it, or else as Natural Docs if it is marked.
   */
  void describe(CommentSpan span, Comment comment, List<Draft> subjects) {
    if (describeInDialect(span, comment, subjects) || comment.marker() == Marker.RAW) {
      return;
    }
    boolean marked = comment.marker() != Marker.NONE;
    // In scripts and makefiles, ## is as often a banner as documentation.
    boolean sure = !basic || span.open().length() > 1;
    if ((marked && sure) || (plainComments && isDirectlyAbove(span))) {
      List<Markup> body = natural.blocks(comment.lines(), comment.line());
      if (!body.isEmpty()) {
        give(span, comment, Description.of(Origin.NATURAL_DOCS, body), subjects);
      }
    }
  }

  /** Returns whether a dialect recognises a comment. */
  boolean describeInDialect(CommentSpan span, Comment comment, List<Draft> subjects) {
    Description description = Dialects.read(comment, placeOf(subjects));
    if (description == null) {
      return false;
    }
    if (!description.isEmpty()) {
      metDialect = true;
      give(span, comment, description, subjects);
    }
    return true;
  }

  private Dialect.Place placeOf(List<Draft> subjects) {
    Draft first = subjects.isEmpty() ? null : subjects.get(0);
    return new Dialect.Place(
        reading.syntax().language(),
        first == null ? "" : first.bareName(),
        first == null ? "" : first.code,
        natural);
  }

  private void give(CommentSpan span, Comment comment, Description found, List<Draft> subjects) {
    String subject = found.subject();
    Origin origin = Origin.whole(span, comment, found.dialect());
    if (subject != null && (subjects.isEmpty() || !names(subject, subjects.get(0)))) {
      strays.add(new Stray(found, subject, origin, reading.tokens().start(span.first())));
      return;
    }
    if (span.place() == Place.POINTING_BACK
        && subjects.size() == 1
        && parameters.take(subjects.get(0), span, found.body(), origin)) {
      return;
    }
    int rank = comment.marker() == Marker.DECLARED ? 2 : comment.marker() == Marker.NONE ? 0 : 1;
    for (Draft draft : subjects) {
      Claim earlier = claims.get(draft);
      if (earlier != null
          && (span.place() == Place.POINTING_BACK
              || (draft.origins.size() < MOST_PARTS && continues(earlier.origin, origin))
              || (earlier.origin.span() != null
                  && draft.equals(outline.owning(earlier.origin.span()))
                  && draft.equals(outline.owning(span))))) {
        draft.describe(earlier.description, earlier.origin);
      }
      if (earlier == null || earlier.rank <= rank) {
        claims.put(draft, new Claim(found, origin, rank));
      }
    }
    Draft guess = basic ? DeclarationGuess.after(span, reading, syntaxes) : null;
    if (guess != null) {
      guess.describe(found, origin);
      guessed.add(guess);
    }
  }

  /** A brief in marked lines may have its details in a comment of their own, directly below. */
  private static boolean continues(Origin brief, Origin details) {
    return brief.marker() == Marker.LINES
        && details.marker() != Marker.NONE
        && brief.dialect().equals(details.dialect())
        && brief.lastLine() + 1 == details.firstLine();
  }

  private static boolean names(String subject, Draft draft) {
    return subject.isEmpty() ? draft.is(Role.FILE) : bareName(subject).equals(draft.bareName());
  }

  private static String bareName(String subject) {
    return Symbols.bareName(Symbols.parse(subject));
  }

  /** Forgets the comments above some declarations, since one with a header stands in between. */
  void release(List<Draft> declared) {
    declared.forEach(claims::remove);
  }

  boolean hasMetDialect() {
    return metDialect;
  }

  /** Gives the declarations their comments; of several, the nearest marked one counts. */
  void settle() {
    claims.forEach((draft, claim) -> draft.describe(claim.description, claim.origin));
    claims.clear();
    parameters.settle();
    for (Draft draft : outline.drafts()) {
      if (draft.declaration != null && !draft.declaration.documentation().isBlank()) {
        describeFromCode(draft, draft.declaration.documentation());
      }
    }
  }

  /** Adds text that stands in no comment. All of it counts as on the line of the declaration. */
  private void describeFromCode(Draft draft, String text) {
    int line = draft.lines.name();
    List<String> lines = Text.dedent(CommentText.whole(text, TAB_WIDTH).lines());
    Description found =
        Dialects.read(new Comment(lines, line, Marker.DECLARED), placeOf(List.of(draft)));
    draft.append(
        onLine(found == null ? natural.blocks(lines, line) : found.body(), line), List.of());
    draft.with(Trait.DOCUMENTED);
  }

  private static List<Markup> onLine(List<Markup> nodes, int line) {
    List<Markup> moved = new ArrayList<>(nodes.size());
    for (Markup node : nodes) {
      Markup inside =
          node.children().isEmpty() ? node : node.withChildren(onLine(node.children(), line));
      moved.add(node.line() == 0 ? inside : inside.withLines(line, line));
    }
    return moved;
  }

  /**
   * Returns the topics that no grammar found.
   *
   * @param headed whether the file has headers, in which case a comment without one that only a
   *     doubled symbol marks is left alone, as Natural Docs does with basic support
   */
  List<Draft> finish(boolean headed) {
    List<Draft> topics = new ArrayList<>();
    for (Draft guess : guessed) {
      if (!headed || plainComments || !guess.is(Trait.NATURAL)) {
        topics.add(guess);
      }
    }
    Map<String, Draft> byName = new HashMap<>();
    for (Draft draft : strays.isEmpty() ? List.<Draft>of() : outline.drafts()) {
      if (!draft.dropped) {
        byName.putIfAbsent(draft.is(Role.FILE) ? "" : draft.bareName(), draft);
      }
    }
    for (Stray stray : strays) {
      String name = stray.subject.isEmpty() ? "" : bareName(stray.subject);
      Draft subject = byName.computeIfAbsent(name, unknown -> newSubject(stray, topics));
      subject.describe(stray.description, stray.origin);
    }
    return topics;
  }

  private Draft newSubject(Stray stray, List<Draft> topics) {
    boolean file = stray.subject.isEmpty();
    List<Draft> declared = outline.drafts();
    // The POD of a module is about its package.
    if (file && stray.origin.marker() == Marker.RAW && !declared.isEmpty()) {
      Draft first = declared.get(0);
      if (first.startsScope() && !first.dropped) {
        return first;
      }
    }
    String title = file ? reading.fileName() : stray.subject;
    TopicType type = syntaxes.type(file ? "File" : "Generic");
    int offset = file ? -1 : stray.offset;
    Draft subject = new Draft(type, title, Symbols.parse(title), offset, stray.origin.firstLine());
    topics.add(subject);
    return subject;
  }
}
