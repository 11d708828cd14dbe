package dev.plaindoc.languages.tcl;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tcl, whose parameters stand in braces, as its bodies do. */
public final class TclLanguage implements LanguageModule, PrototypeRules {
  @Override
  public String name() {
    return "Tcl";
  }

  @Override
  public Optional<PrototypeRules> prototypeRules() {
    return Optional.of(this);
  }

  @Override
  public int end(String topicType, Tokens tokens, int first, int ender) {
    boolean opensParameters =
        topicType.equals("Function")
            && tokens.symbol(ender) == '{'
            && parameterWord(tokens, first, ender) == ender;
    return opensParameters ? -1 : ender;
  }

  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int count = prototype.count();
    int list = parameterWord(prototype, 0, count);
    int end = list < count ? wordEnd(prototype, list, count) : count;
    boolean braced = prototype.symbol(list) == '{' && prototype.symbol(end - 1) == '}';
    List<Parameter> parameters = new ArrayList<>();
    int limit = braced ? end - 1 : end;
    for (int at = braced ? list + 1 : list; at < limit; at = wordEnd(prototype, at, limit)) {
      parameters.add(parameter(prototype, at, wordEnd(prototype, at, limit)));
    }
    return Optional.of(parameters);
  }

  /** Reads {@code name} or <code>{name default}</code>. */
  private static Parameter parameter(Tokens tokens, int from, int to) {
    boolean braced = to - from > 2 && tokens.symbol(from) == '{';
    int name = braced ? from + 1 : from;
    int nameEnd = braced ? wordEnd(tokens, name, to - 1) : to;
    Parameter parameter =
        Parameter.of(
            tokens.code(name, nameEnd), tokens.start(from), tokens.start(name), tokens.end(to - 1));
    return nameEnd < to - 1 ? parameter.withDefaultValue(tokens.code(nameEnd, to - 1)) : parameter;
  }

  /** Returns the third word of a {@code proc}, or else the first in braces, or else the limit. */
  private static int parameterWord(Tokens tokens, int first, int limit) {
    int at = first;
    for (int words = 0; at < limit && tokens.symbol(at) != '{'; words++) {
      if (words == 2 && tokens.is(first, "proc") && tokens.symbol(at) != '\\') {
        break;
      }
      words -= tokens.symbol(at) == '\\' ? 1 : 0;
      at = wordEnd(tokens, at, limit);
    }
    return at;
  }

  /** Returns the end of a word in Tcl's sense: only a space outside braces ends it. */
  private static int wordEnd(Tokens tokens, int from, int limit) {
    int depth = 0;
    int at = from;
    do {
      depth += tokens.symbol(at) == '{' ? 1 : tokens.symbol(at) == '}' ? -1 : 0;
      at++;
    } while (at < limit && (depth > 0 || tokens.start(at) == tokens.end(at - 1)));
    return at;
  }
}
