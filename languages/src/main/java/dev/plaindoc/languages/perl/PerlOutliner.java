package dev.plaindoc.languages.perl;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.languages.perl.PerlParser.AttributeContext;
import dev.plaindoc.languages.perl.PerlParser.ConstantsContext;
import dev.plaindoc.languages.perl.PerlParser.PackageStatementContext;
import dev.plaindoc.languages.perl.PerlParser.StatementContext;
import dev.plaindoc.languages.perl.PerlParser.SubroutineContext;
import dev.plaindoc.languages.perl.PerlParser.VariablesContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one Perl file. */
final class PerlOutliner extends Outliner<PerlParser> {
  /** A package, which is declared once all of its parents are known. */
  private record Namespace(Declaration.Builder declaration, Set<String> parents) {}

  /** A file or a block. A package statement holds until the next one, or the block's end. */
  private static final class Block {
    final int end;

    /** In a sub or a statement, only named subs and packages are seen from outside. */
    final boolean nested;

    List<String> symbol;
    int symbolStart = -1;

    Block(List<String> symbol, int end, boolean nested) {
      this.symbol = symbol;
      this.end = end;
      this.nested = nested;
    }
  }

  private final PerlScanner scanner = new PerlScanner(code);
  private final Map<List<String>, Namespace> packages = new LinkedHashMap<>();
  private final Set<List<String>> variables = new HashSet<>();
  private final PerlModules modules = new PerlModules(code);
  private final BitSet definitions = new BitSet();

  private PerlOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, PerlParser::new, PerlScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    PerlOutliner outliner = new PerlOutliner(tokens, sink);
    outliner.file();
    outliner.modules.report(path, sink);
  }

  private void file() {
    for (int at = 0; at < code.count(); at++) {
      if (code.kind(at) == Tokens.Kind.KEYWORD
          && (code.is(at, "sub") || code.is(at, "package"))
          && scanner.startsDefinition(at)) {
        definitions.set(at);
      }
    }
    statements(0, new Block(List.of(), code.count(), false));
    for (Namespace namespace : packages.values()) {
      sink.declare(namespace.declaration.parents(List.copyOf(namespace.parents)).build());
    }
  }

  private void statements(int from, Block block) {
    read(from, block.end, scanner, parser::statement, statement -> statement(statement, block));
    closePackage(block, block.end);
  }

  private void closePackage(Block block, int end) {
    if (block.symbolStart >= 0) {
      modules.enter(block.symbol, block.symbolStart);
      sink.scope(block.symbol, block.symbolStart, code.start(end));
    }
  }

  private void statement(StatementContext statement, Block block) {
    if (statement.subroutine() != null) {
      subroutine(statement.subroutine(), block);
    } else if (statement.packageStatement() != null) {
      packageStatement(statement.packageStatement(), block);
    } else if (statement.block != null) {
      statements(
          from(statement) + 1,
          new Block(block.symbol, code.contentEnd(from(statement)), block.nested));
    } else if (statement.inheritance() != null) {
      inherit(statement.inheritance().names, block);
    } else if (statement.other != null || block.nested) {
      nestedDefinitions(from(statement), to(statement), block);
    } else if (statement.variables() != null) {
      variables(statement.variables(), block);
    } else if (statement.constants() != null && statement.constants().names != null) {
      constants(statement.constants(), block);
    } else if (statement.attribute() != null) {
      attribute(statement.attribute(), block);
    }
  }

  private void nestedDefinitions(int from, int to, Block around) {
    int next = definitions.nextSetBit(from);
    for (int at = from; at < to && next >= 0 && next < to; at = code.skip(at)) {
      if (code.skip(at) > next && at < next) {
        int bracket = at;
        withoutWarnings(
            () ->
                statements(bracket + 1, new Block(around.symbol, code.contentEnd(bracket), true)));
        next = definitions.nextSetBit(code.skip(at));
      }
    }
  }

  private void packageStatement(PackageStatementContext statement, Block around) {
    List<String> symbol = symbol(statement.name);
    Block block =
        statement.body == null
            ? around
            : new Block(symbol, code.contentEnd(from(statement.body)), false);
    closePackage(block, from(statement));
    block.symbol = symbol;
    block.symbolStart = code.start(to(statement.name));
    if (!symbol.isEmpty() && !packages.containsKey(symbol)) {
      String name = String.join("::", symbol);
      Declaration.Builder declaration =
          declaration("Class", last(symbol), to(statement.name) - 1, outer(symbol), statement);
      packages.put(
          symbol,
          new Namespace(
              declaration.title(name).visibility(Visibility.PUBLIC), new LinkedHashSet<>()));
    }
    Token attributes = statement.attributes;
    if (attributes != null
        && code.is(from(attributes) + 1, "isa")
        && packages.containsKey(symbol)) {
      int parent = from(attributes) + 3;
      requireNonNull(packages.get(symbol)).parents.add(code.text(parent, scanner.nameEnd(parent)));
    }
    if (statement.body != null) {
      statements(from(statement.body) + 1, block);
    }
  }

  private List<String> symbol(Token name) {
    List<String> segments = new ArrayList<>();
    for (int at = from(name); at < to(name); at++) {
      if (code.symbol(at) == 0 && !(segments.isEmpty() && code.is(at, "main"))) {
        segments.add(code.text(at));
      }
    }
    return List.copyOf(segments);
  }

  private void subroutine(SubroutineContext sub, Block block) {
    int name = to(sub.name) - 1;
    List<String> written = symbol(sub.name);
    List<String> scope =
        name == from(sub.name) || written.isEmpty() ? block.symbol : outer(written);
    if (code.is(name, "new")) {
      modules.markClass(scope);
    }
    // A forward declaration only matters to the compiler, unless someone wrote about it.
    if (sub.body != null || code.hasCommentAbove(from(sub))) {
      int end = sub.body == null ? from(sub.end()) : from(sub.body);
      boolean hidden =
          code.text(name).startsWith("_") || (sub.lexical != null && !code.is(from(sub), "our"));
      sink.declare(
          declaration("Function", name, scope, sub)
              .prototype(prototype(from(sub), end) + commentedParameters(name))
              .visibility(hidden ? Visibility.PRIVATE : Visibility.PUBLIC)
              .build());
    }
    if (sub.body != null) {
      nestedDefinitions(from(sub.body), to(sub.body), block);
    }
  }

  /** Natural Docs lets a comment stand in for a signature: {@code sub add #(left, right)}. */
  private String commentedParameters(int name) {
    int comment = code.token(name) + 1;
    String text = comment < code.token(name + 1) ? code.tokens().text(comment).strip() : "";
    boolean sameLine =
        !text.isEmpty() && code.tokens().line(comment) == code.tokens().line(comment - 1);
    return sameLine && text.substring(1).strip().startsWith("(") && text.endsWith(")")
        ? " " + text
        : "";
  }

  private void inherit(@Nullable Token names, Block block) {
    Namespace namespace = packages.get(block.symbol);
    if (namespace != null && names != null) {
      for (int at = from(names); at < to(names); at++) {
        int end = scanner.nameEnd(at);
        if (end > at + 1 && "$@".indexOf(code.symbol(at - 1)) < 0) {
          namespace.parents.add(code.text(at, end));
        }
        namespace.parents.addAll(quotedNames(at));
        at = Math.max(at, end - 1);
      }
    }
  }

  /** Returns the names in a string or a {@code qw} list, without options such as -norequire. */
  private List<String> quotedNames(int at) {
    List<String> names = new ArrayList<>();
    String text = code.kind(at) == Tokens.Kind.STRING ? code.text(at) : "";
    String content =
        text.substring(
                text.startsWith("qw") || text.startsWith("qq") ? 2 : text.startsWith("q") ? 1 : 0)
            .strip();
    StringTokenizer words =
        new StringTokenizer(content.length() < 2 ? "" : content.substring(1, content.length() - 1));
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (Quotes.isInWord(word.charAt(0))) {
        names.add(word);
      }
    }
    return names;
  }

  private void variables(VariablesContext statement, Block block) {
    int keyword = from(statement.names) - 1;
    boolean constant = keyword > from(statement) && statement.NAME() == null;
    for (int at = from(statement.names); at < to(statement.names); at++) {
      int end = scanner.variableEnd(at);
      String name = code.text(at, end);
      if (name.equals("@ISA")) {
        inherit(statement.value, block);
      } else if (end > at && variables.add(plus(block.symbol, name))) {
        sink.declare(
            declaration(constant ? "Constant" : "Variable", name, at, block.symbol, statement)
                .prototype(code.text(from(statement), keyword + 1) + " " + name)
                .excludedFromApi(name.startsWith("EXPORT", 1) || name.equals("$VERSION"))
                .visibility(code.is(keyword, "our") ? Visibility.PUBLIC : Visibility.PRIVATE)
                .build());
      }
    }
  }

  private void constants(ConstantsContext statement, Block block) {
    int first = from(statement.names);
    if (code.symbol(first) != '{') {
      constant(first, from(statement), to(statement.names), block);
      return;
    }
    int end = code.contentEnd(first);
    for (int at = first + 1; at < end; at = code.find(',', at, end) + 1) {
      if (code.isPair(at + 1, '=', '>')) {
        constant(
            at,
            at == first + 1 && !code.hasCommentAbove(at) ? from(statement) : at,
            code.find(',', at, end),
            block);
      }
    }
  }

  private void constant(int name, int from, int to, Block block) {
    for (String text : code.isWord(name) ? List.of(code.text(name)) : quotedNames(name)) {
      sink.declare(
          Declaration.builder("Constant", text, code.start(name))
              .scope(block.symbol)
              .span(code.start(from), code.end(to - 1))
              .prototype("use constant " + text)
              .visibility(text.startsWith("_") ? Visibility.PRIVATE : Visibility.PUBLIC)
              .build());
    }
  }

  /** Declares the attributes of Moose and its relatives: {@code has size => (...)}. */
  private void attribute(AttributeContext statement, Block block) {
    int first = from(statement.names);
    int name = code.symbol(first) == 0 ? first : first + 1;
    for (String text : code.isWord(name) ? List.of(code.text(name)) : quotedNames(name)) {
      sink.declare(
          declaration("Property", text, name, block.symbol, statement)
              .prototype("has " + text)
              .visibility(text.startsWith("_") ? Visibility.PRIVATE : Visibility.PUBLIC)
              .build());
    }
  }
}
