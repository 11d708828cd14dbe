package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.html.markup.Highlighter;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes prototypes: highlighted, with types linked, and with the parts marked at which they wrap.
 */
final class PrototypeWriter {
  /** The style sheet has a rule for each multiple of this many columns, up to the widest page. */
  private static final int COLUMN_STEP = 8;

  private static final int MOST_STEPS = 13;

  /** The start tags of folds, by their steps: first the flush ones, and then the indented. */
  private static final List<String> FOLDS =
      Stream.of("fold flush w", "fold w")
          .flatMap(
              kind ->
                  IntStream.rangeClosed(0, MOST_STEPS)
                      .mapToObj(steps -> "<span class=\"" + kind + steps + "\">"))
          .toList();

  /** A span sorts before those that it holds. */
  private record Span(String tag, int start, int end, boolean isFold) implements Comparable<Span> {
    @Override
    public int compareTo(Span other) {
      return start != other.start ? start - other.start : other.end - end;
    }
  }

  private final List<Span> spans = new ArrayList<>();
  private final BuildContext context;
  private final String language;
  private final boolean highlights;
  private final Html html;
  private final PageLinks links;

  PrototypeWriter(BuildContext context, String language, Html html, PageLinks links) {
    this.context = context;
    this.language = language;
    this.highlights = context.project().highlighting() != Project.Highlighting.OFF;
    this.html = html;
    this.links = links;
  }

  void write(ResolvedTopic topic, List<Outline.Fold> folds) {
    Prototype prototype = topic.prototype().orElse(null);
    if (prototype == null) {
      return;
    }
    String text = prototype.text();
    spans.clear();
    for (Outline.Fold fold : folds) {
      int steps = Math.min(MOST_STEPS, (fold.columns() + COLUMN_STEP - 1) / COLUMN_STEP);
      String tag = FOLDS.get(steps + (fold.isIndented() ? MOST_STEPS + 1 : 0));
      spans.add(new Span(tag, fold.start(), fold.end(), true));
    }
    List<Parameter> parameters = prototype.parameters();
    if (!parameters.isEmpty()) {
      int end = parameters.get(parameters.size() - 1).end();
      add("<span class=\"PBeforeParameters\">", 0, parameters.get(0).start());
      spans.add(0, new Span("<span class=\"PParameters\">", parameters.get(0).start(), end, false));
      parameters.forEach(parameter -> addParts(text, parameter));
      add("<span class=\"PAfterParameters\">", end, text.length());
    }
    Collections.sort(spans);
    html.raw("<div class=\"Prototype\">");
    Code code = new Code(topic, context.tokenize(text, language));
    writeSpans(code);
    code.writeTo(text.length());
    html.raw("</div>");
  }

  /** Where a fold and another span overlap, the other is cut short. */
  private void writeSpans(Code code) {
    int[] ends = new int[spans.size()];
    int open = 0;
    for (Span span : spans) {
      while (open > 0
          && (ends[open - 1] <= span.start || (span.isFold && ends[open - 1] < span.end))) {
        code.writeTo(Math.min(ends[--open], span.start));
        html.raw("</span>");
      }
      code.writeTo(span.start);
      html.raw(span.tag);
      ends[open] = open == 0 ? span.end : Math.min(span.end, ends[open - 1]);
      open++;
    }
    while (open > 0) {
      code.writeTo(ends[--open]);
      html.raw("</span>");
    }
  }

  private void add(String tag, int start, int end) {
    if (end > start) {
      spans.add(new Span(tag, start, end, false));
    }
  }

  /** Marks the type, the name and the default of a parameter. */
  private void addParts(String text, Parameter parameter) {
    boolean named = !parameter.name().isEmpty();
    int nameStart = named ? parameter.nameStart() : parameter.end();
    int nameEnd = nameStart + parameter.name().length();
    int valueStart =
        parameter
            .defaultValue()
            .map(value -> text.lastIndexOf(value, parameter.end() - value.length()))
            .orElse(-1);
    boolean hasValue = valueStart >= nameEnd;
    int typeEnd = hasValue ? valueStart : parameter.end();
    while (hasValue && typeEnd > nameEnd && " :=".indexOf(text.charAt(typeEnd - 1)) >= 0) {
      typeEnd--;
    }
    boolean typeFollows =
        named
            && parameter.type().isPresent()
            && text.substring(Math.min(nameEnd, typeEnd), typeEnd).contains(parameter.type().get());
    if (typeFollows) {
      int marksEnd = text.startsWith("?", nameEnd) ? nameEnd + 1 : nameEnd;
      marksEnd += text.startsWith(":", marksEnd) ? 1 : 0;
      add("<span class=\"PParameter\">", parameter.start(), marksEnd);
      add("<span class=\"PType\">", marksEnd, typeEnd);
    } else {
      add("<span class=\"PType\">", parameter.start(), named ? nameStart : typeEnd);
      add("<span class=\"PParameter\">", nameStart, nameEnd);
    }
    if (hasValue) {
      add("<span class=\"PDefaultValuePrefix\">", typeEnd, valueStart);
      add("<span class=\"PDefaultValue\">", valueStart, parameter.end());
    }
  }

  /** A prototype's text, written from left to right so that none of it can be lost or repeated. */
  private final class Code {
    private final ResolvedTopic topic;
    private final Tokens tokens;
    private final String text;
    private int token;
    private int written;

    /** The names that have a target, by where they start. */
    private final @Nullable TypeExpr[] names;

    Code(ResolvedTopic topic, Tokens tokens) {
      List<TypeExpr> all = topic.signature().names();
      names = new TypeExpr[all.isEmpty() ? 0 : tokens.source().length()];
      for (TypeExpr name : all) {
        if (name.target().isPresent()
            && name.start() >= 0
            && name.start() < names.length
            && name.text().startsWith(name.name())) {
          names[name.start()] = name;
        }
      }
      this.topic = topic;
      this.tokens = tokens;
      this.text = tokens.source();
    }

    void writeTo(int offset) {
      int end = Math.min(offset, text.length());
      for (; token < tokens.count() && tokens.end(token) <= end; token++) {
        if (tokens.start(token) < written) {
          continue;
        }
        Tokens.Kind kind = tokens.kind(token);
        TypeExpr name = names.length == 0 ? null : names[tokens.start(token)];
        if (name != null && name.start() + name.name().length() <= end) {
          link(name);
        } else if (highlights && !Highlighter.startTag(kind).isEmpty()) {
          copyTo(tokens.start(token)).raw(Highlighter.startTag(kind));
          copyTo(tokens.end(token)).raw("</span>");
        }
      }
      copyTo(end);
    }

    private void link(TypeExpr name) {
      Entity target = name.target().orElseThrow();
      ResolvedTopic type = target.topic().orElse(null);
      String url = type != null ? "" : target.url().orElse("");
      int end = name.start() + name.name().length();
      if (type != null && !type.symbol().equals(topic.symbol())) {
        links.open(copyTo(name.start()), type);
        copyTo(end).raw("</a>");
      } else if (Markup.isSafeUrl(url)) {
        copyTo(name.start()).raw("<a href=\"").text(url).raw("\" class=\"external\">");
        copyTo(end).raw("</a>");
      }
    }

    private Html copyTo(int end) {
      if (end > written) {
        html.name(text, written, end);
        written = end;
      }
      return html;
    }
  }
}
