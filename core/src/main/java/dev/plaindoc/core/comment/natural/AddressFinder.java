package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises URLs and e-mail addresses in prose. */
final class AddressFinder {
  private static final Set<String> SCHEMES = Set.of("http", "https", "ftp", "ftps", "sftp", "file");
  private static final int LONGEST_SCHEME = 5;
  private static final int LONGEST_NAME = 255;

  private AddressFinder() {}

  record Range(int start, int end) {}

  /** Returns the URL whose scheme ends at a colon, within the bounds. */
  static @Nullable Range urlAround(String text, int from, int colon, int to) {
    if (!text.startsWith("://", colon)) {
      return null;
    }
    int start = colon;
    while (start > Math.max(from, colon - LONGEST_SCHEME) && isAlphanumeric(text, start - 1)) {
      start--;
    }
    if (!SCHEMES.contains(text.substring(start, colon).toLowerCase(Locale.ROOT))) {
      return null;
    }
    int end = colon + 3;
    int depth = 0;
    for (int at = end; at < to && " <>\"`".indexOf(text.charAt(at)) < 0; at++) {
      char c = text.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth < 0) {
        break;
      }
      end = ".,;:!?'*([}".indexOf(c) < 0 ? at + 1 : end;
    }
    return end > colon + 3 ? new Range(start, end) : null;
  }

  /** Returns the e-mail address around an at sign, within the bounds. */
  static @Nullable Range emailAround(String text, int from, int sign, int to) {
    int start = sign;
    while (start > from && (isAlphanumeric(text, start - 1) || isIn("._+-", text, start - 1))) {
      start--;
    }
    int end = sign;
    int dot = -1;
    for (int at = sign + 1; at < Math.min(to, sign + LONGEST_NAME); at++) {
      if (text.charAt(at) == '.' && isAlphanumeric(text, at - 1)) {
        dot = at;
      } else if (!isAlphanumeric(text, at) && text.charAt(at) != '-') {
        break;
      } else if (dot > 0 && at > dot + 1 && Character.isLetter(text.charAt(at))) {
        end = at + 1;
      }
    }
    return start < sign && end > sign ? new Range(start, end) : null;
  }

  /** Returns the link for text in angle brackets, if it is an address, named or not. */
  static @Nullable Markup link(String inner) {
    int space = inner.lastIndexOf(' ');
    String address = inner.substring(space + 1);
    String label = space < 0 ? "" : inner.substring(0, space);
    if (space >= 0 && !label.endsWith(":") && !label.endsWith(" at")) {
      return null;
    }
    label = label.substring(0, label.length() - (space < 0 ? 0 : label.endsWith(":") ? 1 : 3));
    if (address.regionMatches(true, 0, "mailto:", 0, 7)) {
      address = address.substring(7);
    }
    int length = address.length();
    int colon = address.indexOf(':');
    int sign = address.indexOf('@');
    Range url = colon < 0 ? null : urlAround(address, 0, colon, length);
    Range email = sign < 0 ? null : emailAround(address, 0, sign, length);
    boolean isUrl = url != null && url.start() == 0;
    if (!isUrl && (email == null || email.end() - email.start() < length)) {
      return null;
    }
    Markup shown = Markup.ofText(label.isEmpty() ? address : label);
    return Markup.of(isUrl ? Kind.URL : Kind.EMAIL, "", address, List.of(shown));
  }

  private static boolean isAlphanumeric(String text, int at) {
    return text.charAt(at) < 128 && Character.isLetterOrDigit(text.charAt(at));
  }

  private static boolean isIn(String symbols, String text, int at) {
    return symbols.indexOf(text.charAt(at)) >= 0;
  }
}
