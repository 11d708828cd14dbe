package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.signature.ValueTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells the types that TypeScript infers: of values, and of what functions return. */
final class ScriptValues extends ValueTypes {
  private static final WordSet BEFORE_CONDITION = new WordSet("if for while switch catch await");
  private static final WordSet BEFORE_BLOCK = new WordSet("else try catch finally do");
  private static final WordSet DECLARING = new WordSet("const let var function class catch");
  private static final int DEEPEST_BLOCK = 16;
  private static final int LONGEST_BODY = 3000;

  private final ExpressionEnds expressions;
  private final Deque<Integer> bodies = new ArrayDeque<>();

  /** Whether {@code this} is an instance of the enclosing class. */
  private boolean inInstance;

  ScriptValues(CodeTokens code, boolean inInstance) {
    super(code, "boolean", "number");
    this.expressions = new ExpressionEnds(code);
    this.inInstance = inInstance;
  }

  /** Returns what to report for the value of a constant or a field. */
  String ofValue(int from, int to, boolean constant) {
    return reported(type(from, to, constant && to - from == 1));
  }

  /** Returns the inferred result of a function, given where it and its body start. */
  String ofFunction(int from, int body, int to) {
    return reported(result(from, body, to));
  }

  private String result(int from, int body, int to) {
    int parameters = from;
    boolean async = false;
    while (parameters < body && code.symbol(parameters) != '(') {
      async |= code.is(parameters, "async");
      if (code.symbol(parameters) == '*') {
        return UNKNOWN;
      }
      parameters = code.skipWithTypeArguments(parameters, body);
    }
    if (parameters >= body || code.symbol(code.skip(parameters)) == ':') {
      return UNKNOWN;
    }
    parameterLists.push(parameters);
    String type = code.symbol(body) == '{' ? returned(body) : type(body, to, false);
    parameterLists.pop();
    // What an async function returns may be a promise already.
    boolean plain = type.matches("void|string|number|boolean");
    return !async ? type : plain ? "Promise<" + type + ">" : UNKNOWN;
  }

  private String returned(int body) {
    int end = code.contentEnd(body);
    List<String> types = new ArrayList<>();
    bodies.push(body);
    boolean ends = end - body < LONGEST_BODY && addReturns(body, types, 0);
    bodies.pop();
    if (types.isEmpty()) {
      // An arrow function that only throws never returns.
      return end - body >= LONGEST_BODY || (ends && code.symbol(body - 1) == '>')
          ? UNKNOWN
          : "void";
    }
    String type = either(types);
    return ends || type.equals("void") ? type : UNKNOWN;
  }

  /** Adds the types of a block's returns, and returns whether its end cannot be reached. */
  private boolean addReturns(int block, List<String> types, int depth) {
    int end = code.contentEnd(block);
    boolean ends = false;
    boolean branchesEnd = true;
    int previous = block;
    for (int at = block + 1; at < end; previous = at, at = code.skip(at)) {
      boolean guarded = code.symbol(previous) == '(' && code.isAny(previous - 1, BEFORE_CONDITION);
      if (code.symbol(at) == '{'
          && (guarded || code.isAny(previous, BEFORE_BLOCK) || code.symbol(previous) == ':')) {
        boolean first =
            code.is(previous, "try")
                || (code.is(previous - 1, "if") && !code.is(previous - 2, "else"));
        if (depth == DEEPEST_BLOCK) {
          types.add(UNKNOWN);
          return false;
        }
        branchesEnd = addReturns(at, types, depth + 1) && (first || branchesEnd);
        ends |=
            branchesEnd
                && (code.is(previous, "else")
                    || code.is(previous, "catch")
                    || code.is(previous - 1, "catch"));
      } else if (code.symbol(at - 1) != '.' && (code.is(at, "return") || code.is(at, "throw"))) {
        ends |= !guarded && !code.is(previous, "else") && code.symbol(previous) != ':';
        if (code.is(at, "return")) {
          int to = code.startsLine(at + 1) ? at + 1 : expressions.end(at + 1, end, false);
          types.add(to == at + 1 ? "void" : type(at + 1, to, false));
        }
      }
    }
    return ends;
  }

  @Override
  protected String literal(int at, boolean exact) {
    String text = code.text(at);
    if (code.kind(at) == Tokens.Kind.NUMBER) {
      return text.endsWith("n") ? "bigint" : exact && text.matches("\\d++") ? text : "number";
    }
    if (text.startsWith("/")) {
      return "RegExp";
    }
    return exact && text.matches("['\"][^'\"\\\\%]*+['\"]") ? text.replace('\'', '"') : "string";
  }

  @Override
  protected @Nullable String local(int word) {
    String name = code.text(word);
    for (int body : bodies) {
      for (int at = body + 1; at < code.contentEnd(body); at++) {
        if (code.isAny(at, DECLARING) && declares(at + 1, name)) {
          boolean simple = code.is(at, "const") && code.is(at + 1, name) && at < word;
          int value = code.symbol(at + 2) == '=' ? at + 3 : -1;
          return simple && value > 0 && isDeclaredOnce(body, name)
              ? type(value, expressions.end(value, code.contentEnd(body), true), false)
              : UNKNOWN;
        }
      }
    }
    return super.local(word);
  }

  private boolean declares(int pattern, String name) {
    for (int at = pattern; at < code.skip(pattern); at++) {
      if (code.is(at, name)) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeclaredOnce(int body, String name) {
    return IntStream.range(body, code.contentEnd(body))
            .filter(at -> code.isAny(at, DECLARING) && declares(at + 1, name))
            .count()
        == 1;
  }

  @Override
  protected String type(int from, int to, boolean exact) {
    int body = from < to ? expressions.functionBody(from, to) : -1;
    return body < 0 ? super.type(from, to, exact) : function(from, body, to);
  }

  private String function(int from, int body, int to) {
    int head = from;
    while (head < body && code.symbol(head) != '<' && code.symbol(head) != '(') {
      head++;
    }
    int end = code.skip(code.symbol(head) == '<' ? code.skipWithTypeArguments(head, body) : head);
    if (head == body || bodies.size() + parameterLists.size() > DEEPEST_BLOCK) {
      return UNKNOWN;
    }
    boolean arrow = code.isPair(body - 2, '=', '>');
    boolean around = inInstance;
    inInstance &= arrow;
    String result =
        code.symbol(end) == ':'
            ? code.text(end + 1, arrow ? body - 2 : body)
            : result(from, body, to);
    inInstance = around;
    return code.text(head, end) + " => " + result;
  }

  @Override
  protected @Nullable Primary primary(int from, int to, boolean exact) {
    if (code.is(from, "this")) {
      return new Primary(inInstance ? "this" : UNKNOWN, from + 1);
    }
    if (code.is(from, "new") && code.isWord(from + 1)) {
      Primary type = path(from + 1, to);
      int open =
          code.symbol(type.end()) == '<' ? code.skipWithTypeArguments(type.end(), to) : type.end();
      if (open >= to || code.symbol(open) != '(') {
        return new Primary(UNKNOWN, to);
      }
      boolean explicit = open > type.end() && !type.type().equals(UNKNOWN);
      return new Primary(
          explicit ? code.text(from + 1, open) : call(type.type(), open, open), code.skip(open));
    }
    if (code.symbol(from) == '{') {
      return new Primary(object(from), code.skip(from));
    }
    if (code.symbol(from) != '[') {
      return null;
    }
    List<String> items = items(from).stream().map(item -> type(item[0], item[1], exact)).toList();
    String element = items.isEmpty() ? UNKNOWN : either(items);
    return new Primary(
        exact
            ? "[" + String.join(", ", items) + "]"
            : element.matches("\\w++") ? element + "[]" : UNKNOWN,
        code.skip(from));
  }

  private String object(int brace) {
    boolean around = inInstance;
    inInstance = false;
    StringJoiner members = new StringJoiner("; ", "{ ", " }").setEmptyValue("{}");
    for (int[] item : items(brace)) {
      int key = item[0];
      while (code.isWord(key) && code.isWord(key + 1) && key + 1 < item[1]) {
        key++;
      }
      String type = UNKNOWN;
      if (code.symbol(key) == '.') {
        // The members of a spread object are unknown here.
        members.add("...%either(" + type(key + 3, item[1], false) + ")");
        continue;
      } else if (code.symbol(key + 1) == ':') {
        type = type(key + 2, item[1], false);
      } else if (key + 1 == item[1]) {
        type = type(key, item[1], false);
      }
      members.add(code.text(key, code.skip(key)) + ": " + type);
    }
    inInstance = around;
    return members.toString();
  }
}
