package dev.plaindoc.languages.go.godoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.ListMarkers;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Go's doc comments: any comment directly above a declaration, with almost no markup. */
public final class GoDialect implements CommentDialect {
  private static final String DEPRECATED = "Deprecated:";

  @Override
  public String name() {
    return "Go";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new GoWriter(targets).blocks(comment.blocks());
  }

  @Override
  public boolean readsTrailingComments() {
    return true;
  }

  @Override
  public Form form() {
    return Form.PLAIN_LINES;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = new ArrayList<>();
    for (String line : comment.lines()) {
      lines.add(isDirective(line.trim()) ? "" : line);
    }
    lines = TextScans.dedent(lines);
    Map<String, String> addresses = takeLinkDefinitions(lines);
    String text = String.join("\n", lines).trim();
    boolean aboutPackage = place.name().isEmpty() && text.startsWith("Package ");
    if (text.isEmpty() || (place.name().isEmpty() && !aboutPackage)) {
      return null;
    }
    if (DialectClues.hasNaturalBlocks(lines)
        && !text.startsWith(place.name() + " ")
        && !aboutPackage) {
      return Description.of(
          this, DocComment.ofHeadings(place.natural().blocks(lines, comment.line())));
    }
    BodySections sections = new BodySections();
    if (aboutPackage) {
      sections.subject("");
    }
    sections.describe(new Reader(lines, comment.line(), addresses, sections).read());
    return sections.finish(this);
  }

  /** Returns the URL of each link definition, and blanks the lines of those in use. */
  private static Map<String, String> takeLinkDefinitions(List<String> lines) {
    Map<String, String> addresses = new HashMap<>();
    Set<String> used = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int close = line.startsWith("[") ? line.indexOf("]: ") : -1;
      if (close > 0 && References.isAbsolute(line.substring(close + 2).trim())) {
        String label = line.substring(1, close);
        addresses.put(label, line.substring(close + 2).trim());
        used = used == null ? labelsInUse(lines) : used;
        lines.set(i, used.contains(label) ? "" : line);
      }
    }
    return addresses;
  }

  private static Set<String> labelsInUse(List<String> lines) {
    return Pattern.compile("\\[([^\\[\\]]++)](?!: \\w++://)")
        .matcher(String.join(" ", lines))
        .results()
        .map(link -> TextScans.oneLine(link.group(1)))
        .collect(Collectors.toSet());
  }

  private static boolean isDirective(String line) {
    return line.startsWith("nolint")
        || line.startsWith("+build ")
        || ((line.startsWith("go:") || line.startsWith("lint:"))
            && TextScans.isLetter(TextScans.charAt(line, line.indexOf(':') + 1)));
  }

  /** The state of one comment. */
  private static final class Reader {
    private final List<String> lines;
    private final int firstLine;
    private final Map<String, String> addresses;
    private final BodySections sections;
    private final BodyBuilder body = new BodyBuilder();

    Reader(
        List<String> lines, int firstLine, Map<String, String> addresses, BodySections sections) {
      this.lines = lines;
      this.firstLine = firstLine;
      this.addresses = addresses;
      this.sections = sections;
    }

    List<Markup> read() {
      boolean first = true;
      for (int from = 0; from < lines.size(); ) {
        if (lines.get(from).isEmpty()) {
          from++;
          continue;
        }
        // The first line of a block comment stands after the opening symbol.
        boolean indented = !first && lines.get(from).startsWith(" ");
        int to = from + 1;
        while (to < lines.size()
            && (lines.get(to).isEmpty() ? indented : lines.get(to).startsWith(" ") == indented)) {
          to++;
        }
        body.at(firstLine + from);
        if (!indented) {
          paragraph(from, to);
        } else if (ListMarkers.end(lines.get(from).trim()) > 0) {
          list(from, to);
        } else {
          body.add(
              CodeBlocks.of(lines.subList(from, to), CodeBlocks.OWN_LANGUAGE, firstLine + from));
        }
        first = false;
        from = to;
      }
      return body.finish();
    }

    private void paragraph(int from, int to) {
      String text = String.join("\n", lines.subList(from, to));
      OpenNode openNode = null;
      if (to == from + 1 && text.startsWith("# ")) {
        openNode = body.open(Kind.HEADING, "");
        text = text.substring(2);
      } else if (text.startsWith(DEPRECATED)) {
        sections.describe(body.finish());
        inline(text.substring(DEPRECATED.length()).stripLeading());
        sections.deprecate(Markup.ofText(DEPRECATED), body.finish(), firstLine + from);
        return;
      }
      inline(text);
      body.close(openNode);
      body.endText();
    }

    private void list(int from, int to) {
      OpenNode list = ListMarkers.open(lines.get(from).trim(), body);
      for (int i = from; i < to; i++) {
        String line = lines.get(i).trim();
        body.at(firstLine + i);
        if (ListMarkers.end(line) > 0) {
          body.open(Kind.ITEM, "");
        } else if (line.isEmpty()) {
          body.endText();
        }
        inline(" " + line.substring(ListMarkers.end(line)));
      }
      body.close(list);
    }

    private void inline(String text) {
      int done = 0;
      int open = -1;
      for (int at = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        Markup link = c == ']' && open >= 0 ? link(text, open, at) : null;
        if (link != null) {
          body.text(text, done, open);
          body.add(link);
          done = at + 1;
        }
        open = c == '[' ? at : c == ']' ? -1 : open;
      }
      body.text(text, done, text.length());
    }

    /** A doc link names something exported and stands apart, unlike {@code map[Key]Value}. */
    private @Nullable Markup link(String text, int open, int close) {
      String label = TextScans.oneLine(text.substring(open + 1, close));
      String address = addresses.get(label);
      if (address != null) {
        return MarkupNodes.url(address, label);
      }
      String name =
          label.substring(Math.max(label.lastIndexOf('/') + 1, label.startsWith("*") ? 1 : 0));
      boolean apart =
          !TextScans.isNamePart(TextScans.charAt(text, open - 1))
              && !TextScans.isNamePart(TextScans.charAt(text, close + 1));
      boolean exported = Character.isUpperCase(TextScans.charAt(name, name.lastIndexOf('.') + 1));
      return apart && exported && References.isName(name)
          ? Markup.of(Kind.LINK, "[" + label + "]", name, List.of(Markup.ofText(label)))
          : null;
    }
  }
}
