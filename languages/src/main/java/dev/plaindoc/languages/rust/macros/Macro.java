package dev.plaindoc.languages.rust.macros;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arms of a {@code macro_rules!}. Immutable. */
record Macro(List<TokenTree> arms) {
  /**
   * What a variable stands for: some trees or, inside a repetition, a binding for each round.
   *
   * @param rounds null outside a repetition
   */
  private record Binding(List<TokenTree> trees, @Nullable List<Binding> rounds) {}

  /** Takes the brackets after the macro's name. */
  static Macro of(TokenTree body) {
    return new Macro(
        body.children().stream().filter(TokenTree::isGroup).map(TokenTree::generated).toList());
  }

  /**
   * Returns what the first arm that matches a call makes of it.
   *
   * @param budget is told of each step, and throws when there have been too many
   */
  Optional<List<TokenTree>> expand(List<TokenTree> input, Runnable budget) {
    for (int arm = 0; arm + 1 < arms.size(); arm += 2) {
      Map<String, Binding> bindings = new HashMap<>();
      if (match(arms.get(arm).children(), input, 0, bindings, budget) == input.size()) {
        List<TokenTree> output = new ArrayList<>();
        transcribe(arms.get(arm + 1).children(), bindings, output, budget);
        return Optional.of(output);
      }
    }
    return Optional.empty();
  }

  /** Returns the position in the input after a pattern, or -1. */
  private static int match(
      List<TokenTree> pattern,
      List<TokenTree> input,
      int from,
      Map<String, Binding> bindings,
      Runnable budget) {
    int at = from;
    for (int step = 0; step < pattern.size() && at >= 0; step++) {
      budget.run();
      TokenTree wanted = pattern.get(step);
      Repetition repetition = Repetition.at(pattern, step);
      if (repetition != null) {
        at = repeat(repetition, input, at, bindings, budget);
        step = repetition.end() - 1;
      } else if (wanted.symbol() == '$' && step + 3 < pattern.size()) {
        int end = Fragments.end(pattern.get(step + 3).text(), input, at);
        bindings.put(
            pattern.get(step + 1).text(), new Binding(input.subList(at, Math.max(at, end)), null));
        at = end;
        step += 3;
      } else if (wanted.isComment() || at >= input.size()) {
        at = wanted.isComment() ? at : -1;
      } else if (input.get(at).isComment() && wanted.symbol() == '#') {
        step += step + 2 < pattern.size() && pattern.get(step + 1).symbol() == '!' ? 2 : 1;
        at =
            step < pattern.size()
                    && matchComment(pattern.get(step), input.get(at), bindings, budget)
                ? at + 1
                : -1;
      } else if (!input.get(at).is(wanted.text())) {
        at = -1;
      } else {
        List<TokenTree> inner = wanted.isGroup() ? input.get(at).children() : List.of();
        at =
            !wanted.isGroup()
                    || match(wanted.children(), inner, 0, bindings, budget) == inner.size()
                ? at + 1
                : -1;
      }
    }
    return at;
  }

  /** A doc comment is an attribute. It stands for the whole of one, or for what follows "doc =". */
  private static boolean matchComment(
      TokenTree brackets, TokenTree comment, Map<String, Binding> bindings, Runnable budget) {
    List<TokenTree> pattern = brackets.children();
    int skipped =
        pattern.size() > 1 && pattern.get(0).is("doc")
            ? (pattern.get(1).symbol() == '=' ? 2 : 1)
            : 0;
    return brackets.symbol() == '['
        && match(pattern.subList(skipped, pattern.size()), List.of(comment), 0, bindings, budget)
            == 1;
  }

  private static int repeat(
      Repetition repetition,
      List<TokenTree> input,
      int from,
      Map<String, Binding> bindings,
      Runnable budget) {
    List<Map<String, Binding>> rounds = new ArrayList<>();
    int at = from;
    while (at < input.size() && (rounds.isEmpty() || repetition.operator() != '?')) {
      Map<String, Binding> round = new HashMap<>();
      int start = rounds.isEmpty() ? at : match(repetition.separator(), input, at, round, budget);
      int end = start < 0 ? -1 : match(repetition.body(), input, start, round, budget);
      if (end <= start) {
        break;
      }
      rounds.add(round);
      at = end;
    }
    for (String name : repetition.variables()) {
      bindings.put(
          name,
          new Binding(
              List.of(),
              rounds.stream().map(round -> round.get(name)).filter(Objects::nonNull).toList()));
    }
    return rounds.isEmpty() && repetition.operator() == '+' ? -1 : at;
  }

  private static void transcribe(
      List<TokenTree> body,
      Map<String, Binding> bindings,
      List<TokenTree> output,
      Runnable budget) {
    for (int at = 0; at < body.size(); at++) {
      budget.run();
      TokenTree tree = body.get(at);
      Repetition repetition = Repetition.at(body, at);
      String name = tree.symbol() == '$' && at + 1 < body.size() ? body.get(at + 1).text() : "";
      Binding bound = bindings.get(name);
      int size = output.size();
      if (repetition != null && unroll(repetition, bindings, output, budget)) {
        at = repetition.end() - 1;
      } else if (bound != null || name.equals("crate")) {
        output.addAll(bound != null ? bound.trees : body.subList(at + 1, at + 2));
        output.subList(size, output.size()).forEach(each -> budget.run());
        at++;
      } else if (tree.isGroup()) {
        List<TokenTree> inner = new ArrayList<>();
        transcribe(tree.children(), bindings, inner, budget);
        addGroup(tree.holding(inner), output);
      } else {
        output.add(tree);
      }
      if (output.size() > size
          && tree.symbol() == '$'
          && (size == 0
              || !tree.gap().isEmpty()
              || "<&:".indexOf(output.get(size - 1).symbol()) >= 0)) {
        output.set(size, output.get(size).after(tree.gap()));
      }
    }
  }

  /** An attribute that a doc comment has filled becomes that comment again. */
  private static void addGroup(TokenTree group, List<TokenTree> output) {
    List<TokenTree> inner = group.children();
    int hash =
        output.size()
            - (output.size() > 1 && output.get(output.size() - 1).symbol() == '!' ? 2 : 1);
    if (hash >= 0
        && output.get(hash).symbol() == '#'
        && !inner.isEmpty()
        && inner.get(inner.size() - 1).isComment()) {
      output.subList(hash, output.size()).clear();
      output.add(inner.get(inner.size() - 1));
    } else {
      output.add(group);
    }
  }

  /** Returns false for a repetition that is not this macro's, but that of one which it defines. */
  private static boolean unroll(
      Repetition repetition,
      Map<String, Binding> bindings,
      List<TokenTree> output,
      Runnable budget) {
    Map<String, List<Binding>> repeated = new HashMap<>();
    for (String name : repetition.variables()) {
      Optional.ofNullable(bindings.get(name))
          .map(Binding::rounds)
          .ifPresent(rounds -> repeated.put(name, rounds));
    }
    int count = repeated.values().stream().mapToInt(List::size).min().orElse(0);
    for (int round = 0; round < count; round++) {
      Map<String, Binding> inner = new HashMap<>(bindings);
      for (Map.Entry<String, List<Binding>> variable : repeated.entrySet()) {
        inner.put(variable.getKey(), variable.getValue().get(round));
      }
      output.addAll(round == 0 ? List.of() : repetition.separator());
      transcribe(repetition.body(), inner, output, budget);
    }
    return !repeated.isEmpty();
  }
}
