package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.InlineStack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one paragraph of a wiki back, from left to right. */
abstract class InlineScanner {
  final InlineStack stack = new InlineStack();
  final String text;
  int at;

  /** Where each closing mark comes next, so that many unclosed marks cost one search. */
  private final Map<String, Integer> upcoming = new HashMap<>();

  InlineScanner(String text) {
    this.text = text.strip();
  }

  /** Takes the markup at the current offset, and returns whether there is any. */
  abstract boolean markup();

  final List<Markup> read() {
    while (at < text.length()) {
      if (!apostrophes() && !markup()) {
        at = WikiText.unescape(stack.text(), text, at);
      }
    }
    return stack.finish();
  }

  /** Steps over a mark, if it is next. */
  final boolean take(String mark) {
    boolean next = text.startsWith(mark, at);
    at += next ? mark.length() : 0;
    return next;
  }

  /** Takes two marks with what is between them, which is returned; null if they are not next. */
  final @Nullable String between(String start, String end) {
    if (!text.startsWith(start, at)) {
      return null;
    }
    int from = at + start.length();
    Integer known = upcoming.get(end);
    int found = known != null && (known < 0 || known >= from) ? known : text.indexOf(end, from);
    upcoming.put(end, found);
    if (found < 0) {
      return null;
    }
    at = found + end.length();
    return text.substring(from, found);
  }

  final boolean toggle(String mark, Kind kind) {
    if (!take(mark)) {
      return false;
    }
    if (stack.isOpen(kind)) {
      stack.close(kind);
    } else {
      stack.open(kind, "");
    }
    return true;
  }

  private boolean apostrophes() {
    boolean endsItalicFirst = text.startsWith("'''''", at) && stack.isInnermost(Kind.ITALIC);
    return (!endsItalicFirst && toggle("'''", Kind.BOLD)) || toggle("''", Kind.ITALIC);
  }
}
