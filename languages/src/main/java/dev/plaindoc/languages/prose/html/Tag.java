package dev.plaindoc.languages.prose.html;

import dev.plaindoc.languages.prose.TextScans;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An opening or closing tag of HTML or XML.
 *
 * @param name in lower case
 * @param end the offset after the tag
 */
public record Tag(String name, boolean closing, boolean empty, String attributes, int end) {
  /** Returns the tag that starts at an angle bracket, or null if there is none. */
  public static @Nullable Tag at(String text, int start) {
    boolean closing = TextScans.charAt(text, start + 1) == '/';
    int nameStart = start + (closing ? 2 : 1);
    int nameEnd = TextScans.lettersEnd(text, nameStart);
    nameEnd += nameEnd > nameStart && Character.isDigit(TextScans.charAt(text, nameEnd)) ? 1 : 0;
    char after = TextScans.charAt(text, nameEnd);
    if (nameEnd == nameStart || (after > ' ' && after != '>' && after != '/')) {
      return null;
    }
    char quote = 0;
    for (int at = nameEnd; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '>' && quote == 0) {
        String name = text.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
        String attributes = text.substring(nameEnd, at);
        boolean empty = attributes.endsWith("/");
        // "a <b and c> d" is prose.
        boolean prose = attributes.indexOf('=') < 0 && attributes.trim().indexOf(' ') > 0;
        return prose ? null : new Tag(name, closing, empty, attributes, at + 1);
      }
      // Stopping at the next tag keeps time linear. Only a cref's type arguments may come between.
      if (c == '<'
          && (quote == 0 || !TextScans.isNamePart(text.charAt(at - 1)) || at > start + 200)) {
        return null;
      }
      quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
    }
    return null;
  }

  /** Returns the value of an attribute, or an empty string. */
  public String attribute(String wanted) {
    return Entities.decode(TextScans.oneLine(rawAttribute(wanted)));
  }

  /** Returns the value of an attribute as it is written. */
  String rawAttribute(String wanted) {
    int at = TextScans.skipSpace(attributes, 0);
    while (at < attributes.length()) {
      int nameEnd = at;
      while (TextScans.charAt(attributes, nameEnd) > ' ' && attributes.charAt(nameEnd) != '=') {
        nameEnd++;
      }
      int next = TextScans.skipSpace(attributes, nameEnd);
      if (TextScans.charAt(attributes, next) == '=') {
        int start = TextScans.skipSpace(attributes, next + 1);
        char quote = TextScans.charAt(attributes, start);
        int close = quote == '"' || quote == '\'' ? attributes.indexOf(quote, start + 1) : -1;
        int end = close < 0 ? TextScans.wordEnd(attributes, start) : close;
        if (nameEnd - at == wanted.length()
            && attributes.regionMatches(true, at, wanted, 0, wanted.length())) {
          return attributes.substring(close < 0 ? start : start + 1, end);
        }
        next = end + 1;
      }
      at = TextScans.skipSpace(attributes, next);
    }
    return "";
  }
}
