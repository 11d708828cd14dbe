package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.comment.HorizontalRules;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.config.Keyword;
import dev.plaindoc.core.config.TopicTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the header lines of comments in one language. */
public final class HeaderFinder {
  private static final int LONGEST_KEYWORD = 48;

  /** The longer of two that start alike comes first. */
  private static final List<Map.Entry<String, Visibility>> VISIBILITIES =
      List.of(
          Map.entry("protected internal ", Visibility.PROTECTED),
          Map.entry("private protected ", Visibility.INTERNAL),
          Map.entry("public ", Visibility.PUBLIC),
          Map.entry("protected ", Visibility.PROTECTED),
          Map.entry("internal ", Visibility.INTERNAL),
          Map.entry("private ", Visibility.PRIVATE));

  private final TopicTypes types;
  private final String language;
  private final Fences fences;

  /** Prepares for a language. */
  public HeaderFinder(Configuration configuration, String language) {
    this.types = configuration.topicTypes();
    this.language = language;
    this.fences = new Fences(configuration.languages());
  }

  /** Returns the headers: keyword lines that come first or after a blank line, outside code. */
  public List<Header> find(List<String> lines) {
    if (!hasColon(lines)) {
      return List.of();
    }
    List<Header> headers = new ArrayList<>();
    Fences.Scan scan = fences.scan(lines);
    boolean afterBlank = true;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).stripLeading();
      Fences.Block block = scan.blockAt(i, text);
      if (block != null) {
        i = block.next() - 1;
        afterBlank = false;
      } else if (text.isEmpty() || HorizontalRules.isRule(text, 0, text.length())) {
        afterBlank = true;
      } else {
        Header header = afterBlank ? header(i, text) : null;
        if (header != null) {
          headers.add(header);
        }
        afterBlank = false;
      }
    }
    return headers;
  }

  private static boolean hasColon(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).indexOf(':') > 0) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Header header(int index, String text) {
    int colon = text.indexOf(':');
    if (colon <= 0 || colon > LONGEST_KEYWORD || !text.startsWith(" ", colon + 1)) {
      return null;
    }
    String word = text.substring(0, colon).toLowerCase(Locale.ROOT);
    String title = BlockReader.squeeze(text.substring(colon + 1));
    Keyword keyword = types.keyword(word, language);
    if (keyword != null) {
      return new Header(index, keyword, title, null);
    }
    for (Map.Entry<String, Visibility> prefix : VISIBILITIES) {
      if (word.startsWith(prefix.getKey())) {
        keyword = types.keyword(word.substring(prefix.getKey().length()), language);
        return keyword == null ? null : new Header(index, keyword, title, prefix.getValue());
      }
    }
    return null;
  }
}
