package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Preprocessing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Finds the macros that a file can call and does not define: those of the modules around it, and of
 * those that these mark with {@code macro_use} or name like macros. Thread-safe.
 */
final class CrateMacros {
  private static final int MOST_FILES = 200;

  /** What each file offers, for as long as the engine keeps its text. */
  private final Map<String, VisibleMacros> offers =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * What a file adds.
   *
   * @param modules the inner modules whose macros are seen outside them
   */
  private record VisibleMacros(Map<String, Macro> macros, List<String> modules) {}

  /** Returns the macros for a file in a folder, by name. */
  Map<String, Macro> around(Directory folder, Preprocessing settings) {
    Deque<Directory> folders = new ArrayDeque<>();
    for (Directory at = folder;
        at != null && !at.hasFile("Cargo.toml");
        at = at.parent().orElse(null)) {
      folders.push(at);
      if (at.hasFile("lib.rs")) {
        break;
      }
    }
    Map<String, Macro> macros = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Directory at : folders.isEmpty() ? List.of(folder) : folders) {
      for (String file : List.of("lib.rs", "mod.rs", "../" + at.name() + ".rs")) {
        add(at, "", file, settings, macros, seen);
      }
    }
    return macros;
  }

  private void add(
      Directory top,
      String folder,
      String file,
      Preprocessing settings,
      Map<String, Macro> macros,
      Set<String> seen) {
    String text = top.read(file).orElse("");
    if (!text.contains("macro") || seen.size() > MOST_FILES || !seen.add(text)) {
      return;
    }
    VisibleMacros offer = offers.get(text);
    if (offer == null) {
      offer = new VisibleMacros(new HashMap<>(), new ArrayList<>());
      // Tokenize a copy, or the trees would keep the weak key alive.
      collect(new TokenTree.Source(settings.tokenize(text + "\n")).trees(false), offer, 0);
      offers.put(text, offer);
    }
    macros.putAll(offer.macros);
    for (String name : offer.modules) {
      add(top, folder + name + "/", folder + name + ".rs", settings, macros, seen);
      add(top, folder + name + "/", folder + name + "/mod.rs", settings, macros, seen);
    }
  }

  private static void collect(List<TokenTree> trees, VisibleMacros offer, int depth) {
    boolean marked = false;
    for (int at = 0; at + 1 < trees.size(); at++) {
      TokenTree tree = trees.get(at);
      TokenTree next = trees.get(at + 1);
      if (tree.is("macro_rules") && at + 3 < trees.size()) {
        offer.macros.putIfAbsent(trees.get(at + 2).text(), Macro.of(trees.get(at + 3)));
        at += 3;
      } else if (tree.symbol() == '#' && next.isGroup()) {
        marked |= next.children().stream().anyMatch(word -> word.is("macro_use"));
      } else if (tree.is("mod")) {
        if (marked || next.text().contains("macro")) {
          offer.modules.add(next.text());
        }
        marked = false;
      } else if (next.symbol() == '{'
          && depth < 2
          && (tree.symbol() == '!' || (at > 0 && trees.get(at - 1).is("mod")))) {
        collect(next.children(), offer, depth + 1);
      }
    }
  }
}
