package dev.plaindoc.languages.cpp.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expands the macros in a list of tokens, within limits. One instance serves one file. */
final class Expander {
  static final int DEEPEST = 64;

  /** The most tokens that expanding one call may produce, including intermediate results. */
  static final int MOST_PER_CALL = 200_000;

  static final int MOST_PER_FILE = 2_000_000;

  /** An expansion has passed a limit. */
  static final class TooLarge extends Exception {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  private final Function<String, @Nullable Macro> macros;

  /** The macros that are being expanded, which stay as they are inside themselves. */
  private final Set<String> active = new HashSet<>();

  private int depth;
  private int produced;
  private int limit;

  Expander(Function<String, @Nullable Macro> macros) {
    this.macros = macros;
  }

  List<PreprocessingToken> expand(List<PreprocessingToken> pieces) throws TooLarge {
    active.clear();
    depth = 0;
    limit = Math.min(MOST_PER_FILE, produced + MOST_PER_CALL);
    return scan(pieces);
  }

  private List<PreprocessingToken> scan(List<PreprocessingToken> input) throws TooLarge {
    if (++depth > DEEPEST) {
      throw new TooLarge();
    }
    spend(input.size());
    List<PreprocessingToken> result = new ArrayList<>();
    for (int at = 0; at < input.size(); ) {
      PreprocessingToken name = input.get(at++);
      // An expansion may end in the name of another macro, whose arguments follow the call.
      for (boolean again = true; again; ) {
        Macro macro = active.contains(name.text()) ? null : macros.apply(name.text());
        int end = macro == null ? -1 : macro.takesArguments() ? argumentsEnd(input, at) : at;
        if (macro == null || end < 0) {
          result.add(name);
          break;
        }
        List<PreprocessingToken> replaced = replace(name, macro, input.subList(at, end));
        at = end;
        again =
            !replaced.isEmpty()
                && at < input.size()
                && input.get(at).is("(")
                && takesArguments(replaced.get(replaced.size() - 1));
        result.addAll(again ? replaced.subList(0, replaced.size() - 1) : replaced);
        name = again ? replaced.get(replaced.size() - 1) : name;
      }
    }
    depth--;
    return result;
  }

  private boolean takesArguments(PreprocessingToken name) {
    Macro macro = macros.apply(name.text());
    return macro != null && macro.takesArguments();
  }

  private void spend(int pieces) throws TooLarge {
    produced += pieces;
    if (produced > limit) {
      throw new TooLarge();
    }
  }

  /** Returns the end of the parentheses at a position, or -1 if there are none. */
  private int argumentsEnd(List<PreprocessingToken> input, int open) throws TooLarge {
    int nesting = 0;
    for (int at = open; at < input.size() && input.get(open).is("("); at++) {
      spend(1);
      nesting += input.get(at).nesting();
      if (nesting == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private List<PreprocessingToken> replace(
      PreprocessingToken name, Macro macro, List<PreprocessingToken> call) throws TooLarge {
    List<PreprocessingToken> body = substitute(macro.body(), arguments(macro, call));
    active.add(name.text());
    List<PreprocessingToken> replaced = scan(body);
    active.remove(name.text());
    if (!replaced.isEmpty()) {
      replaced.set(0, replaced.get(0).spaced(name.spaced()));
    }
    return replaced;
  }

  private static Map<String, List<PreprocessingToken>> arguments(
      Macro macro, List<PreprocessingToken> call) {
    List<String> names = macro.parameters();
    Map<String, List<PreprocessingToken>> arguments = new HashMap<>();
    names.forEach(name -> arguments.put(name, List.of()));
    int start = 1;
    int nesting = 0;
    for (int at = 0, index = 0; at < call.size() && index < names.size(); at++) {
      nesting += call.get(at).nesting();
      boolean takesRest = macro.isVariadic() && index == names.size() - 1;
      if (nesting == 0 || (nesting == 1 && call.get(at).is(",") && !takesRest)) {
        arguments.put(names.get(index++), call.subList(start, at));
        start = at + 1;
      }
    }
    return arguments;
  }

  private List<PreprocessingToken> substitute(
      List<PreprocessingToken> body, Map<String, List<PreprocessingToken>> arguments)
      throws TooLarge {
    List<PreprocessingToken> result = new ArrayList<>();
    boolean leftEmpty = true;
    for (int at = 0; at < body.size(); at++) {
      PreprocessingToken piece = body.get(at);
      boolean pasted = at > 0 && body.get(at - 1).is("##");
      List<PreprocessingToken> next =
          at + 1 < body.size() ? arguments.get(body.get(at + 1).text()) : null;
      List<PreprocessingToken> part = arguments.get(piece.text());
      if (piece.is("##")) {
        continue;
      } else if (piece.is("#") && next != null) {
        part = List.of(quoted(next));
        at++;
      } else if (piece.is("__VA_OPT__") && argumentsEnd(body, at + 1) > 0) {
        int end = argumentsEnd(body, at + 1);
        boolean given = !arguments.getOrDefault(Macro.VARIADIC, List.of()).isEmpty();
        List<PreprocessingToken> optional =
            body.subList(at + 2, end - 1).stream()
                .filter(inner -> !inner.is("__VA_OPT__"))
                .toList();
        part = given ? substitute(optional, arguments) : List.of();
        at = end - 1;
      } else if (part == null) {
        part = List.of(piece);
      } else if (!pasted && !(at + 1 < body.size() && body.get(at + 1).is("##"))) {
        part = scan(part);
      }
      spend(part.size());
      append(part, piece.spaced(), pasted && !leftEmpty, result);
      leftEmpty = part.isEmpty() && (leftEmpty || !pasted);
    }
    return result;
  }

  /** A comma that is pasted to an empty argument goes, as in GCC. */
  private void append(
      List<PreprocessingToken> part,
      boolean spaced,
      boolean pasted,
      List<PreprocessingToken> result)
      throws TooLarge {
    PreprocessingToken left = pasted && !result.isEmpty() ? result.get(result.size() - 1) : null;
    if (part.isEmpty()) {
      if (left != null && left.is(",")) {
        result.remove(result.size() - 1);
      }
      return;
    }
    if (left == null || left.is(",") || left.isComment() || part.get(0).isComment()) {
      result.add(part.get(0).spaced(spaced));
    } else {
      spend(left.text().length() + part.get(0).text().length());
      result.set(
          result.size() - 1,
          new PreprocessingToken(
              left.text() + part.get(0).text(), left.spaced(), PreprocessingToken.GENERATED));
    }
    result.addAll(part.subList(1, part.size()));
  }

  private PreprocessingToken quoted(List<PreprocessingToken> argument) throws TooLarge {
    StringBuilder text = new StringBuilder();
    for (PreprocessingToken piece : argument) {
      spend(piece.text().length());
      text.append(piece.spaced() && !text.isEmpty() ? " " : "")
          .append(piece.isComment() ? "" : piece.text());
    }
    return new PreprocessingToken(
        '"' + text.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"',
        true,
        PreprocessingToken.GENERATED);
  }
}
