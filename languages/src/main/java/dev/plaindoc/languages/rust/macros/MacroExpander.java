package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a parser over a file in which each call of a known macro, where an item may stand, holds
 * what it expands to. The call's attributes thus still apply to all of that. Thread-safe.
 */
public final class MacroExpander {
  private static final int DEEPEST = 128;
  private static final int MOST_STEPS = 2_000_000;
  private static final Set<String> CONTAINERS =
      Set.of("mod", "impl", "trait", "extern", "if", "else");

  private final CrateMacros crates = new CrateMacros();

  /** Gives a parser the tokens to read, and the sink that maps them back to the file. */
  public void parse(
      Tokens tokens,
      DeclarationParser.Sink sink,
      BiConsumer<Tokens, DeclarationParser.Sink> parser) {
    Preprocessing settings = sink.preprocessing().orElse(null);
    if (settings == null) {
      parser.accept(tokens, sink);
      return;
    }
    Pass pass = new Pass(sink, settings);
    List<TokenTree> trees = pass.items(new TokenTree.Source(tokens).trees(true), 0);
    if (pass.expanded) {
      ExpandedText text = new ExpandedText(trees);
      Tokens expanded = settings.tokenize(text.toString());
      parser.accept(expanded, new ExpansionSink(sink, text, tokens, expanded));
    } else {
      parser.accept(tokens, sink);
    }
  }

  private static final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The expansion of one file. */
  private final class Pass {
    private final DeclarationParser.Sink sink;
    private final Preprocessing settings;
    private final Map<String, Macro> own = new HashMap<>();
    private @Nullable Map<String, Macro> others;
    private int steps;
    private int openCalls;
    boolean expanded;

    Pass(DeclarationParser.Sink sink, Preprocessing settings) {
      this.sink = sink;
      this.settings = settings;
    }

    List<TokenTree> items(List<TokenTree> trees, int depth) {
      List<TokenTree> result = new ArrayList<>(trees);
      boolean inContainer = false;
      boolean inCode = false;
      for (int at = 0; at < trees.size() && depth <= DEEPEST; at++) {
        TokenTree tree = trees.get(at);
        if (tree.isGroup() && at > 2 && trees.get(at - 3).is("macro_rules")) {
          own.put(trees.get(at - 1).text(), Macro.of(tree));
        } else if (tree.isGroup()
            && !inCode
            && at > 1
            && trees.get(at - 1).symbol() == '!'
            && trees.get(at - 2).isWord()
            && !inContainer) {
          result.set(at, call(trees.get(at - 2), tree, depth));
        } else if (tree.symbol() == '{' && tree.isGroup() && inContainer && !inCode) {
          result.set(at, tree.holding(items(tree.children(), depth + 1)));
        }
        boolean ends = tree.symbol() == ';' || tree.symbol() == '{';
        inContainer = !ends && (inContainer || (tree.isWord() && CONTAINERS.contains(tree.text())));
        inCode =
            !ends
                && (inCode
                    || (tree.is("fn") && at + 1 < trees.size() && trees.get(at + 1).isWord())
                    || (!inContainer && (tree.symbol() == '=' || tree.is("struct"))));
      }
      return result;
    }

    private TokenTree call(TokenTree name, TokenTree arguments, int depth) {
      Macro macro = steps > MOST_STEPS ? null : named(name.text());
      openCalls++;
      try {
        Optional<List<TokenTree>> output =
            macro == null ? Optional.empty() : macro.expand(arguments.children(), this::step);
        if (output.isPresent() && depth == DEEPEST) {
          throw new LimitReached();
        }
        expanded |= output.isPresent();
        return output.isPresent() || arguments.symbol() == '{'
            ? arguments.expandedTo(items(output.orElseGet(arguments::children), depth + 1))
            : arguments;
      } catch (LimitReached | StackOverflowError limit) {
        if (openCalls > 1) {
          throw new LimitReached();
        }
        sink.warn(
            name.source().tokens.start(name.token()),
            name.text()
                + "! is not expanded: calls go more than "
                + DEEPEST
                + " deep, or the file's take more than "
                + MOST_STEPS
                + " steps");
        return arguments;
      } finally {
        openCalls--;
      }
    }

    private void step() {
      if (++steps > MOST_STEPS) {
        throw new LimitReached();
      }
    }

    private @Nullable Macro named(String name) {
      if (!own.containsKey(name) && others == null) {
        others = sink.directory().map(folder -> crates.around(folder, settings)).orElse(Map.of());
      }
      return own.containsKey(name) || others == null ? own.get(name) : others.get(name);
    }
  }
}
