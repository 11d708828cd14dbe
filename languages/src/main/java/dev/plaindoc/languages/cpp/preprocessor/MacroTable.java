package dev.plaindoc.languages.cpp.preprocessor;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.languages.cpp.preprocessor.Condition.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The macros and the open conditionals at one point of a file. A name with no known definition may
 * still be defined by a compiler or an unknown header, so a branch is dropped only if it is
 * inactive either way. Where branches define a macro differently, unknown names are taken to be
 * undefined.
 */
final class MacroTable {
  private static final Pattern SETTING =
      Pattern.compile("\\s*+([\\w$]++)(\\([^)]*+\\))?\\s*+(:?=(.*+))?", Pattern.DOTALL);
  private static final Pattern AROUND_GUARD = Pattern.compile("^!\\s*defined|[\\s()]");

  /**
   * A branch of a conditional.
   *
   * @param outer whether the code around the conditional is compiled
   * @param earlier whether an earlier branch was taken
   * @param active whether this one is compiled
   */
  private record Branch(Value outer, Value earlier, Value active) {}

  final Expander expander = new Expander(this::macro);

  private final Map<String, Macro> macros = new HashMap<>();
  private final List<UmbrellaHeader> umbrellas = new ArrayList<>(0);

  /** The text of the file that is being parsed, whose definitions no umbrella may anticipate. */
  private final String own;

  /** The names that the settings define without a value, for conditions only. */
  private final Set<String> switches = new HashSet<>();

  private final Set<String> undefined = new HashSet<>();
  private final Set<String> doubtful = new HashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final boolean complete;

  MacroTable(Preprocessing settings, String own) {
    this.own = own;
    complete = settings.isMacroListComplete();
    for (String written : settings.macros()) {
      Matcher setting = SETTING.matcher(written);
      if (setting.matches()) {
        boolean bare = setting.group(2) == null && setting.group(3) == null;
        String value = bare ? "1" : requireNonNullElse(setting.group(4), "");
        macros.put(
            setting.group(1),
            new Macro(
                requireNonNullElse(setting.group(2), "") + " " + value, Macro.Source.SETTINGS));
        switches.addAll(bare ? List.of(setting.group(1)) : List.of());
      }
    }
  }

  /** Returns the definition that a name has here, if any. */
  @Nullable Macro macro(String name) {
    Macro macro = macros.get(name);
    for (int i = 0; macro == null && i < umbrellas.size() && !undefined.contains(name); i++) {
      UmbrellaHeader.Definition found = umbrellas.get(i).macros().get(name);
      if (found != null && !found.header().equals(own)) {
        macro = new Macro(found.text(), Macro.Source.CODE);
        macros.put(name, macro);
        if (umbrellas.get(i).doubtful().contains(name)) {
          doubtful.add(name);
        }
      }
    }
    return macro;
  }

  boolean isEmpty() {
    return macros.isEmpty() && umbrellas.isEmpty();
  }

  /** Takes an umbrella's definitions for the names that have none. */
  void include(UmbrellaHeader umbrella) {
    umbrellas.add(umbrella);
  }

  /** Returns what the code has defined, given the header of each name. */
  UmbrellaHeader asUmbrella(Map<String, String> headers, List<String> warnings) {
    Map<String, UmbrellaHeader.Definition> defined = new HashMap<>();
    headers.forEach(
        (name, header) -> {
          Macro macro = macros.get(name);
          if (macro != null && macro.source == Macro.Source.CODE) {
            defined.put(name, new UmbrellaHeader.Definition(macro.text, header));
          }
        });
    return new UmbrellaHeader(defined, doubtful, warnings);
  }

  /** Returns the macro that a name in the code stands for, if any. */
  @Nullable Macro inCode(String name) {
    Macro macro = macro(name);
    return macro == null || switches.contains(name) ? null : macro;
  }

  /** Returns whether the code here is compiled. */
  Value active() {
    return branches.isEmpty() ? new Value(1, true) : branches.element().active;
  }

  boolean isDropped() {
    return active().sure() && !active().holds();
  }

  int depth() {
    return branches.size();
  }

  /** Closes the conditionals that an included file has left open. */
  void closeTo(int depth) {
    while (branches.size() > depth) {
      branches.pop();
    }
  }

  /**
   * Acts on a conditional or a definition.
   *
   * @param next the directive after it, by which an include guard is known
   * @param floor how many open conditionals belong to the files that include this one
   */
  void apply(Directive directive, @Nullable Directive next, int floor) {
    String keyword = directive.keyword();
    if (keyword.startsWith("if")) {
      enter(active(), new Value(0, true), directive, next);
    } else if (directive.isConditional() && branches.size() > floor) {
      Branch before = branches.pop();
      if (!keyword.equals("endif")) {
        enter(before.outer, before.earlier, directive, null);
      }
    } else if ((keyword.equals("define") || keyword.equals("undef")) && !isDropped()) {
      define(directive);
    }
  }

  private void enter(Value outer, Value earlier, Directive directive, @Nullable Directive next) {
    boolean moot = (outer.sure() && !outer.holds()) || (earlier.sure() && earlier.holds());
    Value test =
        moot ? new Value(0, true) : isGuard(directive, next) ? new Value(1, true) : test(directive);
    branches.push(
        new Branch(outer, not(and(not(earlier), not(test))), and(outer, and(not(earlier), test))));
  }

  private boolean isGuard(Directive directive, @Nullable Directive next) {
    return next != null
        && next.keyword().equals("define")
        && next.operand().equals(next.name())
        && macro(next.name()) == null
        && directive.operand().contains(next.name())
        && AROUND_GUARD.matcher(directive.operand()).replaceAll("").equals(next.name())
        && (directive.keyword().equals("ifndef") || directive.operand().startsWith("!"));
  }

  private static Value not(Value value) {
    return Value.of(!value.holds(), value.sure());
  }

  private static Value and(Value one, Value other) {
    boolean sure =
        (one.sure() && (other.sure() || !one.holds())) || (other.sure() && !other.holds());
    return Value.of(one.holds() && other.holds(), sure);
  }

  private Value test(Directive directive) {
    String keyword = directive.keyword();
    if (keyword.equals("else")) {
      return new Value(1, true);
    }
    if (keyword.endsWith("def")) {
      return keyword.endsWith("ndef")
          ? not(isDefined(directive.name()))
          : isDefined(directive.name());
    }
    List<PreprocessingToken> written =
        new ArrayList<>(PreprocessingToken.split(directive.operand()));
    written.removeIf(PreprocessingToken::isComment);
    List<PreprocessingToken> pieces = new ArrayList<>();
    for (int at = 0; at < written.size(); at++) {
      int name = at + (at + 1 < written.size() && written.get(at + 1).is("(") ? 2 : 1);
      if (written.get(at).is("defined") && name < written.size()) {
        Value defined = isDefined(written.get(name).text());
        pieces.addAll(
            defined.sure()
                ? List.of()
                : List.of(
                    new PreprocessingToken(Condition.DOUBT, true, PreprocessingToken.GENERATED)));
        pieces.add(
            new PreprocessingToken(
                Long.toString(defined.number()), true, PreprocessingToken.GENERATED));
        at = name + (name - at - 1);
      } else {
        pieces.add(written.get(at));
      }
    }
    try {
      Value value = Condition.evaluate(expander.expand(pieces), complete);
      return new Value(value.number(), value.sure() && !restsOnDoubt(pieces, new HashSet<>()));
    } catch (Expander.TooLarge refused) {
      return Value.UNKNOWN;
    }
  }

  private boolean restsOnDoubt(List<PreprocessingToken> pieces, Set<String> seen) {
    for (PreprocessingToken piece : pieces) {
      Macro macro = macro(piece.text());
      if (doubtful.contains(piece.text())
          || (macro != null
              && seen.add(piece.text())
              && (seen.size() > Expander.DEEPEST || restsOnDoubt(macro.body(), seen)))) {
        return true;
      }
    }
    return false;
  }

  private Value isDefined(String name) {
    boolean defined = macro(name) != null;
    return Value.of(
        defined, !doubtful.contains(name) && (defined || complete || undefined.contains(name)));
  }

  /** The code cannot change what the settings define. */
  private void define(Directive directive) {
    String name = directive.name();
    Macro before = macros.get(name);
    if (name.isEmpty() || (before != null && before.source == Macro.Source.SETTINGS)) {
      return;
    }
    if (active().sure()) {
      doubtful.remove(name);
    } else {
      doubtful.add(name);
    }
    if (active().holds() && directive.keyword().equals("undef")) {
      macros.remove(name);
      undefined.add(name);
    } else if (active().holds()) {
      macros.put(name, new Macro(directive.operand().substring(name.length()), Macro.Source.CODE));
    }
  }
}
