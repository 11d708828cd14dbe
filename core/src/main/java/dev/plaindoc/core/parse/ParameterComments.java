package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.topic.Comments;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a function's Parameters section of the comments that follow its parameters in the code. */
final class ParameterComments {
  /** The most tokens between a parameter's name and its comment. */
  private static final int FURTHEST = 40;

  private static final Pattern DIRECTION = Pattern.compile("\\[(in|out|in, ?out)] ?");

  private final FileInput source;
  private final Map<TopicDraft, ParameterTexts> byFunction = new HashMap<>();

  private record ParameterTexts(Set<String> names, List<Entry> entries, List<BodyLines> origins) {}

  ParameterComments(FileInput source) {
    this.source = source;
  }

  /**
   * Takes a trailing comment if it documents one of a function's parameters, and returns whether it
   * does.
   */
  boolean take(TopicDraft function, CommentSpan span, List<Markup> blocks, BodyLines origin) {
    Tokens tokens = source.tokens();
    Declaration declared = function.declaration;
    if (declared == null
        || !function.is(Role.CALLABLE)
        || tokens.start(span.first()) >= declared.end()) {
      return false;
    }
    ParameterTexts found = byFunction.computeIfAbsent(function, this::start);
    for (int token = span.first() - 1;
        token > span.first() - FURTHEST && tokens.start(token) > declared.nameStart();
        token--) {
      char symbol = tokens.symbol(token);
      if (symbol == '{' || symbol == ';') {
        break;
      }
      if (found.names.contains(tokens.text(token))) {
        found.entries.add(entry(tokens.text(token), withDirection(blocks), origin));
        found.origins.add(origin);
        return true;
      }
    }
    return false;
  }

  /** Returns whether a comment is about a member of the type that a parameter has written out. */
  boolean takeMember(
      @Nullable TopicDraft function, CommentSpan span, List<Markup> blocks, BodyLines origin) {
    Declaration declared = function == null ? null : function.declaration;
    if (function == null
        || declared == null
        || !function.is(Role.CALLABLE)
        || source.tokens().start(span.first()) >= declared.end()) {
      return false;
    }
    ParameterTexts found = byFunction.computeIfAbsent(function, this::start);
    String path = ParameterPaths.after(span, source.tokens(), declared.nameStart(), found.names);
    if (!path.isEmpty()) {
      found.entries.add(entry(path, blocks, origin));
      found.origins.add(origin);
    }
    return !path.isEmpty();
  }

  private ParameterTexts start(TopicDraft function) {
    Set<String> names = new HashSet<>();
    function.parameters(source.syntax()).forEach(parameter -> names.add(parameter.name()));
    return new ParameterTexts(names, new ArrayList<>(), new ArrayList<>());
  }

  /** Turns a leading {@code [in]} into the label that a tag would give. */
  private static List<Markup> withDirection(List<Markup> blocks) {
    if (blocks.isEmpty() || blocks.get(0).kind() != Kind.PARAGRAPH) {
      return blocks;
    }
    List<Markup> words = new ArrayList<>(blocks.get(0).children());
    Matcher direction = DIRECTION.matcher(words.get(0).text());
    if (words.get(0).kind() != Kind.TEXT || !direction.lookingAt()) {
      return blocks;
    }
    words.set(0, Markup.ofText(words.get(0).text().substring(direction.end())));
    List<Markup> rest = new ArrayList<>(blocks);
    rest.set(0, blocks.get(0).withChildren(words));
    String label = direction.group(1).length() > "out".length() ? "in, out" : direction.group(1);
    return MarkupNodes.prefixed(
        List.of(MarkupNodes.of(Kind.LABEL, label)), rest, blocks.get(0).line());
  }

  /** Adds the sections, once the functions have their own comments. */
  void settle() {
    byFunction.forEach(
        (function, found) -> {
          if (!found.entries.isEmpty()) {
            function.comment = withParameters(function.comment, found.entries);
            function.with(Trait.DOCUMENTED).append(DocComment.EMPTY, found.origins);
          }
        });
  }

  private static Entry entry(String name, List<Markup> blocks, BodyLines origin) {
    int line = origin.firstLine();
    return new Entry(MarkupNodes.of(Kind.TERM, name).withLines(line, line), blocks, true, line);
  }

  private static DocComment withParameters(DocComment comment, List<Entry> entries) {
    Section added = Section.of(SectionKind.PARAMETERS, SectionKind.PARAMETERS.title(), entries);
    int known = Comments.indexOf(added, comment);
    if (known < 0) {
      return Comments.with(comment, added);
    }
    List<Entry> all = new ArrayList<>(comment.sections().get(known).entries());
    all.addAll(entries);
    return Comments.with(comment, known, all);
  }
}
