package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.dialect.ArrowDialect;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the topics of comments that have header lines. */
final class HeadedTopics {
  private final CompiledLanguages syntaxes;
  private final NaturalReader natural;

  HeadedTopics(CompiledLanguages syntaxes, NaturalReader natural) {
    this.syntaxes = syntaxes;
    this.natural = natural;
  }

  /**
   * Returns a topic for each header, and for each entry of a list whose type breaks lists into
   * separate topics.
   */
  List<TopicDraft> read(
      @Nullable CommentSpan span, Comment comment, List<Header> headers, int offset) {
    List<TopicDraft> drafts = new ArrayList<>();
    List<String> lines = comment.lines();
    for (int i = 0; i < headers.size(); i++) {
      Header header = headers.get(i);
      int end = i + 1 < headers.size() ? headers.get(i + 1).index() : lines.size();
      int line = comment.line() + header.index();
      TopicDraft draft = start(header.keyword().type(), header.title(), offset, line);
      draft.origins =
          List.of(
              new BodyLines(
                  span,
                  comment.marker(),
                  line + 1,
                  comment.line() + end - 1,
                  Dialects.NATURAL_DOCS));
      draft.list = header.keyword().plural();
      draft.dropped = header.keyword().ignored();
      draft.visibility = header.visibility();
      if (!draft.dropped) {
        setBody(
            draft,
            ArrowDialect.underHeader(lines.subList(header.index() + 1, end), line + 1, natural));
      }
      drafts.add(draft);
      if (draft.list && draft.type.has(TopicType.Flag.BREAK_LISTS) && !draft.entries.isEmpty()) {
        drafts.addAll(breakApart(draft));
      }
    }
    return drafts;
  }

  private static TopicDraft start(TopicType type, String title, int offset, int line) {
    TopicDraft draft = new TopicDraft(type, title, Symbols.parse(title), offset, line);
    return draft.with(Trait.HEADED).with(Trait.DOCUMENTED).with(Trait.NATURAL);
  }

  private void setBody(TopicDraft draft, DocComment read) {
    draft.entries = new ArrayList<>();
    draft.comment = read.map(blocks -> withoutPrototype(draft, blocks));
    boolean enumeration = draft.type.has(TopicType.Flag.ENUM) && !draft.list;
    if (!enumeration && !draft.list) {
      return;
    }
    TopicType type = enumeration ? syntaxes.type("Constant") : draft.type;
    List<Markup> description = defineEntries(draft, type, draft.comment.description());
    List<Section> sections = new ArrayList<>(draft.comment.sections());
    sections.replaceAll(
        section ->
            (draft.list && section.kind() == SectionKind.PARAMETERS) || section.entries().isEmpty()
                ? section
                : section.withEntries(
                    List.of(
                        new Entry(
                            null,
                            defineEntries(draft, type, section.blocks()),
                            false,
                            section.entries().get(0).line()))));
    draft.comment = DocComment.of(description, sections);
  }

  private static List<Markup> withoutPrototype(TopicDraft draft, List<Markup> blocks) {
    List<Markup> rest = blocks;
    for (Markup block : blocks) {
      if (NaturalReader.isPrototype(block)) {
        draft.code = block.text().replaceAll("\\s+", " ").strip();
        rest = rest.size() == blocks.size() ? new ArrayList<>(blocks) : rest;
        rest.remove(block);
      }
    }
    return rest;
  }

  private static List<Markup> defineEntries(TopicDraft draft, TopicType type, List<Markup> blocks) {
    List<Markup> defined = new ArrayList<>(blocks);
    defined.replaceAll(
        block -> block.kind() == Kind.DEFINITION_LIST ? defineEntries(draft, type, block) : block);
    return defined;
  }

  private static Markup defineEntries(TopicDraft draft, TopicType type, Markup list) {
    List<Markup> definitions = new ArrayList<>();
    for (Markup definition : list.children()) {
      List<Markup> parts = definition.children();
      String term = Markup.plainText(parts.get(0).children());
      TopicDraft entry = start(type, term, draft.offset, definition.line());
      entry.comment = DocComment.of(parts.subList(1, parts.size()));
      entry.visibility = draft.visibility;
      BodyLines whole = draft.origins.get(0);
      entry.origins =
          List.of(
              new BodyLines(
                  whole.span(),
                  whole.marker(),
                  definition.line(),
                  definition.lastLine(),
                  whole.dialect()));
      draft.entries.add(entry);
      definitions.add(
          Markup.of(Kind.DEFINITION, "", term, parts)
              .withLines(definition.line(), definition.lastLine()));
    }
    return list.withChildren(definitions);
  }

  /** Turns a list into a group, and returns the entries that now follow it. */
  private List<TopicDraft> breakApart(TopicDraft list) {
    List<TopicDraft> entries = list.entries;
    list.type = syntaxes.type("Group");
    list.list = false;
    list.comment =
        list.comment.map(
            blocks ->
                blocks.stream()
                    .filter(
                        block ->
                            block.kind() != Kind.DEFINITION_LIST
                                || block.children().get(0).target().isEmpty())
                    .toList());
    list.entries = List.of();
    return entries;
  }
}
