package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.topic.Media;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the formatting and links of one paragraph. The search for a closing symbol stops at the
 * next opening one of its kind, which keeps the time linear.
 */
final class InlineReader {
  private static final String BEFORE_OPENER = " ([{\"'-/|,*_`\u00BF\u00A1\u201C\u2018";
  private static final String AFTER_CLOSER = " )]}\"'-/|.,!?;:*_`[\u201D\u2019\u3002\u3001\uFF0C";
  private static final int LONGEST_IMAGE_PATH = 300;

  private final String text;
  private final List<Markup> images = new ArrayList<>();

  /** Where the node that was last recognised starts and ends. */
  private int start;

  private int end;

  InlineReader(String text) {
    this.text = text;
  }

  /** Returns the file of a "(see file.png)" that starts at an offset, if one does. */
  static @Nullable String imageAt(String text, int at) {
    if (!text.regionMatches(true, at, "(see ", 0, 5)) {
      return null;
    }
    String near = text.substring(at + 5, Math.min(text.length(), at + LONGEST_IMAGE_PATH));
    String path = near.substring(0, Math.max(0, near.indexOf(')'))).strip();
    return Media.isMedia(path) && !path.contains("://") ? path : null;
  }

  List<Markup> read() {
    return read(0, text.length(), false);
  }

  /** Returns the pictures that the paragraph mentions. */
  List<Markup> images() {
    return images;
  }

  private List<Markup> read(int from, int to, boolean inCode) {
    List<Markup> nodes = new ArrayList<>();
    int plain = from;
    for (int at = from; at < to; at++) {
      Markup node =
          switch (text.charAt(at)) {
            case '<' -> link(at, to);
            case '*' -> inCode ? null : styled(Kind.BOLD, at, to);
            case '_' -> inCode ? null : styled(Kind.UNDERLINE, at, to);
            case '`' -> inCode ? null : styled(Kind.CODE, at, to);
            case '$' -> inCode ? null : equation(at, to);
            case '(' -> inCode ? null : image(at, to);
            case ':' -> address(AddressFinder.urlAround(text, plain, at, to), Kind.URL);
            case '@' -> address(AddressFinder.emailAround(text, plain, at, to), Kind.EMAIL);
            default -> null;
          };
      if (node != null) {
        if (start > plain) {
          nodes.add(Markup.ofText(text.substring(plain, start)));
        }
        nodes.add(node);
        plain = end;
        at = end - 1;
      }
    }
    if (plain < to) {
      nodes.add(Markup.ofText(text.substring(plain, to)));
    }
    return nodes;
  }

  private @Nullable Markup styled(Kind kind, int at, int to) {
    char symbol = text.charAt(at);
    int close = closer(symbol, symbol, at, to);
    if (close < 0) {
      return null;
    }
    String inner = text.substring(at + 1, close);
    List<Markup> children =
        kind == Kind.UNDERLINE && inner.indexOf(' ') < 0 && inner.indexOf('<') < 0
            ? List.of(Markup.ofText(inner.replace('_', ' ')))
            : read(at + 1, close, kind == Kind.CODE);
    start = at;
    end = close + 1;
    return Markup.of(kind, children);
  }

  private @Nullable Markup link(int at, int to) {
    int close = closer('<', '>', at, to);
    if (close < 0) {
      return null;
    }
    start = at;
    end = close + 1;
    String inner = text.substring(at + 1, close);
    Markup address = AddressFinder.link(inner);
    return address != null
        ? address
        : Markup.of(Kind.LINK, text.substring(at, end), inner, List.of(Markup.ofText(inner)));
  }

  private int closer(char open, char close, int at, int to) {
    if (!opens(at)) {
      return -1;
    }
    for (int next = at + 1; next < to; next++) {
      char c = text.charAt(next);
      if (c == close && next > at + 1 && closes(next)) {
        return next;
      }
      if (c == open && opens(next)) {
        return -1;
      }
    }
    return -1;
  }

  private boolean opens(int at) {
    char symbol = text.charAt(at);
    char before = charAt(at - 1);
    char after = charAt(at + 1);
    boolean operator = symbol != '`' && (after == '=' || (symbol == '<' && after == '-'));
    return before != symbol
        && after != symbol
        && after != ' '
        && !operator
        && (BEFORE_OPENER.indexOf(before) >= 0 || Character.isIdeographic(before));
  }

  private boolean closes(int at) {
    char symbol = text.charAt(at);
    char before = charAt(at - 1);
    char after = charAt(at + 1);
    if (before == ' ' || after == symbol || (symbol == '>' ? before == '-' : before == symbol)) {
      return false;
    }
    int suffix = after == 's' ? 1 : text.startsWith("es", at + 1) ? 2 : 0;
    boolean inflects = symbol == '>' || symbol == '`';
    return AFTER_CLOSER.indexOf(inflects ? charAt(at + 1 + suffix) : after) >= 0
        || Character.isIdeographic(after);
  }

  private @Nullable Markup equation(int at, int to) {
    int close = text.startsWith("$`", at) ? text.indexOf('`', at + 2) : -1;
    if (close < 0 || close + 2 > to || charAt(close + 1) != '$') {
      return null;
    }
    start = at;
    end = close + 2;
    return MarkupNodes.inlineEquation(text.substring(at + 2, close));
  }

  private @Nullable Markup image(int at, int to) {
    String path = imageAt(text, at);
    int close = path == null ? to : text.indexOf(')', at);
    if (path == null || close >= to) {
      return null;
    }
    int name = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
    String caption = path.substring(name, path.lastIndexOf('.'));
    images.add(Markup.of(Kind.IMAGE, caption, path, List.of()));
    start = at;
    end = close + 1;
    Markup label = Markup.ofText(text.substring(at, at + 5) + caption + ")");
    return Markup.of(Kind.IMAGE_LINK, text.substring(at, end), path, List.of(label));
  }

  private @Nullable Markup address(AddressFinder.@Nullable Range range, Kind kind) {
    if (range == null) {
      return null;
    }
    start = range.start();
    end = range.end();
    String address = text.substring(start, end);
    return Markup.of(kind, "", address, List.of(Markup.ofText(address)));
  }

  private char charAt(int at) {
    return at < 0 || at >= text.length() ? ' ' : text.charAt(at);
  }
}
