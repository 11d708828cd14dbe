package dev.plaindoc.languages.perl;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The packages of one file, with their {@code use} imports and the exports in Exporter's lists. */
final class PerlModules {
  private static final WordSet LISTS = new WordSet("EXPORT EXPORT_OK EXPORT_TAGS");
  private static final Pattern NAME = Pattern.compile("(?<![\\w:-])[$@%]?\\w++(?!:)");

  private final CodeTokens code;
  private final NavigableMap<Integer, List<String>> packageAt = new TreeMap<>();
  private final Set<List<String>> classes = new HashSet<>();

  PerlModules(CodeTokens code) {
    this.code = code;
  }

  /** Records that a package starts at an offset. */
  void enter(List<String> symbol, int offset) {
    packageAt.put(offset, symbol);
  }

  /** Notes a package with a constructor, whose methods are API though no list names them. */
  void markClass(List<String> symbol) {
    classes.add(symbol);
  }

  void report(String path, DeclarationParser.Sink sink) {
    Map<List<String>, Set<String>> exports = new LinkedHashMap<>();
    packageAt.values().forEach(symbol -> exports.put(symbol, new LinkedHashSet<>()));
    for (int at = 0; at < code.count(); at++) {
      if (code.isAny(at, LISTS) && "@%".indexOf(code.symbol(at - 1)) >= 0) {
        Map.Entry<Integer, List<String>> around = packageAt.floorEntry(code.start(at));
        int end = code.find(';', at, code.count());
        if (around != null) {
          requireNonNull(exports.get(around.getValue())).addAll(quotedNames(at, end));
        }
        at = end;
      } else if (code.is(at, "use")
          && code.startsLine(at)
          && code.isWord(at + 1)
          && Character.isUpperCase(code.text(at + 1).charAt(0))) {
        at = readUse(at + 1, sink);
      }
    }
    exports.forEach(
        (symbol, names) -> {
          SourceModule.Builder module =
              SourceModule.builder("Perl", symbol)
                  .onlyListedExports(!names.isEmpty() && !classes.contains(symbol));
          names.forEach(name -> module.export(name, name));
          if (!symbol.isEmpty()) {
            sink.module((path.endsWith(".t") ? module : module.publicName(symbol)).build());
          }
        });
  }

  /** Reports the imports of {@code use Some::Module qw(a b)}, and returns where it ends. */
  private int readUse(int name, DeclarationParser.Sink sink) {
    int list = name + 1;
    while (code.isPair(list, ':', ':')) {
      list += 3;
    }
    int end = code.find(';', name, code.count());
    for (String imported : quotedNames(list, end)) {
      List<String> path = new ArrayList<>(code.words(name, list));
      path.add(imported);
      sink.importAs(imported, path);
    }
    return end;
  }

  private List<String> quotedNames(int from, int to) {
    List<String> names = new ArrayList<>();
    for (int at = from; at < to; at++) {
      if (code.kind(at) == Tokens.Kind.STRING) {
        NAME.matcher(code.text(at).replaceFirst("^q[qw]?", ""))
            .results()
            .forEach(name -> names.add(name.group()));
      }
    }
    return names;
  }
}
