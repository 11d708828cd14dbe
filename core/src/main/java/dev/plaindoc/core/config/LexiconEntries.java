package dev.plaindoc.core.config;

import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.language.Quote;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entries of one language that concern its tokens, applied together when the language ends. */
final class LexiconEntries implements Consumer<Lexicon.Builder> {

  private @Nullable Lexicon model;
  private String @Nullable [] lineComments;
  private String @Nullable [] blockComments;
  private String @Nullable [] active;
  private @Nullable Boolean nested;
  private @Nullable Boolean caseSensitive;
  private @Nullable String wordCharacters;
  private @Nullable String directive;
  private @Nullable List<Quote> quotes;
  private final List<String> keywords = new ArrayList<>();

  /** Uses another language's lexicon for whatever no entry sets. */
  void startFrom(Lexicon model) {
    this.model = model;
  }

  /** Reads a setting if it is one of these entries, and returns whether it is. */
  boolean read(Setting setting) {
    switch (setting.key()) {
      case "line comments", "line comment" -> lineComments = setting.words();
      case "block comments", "block comment" -> {
        String[] symbols = setting.words();
        if (symbols.length % 2 == 0) {
          blockComments = symbols;
        } else {
          setting.error("\"" + symbols[symbols.length - 1] + "\" has no closing symbol");
        }
      }
      case "block comments nest" -> nested = setting.isYes();
      case "active in comments" -> active = setting.words();
      case "case sensitive" -> caseSensitive = setting.isYes();
      case "word characters" -> wordCharacters = setting.value().replace(" ", "");
      case "directive" -> directive = setting.value();
      case "keywords" -> keywords.addAll(ConfigText.split(setting.value()));
      case "string" -> quote(setting);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void quote(Setting setting) {
    if (quotes == null) {
      quotes = new ArrayList<>();
    }
    String[] words = setting.words();
    if (words.length < 2) {
      if (!setting.value().equalsIgnoreCase("none")) {
        setting.error("\"" + setting.name() + "\" needs an opening and a closing symbol, or None");
      }
      return;
    }
    Quote quote = Quote.of(words[0], words[1]);
    for (int i = 2; i < words.length; i++) {
      if (words[i].length() == 1) {
        quote = quote.withEscape(words[i].charAt(0));
      } else if (words[i].equalsIgnoreCase("multiline")) {
        quote = quote.asMultiline();
      } else if (words[i].equalsIgnoreCase("character")) {
        quote = quote.asCharacter();
      } else {
        setting.error(ConfigText.unknown("option", words[i], List.of("Multiline", "Character")));
      }
    }
    quotes.add(quote);
  }

  @Override
  public void accept(Lexicon.Builder lexicon) {
    Lexicon base = model != null ? model : lexicon.build();
    Set<String> allKeywords = new LinkedHashSet<>(base.keywords());
    // Added at the end, because a parser knows its keywords by their positions.
    allKeywords.addAll(keywords);
    String[] none = {};
    lexicon
        .lineComments(lineComments != null ? lineComments : base.lineComments().toArray(none))
        .blockComments(blockComments != null ? blockComments : base.blockComments().toArray(none))
        .nestedComments(nested != null ? nested : base.hasNestedComments())
        .activeInComments(active != null ? active : base.activeInComments().toArray(none))
        .caseSensitive(caseSensitive != null ? caseSensitive : base.isCaseSensitive())
        .wordCharacters(wordCharacters != null ? wordCharacters : base.wordCharacters())
        .directive(directive != null ? directive : base.directive())
        .quotes((quotes != null ? quotes : base.quotes()).toArray(new Quote[0]))
        .keywords(allKeywords.toArray(none));
  }
}
