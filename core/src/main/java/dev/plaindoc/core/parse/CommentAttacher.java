package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentSpan.Place;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Attaches the comments that have no header to the declarations that they document. */
final class CommentAttacher {

  /** The most comments above one declaration that are joined, which keeps the time linear. */
  private static final int MOST_PARTS = 16;

  private static final int LONGEST_BRACKET = "/* @{ */ ".length();

  private static final int TAB_WIDTH = 4;

  private static final Pattern LEGAL_NOTICE =
      Pattern.compile("(?i)\\b(?:copyright|licen[cs]ed?)\\b");

  private static final Pattern FOR_TOOLS =
      Pattern.compile("(?i)\\b(?:no|es|py)lint|\\b(?:noqa|pragma|nosonar)\\b|type: ");

  private final FileInput source;
  private final DeclarationTree outline;
  private final CompiledLanguages syntaxes;
  private final NaturalReader natural;
  private final boolean plainComments;
  private final boolean basic;
  private final Map<TopicDraft, Claim> claims = new HashMap<>();
  private final NamedSubjects named;
  private final CommentRanges ranges;
  private final CommentContext context;
  private final List<CommentDialect> dialects;
  private final boolean trailingComments;
  private final boolean overBlankLines;
  private final boolean hasRanges;

  /**
   * The comments above groups of declarations. Each is appended after the declaration's own
   * comment.
   */
  private final Map<TopicDraft, Claim> fromGroups = new HashMap<>();

  private final List<TopicDraft> guessed = new ArrayList<>();
  private final ParameterComments parameters;
  private boolean metDialect;

  /** A comment that may document a declaration. Of several, the one with the highest rank wins. */
  private record Claim(Description description, BodyLines origin, int rank) {}

  CommentAttacher(
      FileInput source,
      DeclarationTree outline,
      CompiledLanguages syntaxes,
      NaturalReader natural,
      boolean plainComments) {
    this.source = source;
    this.outline = outline;
    this.syntaxes = syntaxes;
    this.natural = natural;
    this.plainComments = plainComments;
    this.parameters = new ParameterComments(source);
    this.basic = source.syntax().parser() == null;
    this.ranges = new CommentRanges(source, syntaxes);
    this.named = new NamedSubjects(source, outline, syntaxes);
    this.context = new FileCommentContext(source, syntaxes.configuration());
    this.dialects = source.syntax().dialects().of(source.syntax().language());
    this.trailingComments = dialects.stream().anyMatch(CommentDialect::readsTrailingComments);
    this.overBlankLines = dialects.stream().anyMatch(CommentDialect::reachesOverBlankLines);
    this.hasRanges = dialects.stream().anyMatch(CommentDialect::linksNames);
  }

  /** Returns the declarations that a comment is about by its position. */
  List<TopicDraft> subjects(CommentSpan span) {
    if (span.place() == Place.POINTING_BACK) {
      return endsListInDirective(span) ? List.of() : outline.before(span);
    }
    if (span.place() == Place.AFTER_CODE && (trailingComments || isPlainRemark(span))) {
      // After a closing brace, an ordinary comment only says what has ended.
      int line = source.tokens().line(span.first());
      return outline.before(span).stream()
          .filter(draft -> draft.lines.lastCode() == line && !draft.is(Role.FILE))
          .filter(draft -> trailingComments || draft.lines.name() == line)
          .toList();
    }
    boolean marked = span.marker() == Marker.BLOCK || span.marker() == Marker.LINES;
    boolean above =
        span.place() != Place.AFTER_CODE
            && (marked || isDirectlyAbove(span) || isAboveBlankLines(span));
    return above && span.marker() != Marker.RAW ? outline.after(span) : List.of();
  }

  /** Returns whether an ordinary comment after code counts, and is not meant for a linter. */
  private boolean isPlainRemark(CommentSpan span) {
    return plainComments
        && span.place() == Place.AFTER_CODE
        && !FOR_TOOLS.matcher(source.tokens().text(span.first())).find();
  }

  /** Such a comment is about the list's last entry, like those before it, and not the directive. */
  private boolean endsListInDirective(CommentSpan span) {
    Tokens tokens = source.tokens();
    int before = span.first() - 1;
    String comment = tokens.text(span.first());
    return before >= 0
        && tokens.kind(before) == Tokens.Kind.DIRECTIVE
        && tokens.text(before).contains(comment.substring(0, comment.indexOf('<') + 1));
  }

  /**
   * Returns whether an unmarked comment may be a bracket around a Doxygen group, which needs no doc
   * marker.
   */
  boolean mayBracket(CommentSpan span) {
    return hasRanges
        && IntStream.rangeClosed(span.first(), span.last())
            .anyMatch(
                token ->
                    source.tokens().end(token) - source.tokens().start(token) <= LONGEST_BRACKET
                        && source.tokens().text(token).contains("@"));
  }

  /** Reads the group brackets in an unmarked comment, and returns whether there are any. */
  boolean bracket(CommentSpan span, Comment comment) {
    List<String> lines =
        dialects.stream()
            .flatMap(dialect -> dialect.significantLines(comment.lines()).stream())
            .toList();
    return !lines.isEmpty()
        && describeInDialect(span, new Comment(lines, comment.line(), Marker.LINES), List.of());
  }

  /** Returns whether an ordinary comment is worth reading. */
  boolean mayDescribe(CommentSpan span, List<TopicDraft> subjects) {
    return !subjects.isEmpty() || (basic && isDirectlyAbove(span));
  }

  private boolean isDirectlyAbove(CommentSpan span) {
    return blankLinesBeforeCode(span) == 0;
  }

  /** Returns whether an ordinary comment is about the next code in spite of blank lines. */
  boolean isAboveBlankLines(CommentSpan span) {
    return overBlankLines
        && span.marker() == Marker.NONE
        && blankLinesBeforeCode(span) > 0
        && !isLegalNotice(span);
  }

  /** Returns -1 unless the comment has its own lines, and code is the next thing after it. */
  private int blankLinesBeforeCode(CommentSpan span) {
    Tokens tokens = source.tokens();
    LineMap lines = source.lines();
    boolean beforeCode =
        span.place() == Place.ALONE
            && span.next() == span.last() + 1
            && span.next() < tokens.count();
    return beforeCode
        ? lines.lineOf(tokens.start(span.next())) - lines.lineOf(tokens.end(span.last()) - 1) - 1
        : -1;
  }

  /** Returns whether a comment before all code states the file's copyright or licence. */
  private boolean isLegalNotice(CommentSpan span) {
    Tokens tokens = source.tokens();
    return IntStream.range(0, span.first()).allMatch(tokens::isComment)
        && LEGAL_NOTICE
            .matcher(tokens.source())
            .region(tokens.start(span.first()), tokens.end(span.last()))
            .find();
  }

  /**
   * Reads a comment in whichever dialect recognises it, or else as Natural Docs if it is marked.
   */
  void describe(CommentSpan span, Comment comment, List<TopicDraft> subjects) {
    if (describeInDialect(span, comment, subjects) || comment.marker() == Marker.RAW) {
      return;
    }
    boolean marked = comment.marker() != Marker.NONE;
    // In scripts and makefiles, ## is as often a banner as documentation.
    boolean sure = !basic || span.open().length() > 1;
    if ((marked && sure) || (plainComments && isDirectlyAbove(span)) || isPlainRemark(span)) {
      List<Markup> body = natural.blocks(comment.lines(), comment.line());
      body = !marked && context.isForLibrary() ? withoutLinks(body) : body;
      if (!body.isEmpty()) {
        give(
            span,
            comment,
            Description.of(Dialects.NATURAL_DOCS, DocComment.ofHeadings(body)),
            subjects);
      }
    }
  }

  /** A library's ordinary comment was not written for Natural Docs, so {@code <locale>} is text. */
  private static List<Markup> withoutLinks(List<Markup> nodes) {
    return nodes.stream()
        .map(
            node ->
                node.kind() == Markup.Kind.LINK
                    ? Markup.ofText("<" + node.target() + ">")
                    : node.withChildren(withoutLinks(node.children())))
        .toList();
  }

  /** Reads and attaches a comment if a dialect recognises it, and returns whether one did. */
  boolean describeInDialect(CommentSpan span, Comment comment, List<TopicDraft> subjects) {
    Description description = source.syntax().dialects().read(comment, placeOf(subjects));
    if (description == null) {
      return false;
    }
    if (!description.isEmpty()) {
      metDialect = true;
      give(span, comment, description, subjects);
    }
    return true;
  }

  private CommentDialect.Place placeOf(List<TopicDraft> subjects) {
    TopicDraft first = subjects.isEmpty() ? null : subjects.get(0);
    return new CommentDialect.Place(
        source.syntax().language(),
        first == null ? "" : first.bareName(),
        first == null ? "" : first.code,
        natural,
        context);
  }

  private void give(
      CommentSpan span, Comment comment, Description found, List<TopicDraft> subjects) {
    BodyLines origin = BodyLines.whole(span, comment, found.dialect());
    boolean taken = ranges.take(found, origin) || named.take(found, origin, subjects);
    for (Description other : found.others()) {
      if (!ranges.take(other, origin) && !named.take(other, origin, subjects)) {
        subjects.forEach(draft -> draft.describe(other, origin));
      }
    }
    if (taken) {
      return;
    }
    if (isAboveGroup(span, comment, subjects)) {
      fromGroups.put(subjects.get(0), new Claim(found, origin, 0));
      return;
    }
    if (span.place() == Place.POINTING_BACK
        && subjects.size() == 1
        && parameters.take(subjects.get(0), span, found.comment().blocks(), origin)) {
      return;
    }
    if (subjects.isEmpty()
        && comment.marker() == Marker.BLOCK
        && parameters.takeMember(
            outline.lastBefore(span), span, found.comment().blocks(), origin)) {
      return;
    }
    int rank = comment.marker() == Marker.DECLARED ? 2 : comment.marker() == Marker.NONE ? 0 : 1;
    for (TopicDraft draft : subjects) {
      Claim earlier = claims.get(draft);
      if (earlier != null
          && draft.origins.size() >= MOST_PARTS
          && continues(earlier.origin, origin)) {
        source
            .problems()
            .warn(
                "limit",
                earlier.origin.firstLine(),
                "this comment is left out: more than "
                    + MOST_PARTS
                    + " stand above one declaration");
      }
      if (earlier != null
          && (span.place() == Place.POINTING_BACK
              || span.place() == Place.AFTER_CODE
              || (draft.origins.size() < MOST_PARTS && continues(earlier.origin, origin))
              || (earlier.origin.span() != null
                  && outline.owning(earlier.origin.span()).contains(draft)
                  && outline.owning(span).contains(draft)))) {
        draft.describe(earlier.description, earlier.origin);
      }
      if (earlier == null || earlier.rank <= rank) {
        claims.put(draft, new Claim(found, origin, rank));
      }
    }
    TopicDraft guess = basic ? DeclarationGuess.after(span, source, syntaxes) : null;
    if (guess != null) {
      guess.describe(found, origin);
      guessed.add(guess);
    }
  }

  /**
   * Returns whether the parser assigned a comment to a declaration although other code stands
   * between them, as above a block of constants.
   */
  private boolean isAboveGroup(CommentSpan span, Comment comment, List<TopicDraft> subjects) {
    Tokens tokens = source.tokens();
    return comment.marker() == Marker.DECLARED
        && span.next() < tokens.count()
        && tokens.start(span.next()) < subjects.get(0).offset;
  }

  /**
   * Returns whether a comment continues a brief description in marked line comments directly above
   * it.
   */
  private boolean continues(BodyLines brief, BodyLines details) {
    return brief.marker() == Marker.LINES
        && details.marker() != Marker.NONE
        && (hasRanges || brief.dialect().equals(details.dialect()))
        && brief.lastLine() + 1 == details.firstLine();
  }

  /** Forgets the comments above some declarations, since one with a header stands in between. */
  void release(List<TopicDraft> declared) {
    declared.forEach(claims::remove);
  }

  boolean hasMetDialect() {
    return metDialect;
  }

  /**
   * Attaches to each declaration the comments chosen for it. Of several, the nearest marked one
   * wins.
   */
  void settle() {
    claims.forEach((draft, claim) -> draft.describe(claim.description, claim.origin));
    fromGroups.forEach((draft, claim) -> draft.describe(claim.description, claim.origin));
    claims.clear();
    fromGroups.clear();
    parameters.settle();
    for (TopicDraft draft : outline.drafts()) {
      if (draft.declaration != null && !draft.declaration.documentation().isBlank()) {
        describeFromCode(
            draft, draft.declaration.documentation(), draft.declaration.documentationFile());
      }
    }
  }

  /**
   * Adds documentation that the parser took from code, not from a comment. All of it gets the
   * declaration's line number.
   */
  private void describeFromCode(TopicDraft draft, String text, String file) {
    int line = draft.lines.name();
    List<String> lines = dedented(CommentText.whole(text, TAB_WIDTH).lines());
    Description found =
        source
            .syntax()
            .dialects()
            .read(new Comment(lines, line, Marker.DECLARED), placeOf(List.of(draft)));
    DocComment read =
        found == null ? DocComment.ofHeadings(natural.blocks(lines, line)) : found.comment();
    draft.append(
        Comments.moved(
            read.map(
                nodes -> onLine(nodes, line).stream().map(node -> node.withOrigin(file)).toList()),
            old -> old == 0 ? 0 : line),
        List.of());
    draft.with(Trait.DOCUMENTED);
  }

  private static List<String> dedented(List<String> lines) {
    String text = String.join("\n", lines);
    return List.of(
        (text.endsWith("\n") ? text.stripTrailing() : text).stripIndent().split("\n", -1));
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
   * @param headed whether the file has headers; if so, headerless Natural Docs comments are
   *     ignored, as Natural Docs does in the languages that it does not parse
   */
  List<TopicDraft> finish(boolean headed) {
    List<TopicDraft> topics = new ArrayList<>();
    for (TopicDraft guess : guessed) {
      if (!headed || plainComments || !guess.is(Trait.NATURAL)) {
        topics.add(guess);
      }
    }
    topics.addAll(named.finish());
    topics.addAll(ranges.topics());
    ListedMembers.describe(outline.drafts());
    if (hasRanges) {
      ranges.file(
          Stream.concat(topics.stream(), outline.drafts().stream())
              .sorted(Comparator.comparingInt(draft -> draft.offset))
              .toList());
    }
    return topics;
  }
}
