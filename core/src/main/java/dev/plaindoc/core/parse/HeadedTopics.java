package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.dialect.ArrowDialect;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.Headings;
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

  private void setBody(TopicDraft draft, List<Markup> blocks) {
    boolean enumeration = draft.type.has(TopicType.Flag.ENUM) && !draft.list;
    boolean underParameters = false;
    List<Markup> body = new ArrayList<>(blocks.size());
    draft.entries = new ArrayList<>();
    for (Markup block : blocks) {
      if (block.kind() == Kind.HEADING) {
        underParameters = Headings.namesParameters(block);
      }
      if (NaturalReader.isPrototype(block)) {
        draft.code = block.text().replaceAll("\\s+", " ").strip();
      } else if (block.kind() == Kind.DEFINITION_LIST
          && (enumeration || (draft.list && !underParameters))) {
        body.add(defineEntries(draft, enumeration ? syntaxes.type("Constant") : draft.type, block));
      } else {
        body.add(block);
      }
    }
    draft.body = body;
  }

  private static Markup defineEntries(TopicDraft draft, TopicType type, Markup list) {
    List<Markup> definitions = new ArrayList<>();
    for (Markup definition : list.children()) {
      List<Markup> parts = definition.children();
      String term = Markup.plainText(parts.get(0).children());
      TopicDraft entry = start(type, term, draft.offset, definition.line());
      entry.body = parts.subList(1, parts.size());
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
    List<Markup> rest = new ArrayList<>();
    for (Markup block : list.body) {
      if (block.kind() != Kind.DEFINITION_LIST || block.children().get(0).target().isEmpty()) {
        rest.add(block);
      }
    }
    list.type = syntaxes.type("Group");
    list.list = false;
    list.body = rest;
    list.entries = List.of();
    return entries;
  }
}
