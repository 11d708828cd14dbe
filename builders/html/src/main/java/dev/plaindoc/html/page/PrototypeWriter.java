package dev.plaindoc.html.page;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes prototypes: highlighted, with types linked, and a line for each parameter when long. */
final class PrototypeWriter {
  /** The most characters that read well on one line. */
  private static final int LINE = 90;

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

  void write(ResolvedTopic topic) {
    Prototype prototype = topic.prototype().orElse(null);
    if (prototype == null) {
      return;
    }
    String text = prototype.text();
    List<Parameter> parameters = prototype.parameters();
    Code code = new Code(topic, context.tokenize(text, language));
    if (parameters.isEmpty()) {
      html.raw("<div class=\"Prototype\">");
      code.writeTo(text.length());
      html.raw("</div>");
      return;
    }
    boolean stacked =
        text.length() > LINE || (parameters.size() > 3 && parameters.get(0).type().isPresent());
    html.raw(stacked ? "<div class=\"Prototype stacked\">" : "<div class=\"Prototype\">");
    code.span("<span class=\"PBeforeParameters\">", parameters.get(0).start());
    html.raw(stacked ? "<span class=\"PParameters\">" : "");
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      html.raw(stacked ? "<span>" : "");
      parameter(
          code,
          parameter,
          i + 1 < parameters.size() ? parameters.get(i + 1).start() : parameter.end(),
          stacked);
      html.raw(stacked ? "</span>" : "");
    }
    html.raw(stacked ? "</span>" : "");
    code.span("<span class=\"PAfterParameters\">", text.length());
    html.raw("</div>");
  }

  /** Writes a parameter and its separator. When stacked, these are two cells of a grid. */
  private void parameter(Code code, Parameter parameter, int end, boolean stacked) {
    String text = code.text;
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
      code.span(
          "<span class=\"PParameter\">", text.startsWith(":", marksEnd) ? marksEnd + 1 : marksEnd);
      html.raw(stacked ? "<span>" : "");
      code.span("<span class=\"PType\">", typeEnd);
    } else {
      code.span("<span class=\"PType\">", named ? nameStart : typeEnd);
      html.raw(stacked ? "<span>" : "");
      code.span("<span class=\"PParameter\">", nameEnd);
      code.writeTo(typeEnd);
    }
    if (hasValue) {
      code.span("<span class=\"PDefaultValuePrefix\">", valueStart);
      code.span("<span class=\"PDefaultValue\">", parameter.end());
    }
    code.writeTo(end);
    html.raw(stacked ? "</span>" : "");
  }

  /** A prototype's text, written from left to right so that none of it can be lost or repeated. */
  private final class Code {
    private final ResolvedTopic topic;
    private final Tokens tokens;
    private final String text;
    private int token;
    private int written;

    /** The names that have a target, by where they start. */
    private final Map<Integer, TypeExpr> names = new HashMap<>();

    Code(ResolvedTopic topic, Tokens tokens) {
      for (TypeExpr name : topic.signature().names()) {
        if (name.target().isPresent() && name.text().startsWith(name.name())) {
          names.put(name.start(), name);
        }
      }
      this.topic = topic;
      this.tokens = tokens;
      this.text = tokens.source();
    }

    void span(String startTag, int end) {
      if (end > written) {
        html.raw(startTag);
        writeTo(end);
        html.raw("</span>");
      }
    }

    void writeTo(int offset) {
      int end = Math.min(offset, text.length());
      for (; token < tokens.count() && tokens.end(token) <= end; token++) {
        if (tokens.start(token) < written) {
          continue;
        }
        Tokens.Kind kind = tokens.kind(token);
        TypeExpr name = names.isEmpty() ? null : names.get(tokens.start(token));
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
        html.text(text, written, end);
        written = end;
      }
      return html;
    }
  }
}
