package dev.plaindoc.core.parse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.syntax.Arities;
import dev.plaindoc.core.syntax.CodePrototype;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.ListedName;
import dev.plaindoc.core.topic.PackedMarkup;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the drafts of one file into finished topics, with their columns and type arities. */
final class TopicPacker {
  private final CompiledLanguage syntax;
  private final String text;
  private final LineMap lines;
  private final LinkPositions links;
  private final ByteWriter scratch = new ByteWriter();

  /** The innermost generic type, or type inside one, at each offset. */
  private final RangeMap<Integer, Generic> generics = TreeRangeMap.create();

  private final Map<TopicDraft, String> typeArities = new HashMap<>();

  private record Generic(List<String> symbol, String arities) {}

  TopicPacker(CompiledLanguage syntax, String text, LineMap lines, List<TopicDraft> drafts) {
    this.syntax = syntax;
    this.text = text;
    this.lines = lines;
    this.links = new LinkPositions(text, lines);
    List<TopicDraft> types = new ArrayList<>();
    for (TopicDraft draft : drafts) {
      if (draft.declaration != null && draft.is(TopicType.Role.CONTAINER)) {
        types.add(draft);
      }
    }
    types.sort(Comparator.comparingInt(type -> requireNonNull(type.declaration).start()));
    types.forEach(type -> addType(type, requireNonNull(type.declaration)));
  }

  private void addType(TopicDraft type, Declaration declared) {
    List<String> symbol = type.name.symbol();
    String code = declared.prototype();
    int own =
        code.indexOf('<') < 0
            ? 0
            : new CodePrototype(code, declared.name(), type.type, declared.parents(), syntax)
                .signature()
                .arity();
    String arities = Arities.with(aritiesAround(type), symbol.size() - 1, own);
    if (!arities.isEmpty() && declared.start() < declared.end()) {
      typeArities.put(type, arities);
      generics.put(
          Range.closedOpen(declared.start(), declared.end()), new Generic(symbol, arities));
    }
  }

  private String aritiesAround(TopicDraft draft) {
    if (typeArities.isEmpty()) {
      return "";
    }
    Generic around =
        generics.get(draft.declaration != null ? draft.declaration.nameStart() : draft.offset);
    return around != null && Symbols.startsWith(draft.name.scope(), around.symbol)
        ? around.arities
        : "";
  }

  SourceTopic pack(TopicDraft draft) {
    List<SourceTopic> entries =
        draft.entries.isEmpty() ? List.of() : draft.entries.stream().map(this::pack).toList();
    ScopedName name = draft.name;
    ScopedName written = draft.written;
    boolean agree = written.isSameAs(name);
    String arities = typeArities.get(draft);
    TopicLines place = draft.lines;
    PackedMarkup body = PackedMarkup.of(links.locate(draft.comment), scratch);
    return new SourceTopic(
        draft.type,
        draft.title,
        name,
        agree ? name : written,
        arities != null ? arities : aritiesAround(draft),
        new TopicLines(place.name(), place.firstCode(), place.lastCode(), column(draft)),
        draft.traits
            | (draft.is(Trait.LINKS_NAMES) && hasToDo(draft.comment) ? Trait.TO_DO.bit() : 0),
        draft.visibility,
        labels(draft),
        (body.has(Markup.Kind.ANCHOR)
                ? draft.grouping.withPlacesOf(draft.comment.blocks())
                : draft.grouping)
            .listing(ListedName.in(draft.comment.description())),
        draft.parents,
        draft.code,
        draft.declaration == null ? "" : draft.declaration.inferredType(),
        syntax,
        PackedMarkup.of(
            draft.comment.isEmpty() ? draft.comment : DocComment.of(Summaries.of(draft.comment)),
            scratch),
        body,
        entries);
  }

  private static List<String> labels(TopicDraft draft) {
    List<String> declared = draft.declaration == null ? List.of() : draft.declaration.labels();
    return draft.addedLabels.isEmpty()
        ? declared
        : Stream.concat(declared.stream(), draft.addedLabels.stream()).toList();
  }

  private static boolean hasToDo(DocComment comment) {
    return !comment.entries(SectionKind.TO_DO).isEmpty();
  }

  private int column(TopicDraft draft) {
    Declaration declared = draft.declaration;
    if (declared != null && lines.lineOf(declared.nameStart()) == draft.lines.name()) {
      return lines.columnOf(declared.nameStart());
    }
    if (draft.is(Trait.AUTOMATIC)) {
      return 1;
    }
    int start = Math.min(lines.startOf(draft.lines.name()), text.length());
    int end = Math.min(lines.startOf(draft.lines.name() + 1), text.length());
    String line = text.substring(start, Math.min(end, start + LinkPositions.LONGEST_SEARCH));
    int afterKeyword = line.indexOf(draft.title, line.indexOf(':') + 1);
    return Math.max(0, afterKeyword >= 0 ? afterKeyword : line.indexOf(draft.title)) + 1;
  }
}
