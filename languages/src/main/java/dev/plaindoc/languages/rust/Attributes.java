package dev.plaindoc.languages.rust;

import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** What the attributes of one item say to a reader of its documentation. */
final class Attributes {
  static final Attributes NONE = new Attributes();

  /** These change how an item can be used, so its prototype shows them. */
  private static final WordSet SHOWN =
      new WordSet("derive non_exhaustive repr must_use deprecated");

  private static final WordSet TESTS = new WordSet("test bench doctest");
  private static final WordSet PROCEDURAL =
      new WordSet("proc_macro proc_macro_attribute proc_macro_derive");

  /** The conditions under which the item exists, as they are written. */
  final List<String> conditions = new ArrayList<>(0);

  /** Those of the conditions that the compiler decides, and that do not only make a label. */
  final List<String> predicates = new ArrayList<>(0);

  final List<String> aliases = new ArrayList<>(0);
  final List<Token> shown = new ArrayList<>(0);
  final List<String> derived = new ArrayList<>(0);

  /** The position of the value of each {@code doc} attribute. */
  final List<Integer> documentation = new ArrayList<>(0);

  /** Whether the item is hidden from documentation, or its conditions do not hold there. */
  boolean excludedFromApi;

  boolean deprecated;
  boolean exportedMacro;

  /** The position of the name that it derives; 0 for another kind of macro, and -1 for none. */
  int proceduralMacro = -1;

  /** The position of the string that names a module's file, or -1. */
  int path = -1;

  private Attributes() {}

  /** Reads an item's attributes. It inherits the conditions and hiding of the one around it. */
  static Attributes of(CodeTokens code, List<Token> terminals, Attributes around, Cfg cfg) {
    if (terminals.isEmpty() && around.conditions.isEmpty() && !around.excludedFromApi) {
      return NONE;
    }
    Attributes attributes = new Attributes();
    attributes.conditions.addAll(around.conditions);
    attributes.predicates.addAll(around.predicates);
    attributes.excludedFromApi = around.excludedFromApi;
    for (Token terminal : terminals) {
      int bracket = code.find('[', terminal.getStartIndex(), terminal.getStopIndex());
      attributes.read(code, bracket + 1, code.contentEnd(bracket), false);
      if (code.isAny(bracket + 1, SHOWN)) {
        attributes.shown.add(terminal);
      }
    }
    attributes.excludedFromApi |= attributes.isUncompiled(cfg);
    return attributes;
  }

  /** Returns these for an item that is no part of the API. */
  Attributes excluded() {
    Attributes copy = new Attributes();
    copy.conditions.addAll(conditions);
    copy.predicates.addAll(predicates);
    copy.excludedFromApi = true;
    return copy;
  }

  boolean isUncompiled(Cfg cfg) {
    return cfg.of(predicates) == Cfg.Truth.NEVER;
  }

  private void read(CodeTokens code, int name, int end, boolean conditional) {
    if (code.is(name, "cfg") && name + 2 < end) {
      predicates.add(code.text(name, end));
      addCondition(code.text(name, end));
    } else if (code.is(name, "doc")) {
      readDoc(code, name, end, conditional);
    } else if (code.is(name, "cfg_attr") && !conditional) {
      int last = Math.min(end, code.contentEnd(name + 1));
      for (int at = code.find(',', name + 2, last) + 1;
          at < last;
          at = code.find(',', at, last) + 1) {
        if (code.is(at, "doc")) {
          read(code, at, code.find(',', at, last), true);
        }
      }
    } else if (code.is(name, "derive")) {
      for (int at = name + 2; at < end - 1; at++) {
        if (code.isWord(at) && code.symbol(at + 1) != ':') {
          derived.add(code.text(at));
        }
      }
    } else if (code.isAny(name, PROCEDURAL)) {
      proceduralMacro = code.isWord(name + 2) && name + 2 < end ? name + 2 : 0;
    }
    path = code.is(name, "path") && code.kind(name + 2) == Kind.STRING ? name + 2 : path;
    excludedFromApi |= code.isAny(name, TESTS);
    deprecated |= code.is(name, "deprecated");
    exportedMacro |= code.is(name, "macro_export");
  }

  private void readDoc(CodeTokens code, int name, int end, boolean conditional) {
    if (code.symbol(name + 1) == '=') {
      documentation.add(name + 2);
    } else if (code.is(name + 2, "cfg") && conditions.isEmpty() && name + 3 < end) {
      addCondition(code.text(name + 2, Math.min(end, code.skip(name + 3))));
    } else if (code.is(name + 2, "alias")) {
      IntStream.range(name + 3, end)
          .filter(at -> code.kind(at) == Kind.STRING)
          .forEach(at -> aliases.add(code.text(at).replace("\"", "")));
    } else {
      excludedFromApi |= !conditional && code.words(name + 2, end).contains("hidden");
    }
  }

  private void addCondition(String condition) {
    if (!conditions.contains(condition)) {
      conditions.add(condition);
    }
  }
}
