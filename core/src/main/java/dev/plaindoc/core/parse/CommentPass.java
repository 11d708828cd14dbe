package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.CommentFinder;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentSpan.Place;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.UnicodeEscapes;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.HeaderFinder;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.comment.natural.PodSections;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Goes through the comments of a source file. Each one starts topics, documents a declaration, or
 * is ignored.
 */
final class CommentPass {
  private final FileInput source;
  private final DeclarationTree outline;
  private final HeadedTopics headedTopics;
  private final HeaderFinder headerFinder;
  private final CommentAttacher attacher;
  private final CommentText text;
  private final List<TopicDraft> topics = new ArrayList<>();
  private final List<HeaderMatcher.Lead> leads = new ArrayList<>();
  private final List<DoubtfulHeader> undecided = new ArrayList<>();
  private final List<DoubtfulHeader> withUnknownKeyword = new ArrayList<>();

  /** False in a project with a Doxyfile, where a line such as "Note:" is text and not a header. */
  private final boolean readsHeaders;

  /** Whether a header may be only a remark to maintainers. */
  private final boolean mayHaveRemarks;

  private int nextColon = -1;

  /** A comment whose first line may be a header or only text. */
  private record DoubtfulHeader(
      CommentSpan span, Comment comment, List<Header> headers, List<TopicDraft> subjects) {}

  CommentPass(
      FileInput source,
      DeclarationTree outline,
      CompiledLanguages syntaxes,
      NaturalReader natural,
      Project project) {
    this.source = source;
    this.outline = outline;
    this.readsHeaders = syntaxes.configuration().tool().isEmpty();
    this.mayHaveRemarks = !syntaxes.configuration().isFromNaturalDocs();
    this.headedTopics = new HeadedTopics(syntaxes, natural);
    this.headerFinder = new HeaderFinder(syntaxes.configuration(), source.syntax().name());
    this.attacher =
        new CommentAttacher(source, outline, syntaxes, natural, project.hasPlainComments());
    this.text = new CommentText(source.tokens(), source.lines(), project.tabWidth());
  }

  /** Returns the topics that comments start, in order. Declarations are described in place. */
  List<TopicDraft> run() {
    for (CommentSpan span :
        CommentFinder.find(source.tokens(), source.syntax().language().lexicon())) {
      read(span);
    }
    decideHeaders();
    if (mayHaveRemarks && topics.isEmpty()) {
      // Where nothing shows that the author writes headers, "Deprecated: open" is only text.
      withUnknownKeyword.forEach(text -> attacher.describe(text.span, text.comment, text.subjects));
    }
    attacher.settle();
    boolean headed = !topics.isEmpty();
    boolean matched = new HeaderMatcher(source, outline).match(topics, leads);
    if (!matched && attacher.hasMetDialect() && mayHaveRemarks) {
      dropRemarks();
    }
    topics.addAll(attacher.finish(headed));
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
    return topics;
  }

  private void read(CommentSpan whole) {
    List<TopicDraft> owners = outline.owning(whole);
    TopicDraft owner = owners.isEmpty() ? null : owners.get(0);
    CommentSpan span = owner == null ? whole : ownPart(whole, owner);
    if (span.marker() == Marker.NONE
        && attacher.mayBracket(span)
        && attacher.bracket(span, text.read(span, Marker.NONE))) {
      return;
    }
    boolean mayHaveHeader =
        readsHeaders && (owner != null || span.place() == Place.ALONE) && hasColon(span);
    List<TopicDraft> subjects = owner != null ? owners : attacher.subjects(span);
    boolean marked = owner != null || span.marker() != Marker.NONE;
    if (!mayHaveHeader && !marked && !attacher.mayDescribe(span, subjects)) {
      return;
    }
    boolean declared = owner != null && span.marker() == Marker.NONE;
    Comment comment = text.read(span, declared ? Marker.DECLARED : span.marker());
    comment = UnicodeEscapes.decode(comment, source.syntax().language().lexicon());
    if (span.marker() == Marker.RAW) {
      comment = requireNonNullElse(PodSections.of(comment), comment);
    }
    List<Header> headers =
        mayHaveHeader && comment.marker() != Marker.RAW
            ? headerFinder.find(comment.lines())
            : List.of();
    if (headers.isEmpty()) {
      if (mayHaveHeader && hasUnknownHeader(comment, subjects)) {
        withUnknownKeyword.add(new DoubtfulHeader(span, comment, headers, subjects));
      } else if (!(span.first() == 0 && owner == null && isCopyright(comment))) {
        attacher.describe(span, comment, subjects);
      }
    } else if (owner == null && attacher.isAboveBlankLines(span)) {
      addTopics(span, comment, headers, List.of());
    } else if (!(isDoubtful(comment, headers.get(0), subjects)
        && attacher.describeInDialect(span, comment, subjects))) {
      if (isUndecided(comment, headers, subjects)) {
        undecided.add(new DoubtfulHeader(span, comment, headers, subjects));
      } else {
        addTopics(span, comment, headers, subjects);
      }
    }
  }

  /**
   * Returns whether a header may be only text, because it does not name the declaration below. A
   * section or class header need not name it, unless its comment also has tags.
   */
  private boolean isUndecided(Comment comment, List<Header> headers, List<TopicDraft> subjects) {
    if (comment.marker() == Marker.NONE || subjects.isEmpty()) {
      return false;
    }
    Header last = headers.get(headers.size() - 1);
    String name = Symbols.bareName(Symbols.parse(last.title()));
    boolean member =
        last.keyword().type().scope() == TopicType.Scope.NORMAL
            && last.keyword().type().role() != Role.GROUP
            && !last.keyword().plural()
            && headers.size() == 1;
    return subjects.stream()
            .noneMatch(
                subject -> subject.bareName().equals(name) || subject.title.equals(last.title()))
        && (member || source.syntax().dialects().isRecognized(comment));
  }

  /**
   * Decides the undecided comments. Their headers count if another header in the file names its
   * declaration, or if the file shows no sign of another dialect. Otherwise they are only text.
   */
  private void decideHeaders() {
    if (undecided.isEmpty()) {
      return;
    }
    boolean natural = leads.stream().anyMatch(HeaderMatcher::namesItsDeclaration);
    boolean foreign = attacher.hasMetDialect();
    Set<String> declared =
        outline.drafts().stream().map(TopicDraft::bareName).collect(Collectors.toSet());
    for (DoubtfulHeader doubt : undecided) {
      boolean text =
          !natural
              && (source.syntax().dialects().isRecognized(doubt.comment)
                  || (foreign
                      && !declared.contains(
                          Symbols.bareName(Symbols.parse(doubt.headers.get(0).title())))));
      if (!(text && attacher.describeInDialect(doubt.span, doubt.comment, doubt.subjects))) {
        addTopics(doubt.span, doubt.comment, doubt.headers, doubt.subjects);
      }
    }
    leads.sort(Comparator.comparingInt(lead -> lead.span().first()));
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
  }

  /**
   * Returns a comment without the ordinary lines above its documentation lines, where those start
   * with a marker such as {@code #:}.
   */
  private CommentSpan ownPart(CommentSpan span, TopicDraft owner) {
    int first = requireNonNull(owner.declaration).commentToken();
    Tokens tokens = source.tokens();
    boolean apart =
        first > span.first()
            && first <= span.last()
            && tokens.text(first).startsWith(span.open() + ":")
            && headerFinder.find(text.read(span, span.marker()).lines()).isEmpty();
    return apart
        ? new CommentSpan(
            first, span.last(), span.next(), span.open(), span.close(), span.marker(), span.place())
        : span;
  }

  /**
   * Returns whether a comment is a copyright notice, which does not document the declaration after
   * it.
   */
  private static boolean isCopyright(Comment comment) {
    return comment.lines().stream()
        .filter(line -> !line.isEmpty())
        .limit(1)
        .anyMatch(line -> line.strip().startsWith("Copyright "));
  }

  /**
   * Returns whether a comment has a header with an unknown keyword, which authors use to hide it
   * from Natural Docs.
   */
  private static boolean hasUnknownHeader(Comment comment, List<TopicDraft> subjects) {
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

  /**
   * Returns whether a header may be ordinary text in another dialect, such as "Note:", or "Type:"
   * after other text.
   */
  private static boolean isDoubtful(Comment comment, Header first, List<TopicDraft> subjects) {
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
      CommentSpan span, Comment comment, List<Header> headers, List<TopicDraft> subjects) {
    Tokens tokens = source.tokens();
    List<TopicDraft> drafts = headedTopics.read(span, comment, headers, tokens.start(span.first()));
    int codeOffset = span.next() < tokens.count() ? tokens.start(span.next()) : Integer.MAX_VALUE;
    drafts.forEach(draft -> draft.codeOffset = codeOffset);
    topics.addAll(drafts);
    boolean owned = comment.marker() == Marker.DECLARED;
    TopicDraft lead = drafts.get(owned ? 0 : drafts.size() - 1);
    leads.add(new HeaderMatcher.Lead(lead, span, owned ? subjects : outline.after(span)));
    if (!owned && !lead.is(Role.PROSE)) {
      attacher.release(outline.after(span));
    }
    Header first = headers.get(0);
    if (comment.marker() != Marker.NONE && !subjects.isEmpty() && hasPreamble(comment, first)) {
      List<String> preamble = comment.lines().subList(0, first.index());
      if (!lead.bareName().equalsIgnoreCase(subjects.get(0).bareName()) && lead.isProse()) {
        attacher.describe(span, new Comment(preamble, comment.line(), comment.marker()), subjects);
      }
    }
  }

  private boolean hasColon(CommentSpan span) {
    Tokens tokens = source.tokens();
    if (nextColon < tokens.start(span.first())) {
      nextColon = tokens.source().indexOf(':', tokens.start(span.first()));
      nextColon = nextColon < 0 ? Integer.MAX_VALUE : nextColon;
    }
    return nextColon < tokens.end(span.last());
  }

  /**
   * Drops the topics that are only remarks to maintainers, in a file that is documented in another
   * dialect: any header in a function's body, and a "Note:" among the members of a type.
   */
  private void dropRemarks() {
    int index = 0;
    int coveredUntil = 0;
    int bodyUntil = 0;
    List<TopicDraft> declared = outline.drafts();
    for (TopicDraft topic : topics) {
      for (; index < declared.size() && declared.get(index).offset <= topic.offset; index++) {
        Declaration around = requireNonNull(declared.get(index).declaration);
        coveredUntil = Math.max(coveredUntil, declared.get(index).is(Role.FILE) ? 0 : around.end());
        bodyUntil = Math.max(bodyUntil, declared.get(index).is(Role.CALLABLE) ? around.end() : 0);
      }
      boolean sentence = !topic.isProse() && !topic.list && topic.title.indexOf(' ') > 0;
      topic.dropped |= topic.offset < bodyUntil;
      topic.dropped |=
          topic.offset < coveredUntil
              && (topic.is(Role.PROSE) || sentence || topic.is(Trait.MISMATCHED));
    }
  }
}
