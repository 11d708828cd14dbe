package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.syntax.CodePrototype;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A topic while its file is being parsed. The steps of parsing fill it in, one after another. */
final class TopicDraft {
  TopicType type;
  String title;

  /** The title as segments, before any scope is put in front. */
  List<String> segments;

  ScopedName name;
  ScopedName written;

  /** Where the topic stands among the others: the offset of its comment or of its code. */
  int offset;

  /** Where the code after a comment with a header starts. */
  int codeOffset;

  /** The offset at which a scope that the topic starts ends. */
  int end = Integer.MAX_VALUE;

  TopicLines lines;
  int traits;
  @Nullable Visibility visibility;
  List<String> parents = List.of();
  String code = "";
  List<String> addedLabels = List.of();
  DocComment comment = DocComment.EMPTY;
  List<TopicDraft> entries = List.of();
  List<BodyLines> origins = List.of();
  TopicGrouping grouping = TopicGrouping.NONE;

  /** The heading that a comment has put the topic under. */
  @Nullable TopicDraft memberGroup;

  /** Whether the header's keyword is a plural. */
  boolean list;

  /** Whether the topic is left out, by an ignored keyword or because another took its place. */
  boolean dropped;

  /** Whether the topic is left out together with its members. */
  boolean hidden;

  @Nullable Declaration declaration;

  TopicDraft(TopicType type, String title, List<String> segments, int offset, int line) {
    this.type = type;
    this.title = title;
    this.segments = segments;
    this.name = ScopedName.global(segments);
    this.written = name;
    this.offset = offset;
    this.codeOffset = offset;
    this.lines = new TopicLines(line, 0, 0);
  }

  boolean is(Trait trait) {
    return trait.in(traits);
  }

  TopicDraft with(Trait trait) {
    traits |= trait.bit();
    return this;
  }

  boolean is(Role role) {
    return type.role() == role;
  }

  boolean startsScope() {
    return type.scope() == TopicType.Scope.START && !list;
  }

  /** Returns whether the topic is prose or structure, which no declaration stands behind. */
  boolean isProse() {
    return is(Role.PROSE) || is(Role.GROUP) || is(Role.SECTION) || is(Role.FILE);
  }

  /** Returns the name by which code would know the topic. */
  String bareName() {
    return Symbols.bareName(segments);
  }

  /** Returns the parameters in the code. */
  List<Parameter> parameters(CompiledLanguage syntax) {
    return new CodePrototype(code, bareName(), type, List.of(), syntax).parameters();
  }

  /** Adds a text, and the comments that it comes from. */
  void append(DocComment more, List<BodyLines> from) {
    origins = origins.isEmpty() ? from : Stream.concat(origins.stream(), from.stream()).toList();
    if (!more.isEmpty() && endsUnderHeading()) {
      List<Markup> both = new ArrayList<>(comment.blocks());
      both.addAll(more.blocks());
      comment = DocComment.ofHeadings(both);
    } else {
      comment = Comments.join(comment, more);
    }
  }

  /** A heading that an author wrote goes on into the next comment, which a tag does not. */
  private boolean endsUnderHeading() {
    return !comment.sections().isEmpty()
        && (is(Trait.NATURAL)
            || (comment.sections().get(0).lead() instanceof Markup.Heading heading
                && heading.level() > 0));
  }

  /** Adds what a comment with no header says. */
  void describe(Description description, BodyLines origin) {
    append(description.comment(), List.of(origin));
    with(Trait.DOCUMENTED);
    if (description.dialect().equals(Dialects.NATURAL_DOCS)) {
      with(Trait.NATURAL);
    }
    for (Modifier modifier : description.modifiers()) {
      with(Trait.of(modifier));
    }
    visibility = description.visibility() != null ? description.visibility() : visibility;
    if (description.visibility() == Visibility.INTERNAL
        || description.visibility() == Visibility.PRIVATE) {
      with(Trait.WITHHELD);
    }
    hidden |= description.hidden();
    GroupingTags structure = description.structure();
    grouping =
        grouping
            .in(structure.groups())
            .relatedTo(structure.related())
            .above(structure.subpages())
            .under(structure.headings());
    CommentDialect dialect = description.dialect();
    traits |=
        (dialect.linksNames() ? Trait.LINKS_NAMES.bit() : 0)
            | (dialect.inheritsTags() ? Trait.INHERITS_TAGS.bit() : 0);
  }

  /**
   * Merges a declaration's topic into this one, which replaces it. What the comment's header states
   * has priority.
   */
  void absorb(TopicDraft declared) {
    declaration = declared.declaration;
    lines = declared.lines;
    traits |= declared.traits;
    visibility = visibility != null ? visibility : declared.visibility;
    parents = declared.parents;
    code = code.isEmpty() ? declared.code : code;
    hidden |= declared.hidden;
    grouping = declared.grouping;
    append(declared.comment, declared.origins);
    declared.dropped = true;
  }
}
