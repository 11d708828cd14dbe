package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.languages.go.GoParser.DeclarationContext;
import dev.plaindoc.languages.go.GoParser.FieldLineContext;
import dev.plaindoc.languages.go.GoParser.FunctionContext;
import dev.plaindoc.languages.go.GoParser.ImportSpecificationContext;
import dev.plaindoc.languages.go.GoParser.TypeSpecificationContext;
import dev.plaindoc.languages.go.GoParser.ValueSpecificationContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one Go file. */
final class GoOutliner extends Outliner<GoParser> {
  private final TerminalScanner values = new GoScanner(code, true);
  private final TerminalScanner types = new GoScanner(code, false);
  private final String path;
  private List<String> home = List.of();
  private Map<String, String> examples = Map.of();

  /** The comment above the current group, until the first name in it has taken that; or -1. */
  private int groupComment = -1;

  /** The type of the last value in the current group, which a constant with no value repeats. */
  private String groupType = "";

  private GoOutliner(String path, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, GoParser::new, GoScanner.TERMINALS);
    this.path = path;
  }

  static void parse(
      String path, Tokens tokens, DeclarationParser.Sink sink, ExampleFunctions examples) {
    GoOutliner outliner = new GoOutliner(path, tokens, sink);
    sink.directory()
        .filter(any -> !GoPackage.isTest(path))
        .ifPresent(folder -> outliner.examples = examples.in(folder));
    outliner.read(
        0,
        outliner.code.count(),
        outliner.values,
        outliner.parser::declaration,
        outliner::topLevel);
  }

  private void topLevel(DeclarationContext line) {
    int keyword = from(line);
    groupComment = -1;
    groupType = "";
    if (line.function() != null) {
      function(line.function());
    } else if (line.packageName != null) {
      packageClause(line);
    } else if (line.group == null) {
      importSpecification(line.importSpecification());
      values(line.valueSpecification(), keyword, keyword);
      type(line.typeSpecification(), keyword);
    } else if (code.is(keyword, "import")) {
      readInside(
          from(line.group),
          types,
          parser::importLine,
          item -> importSpecification(item.importSpecification()));
    } else if (code.is(keyword, "type")) {
      readInside(
          from(line.group),
          types,
          parser::typeLine,
          item -> {
            groupComment = commentAboveGroup(item, keyword);
            type(item.typeSpecification(), from(item));
          });
    } else {
      readInside(
          from(line.group),
          values,
          parser::valueLine,
          item -> {
            groupComment = commentAboveGroup(item, keyword);
            values(item.valueSpecification(), keyword, from(item));
          });
    }
  }

  private int commentAboveGroup(ParserRuleContext item, int keyword) {
    boolean first = from(item) == keyword + 2;
    return !first ? groupComment : code.hasCommentAbove(keyword) ? code.token(keyword) - 1 : -1;
  }

  private void packageClause(DeclarationContext line) {
    home = List.of(line.packageName.getText());
    sink.module(GoPackage.of(path, home.get(0), code.tokens().source(), sink.directory()));
    sink.scope(home, code.end(from(line.packageName)), code.tokens().source().length());
    Tokens tokens = code.tokens();
    int clause = code.token(from(line));
    int first = clause;
    while (first > 0
        && tokens.isComment(first - 1)
        && tokens.start(first) - tokens.end(first - 1) == 1) {
      first--;
    }
    String comment = first < clause ? tokens.text(first) : "";
    if (!comment.isEmpty()
        && !comment.startsWith("//go:")
        && !comment.contains("Copyright")
        && !comment.contains("Code generated")) {
      sink.declare(
          declaration("File", from(line.packageName), List.of(), line)
              .prototype("package " + home.get(0))
              .documentation(examples.getOrDefault("", ""))
              .visibility(Visibility.PUBLIC)
              .build());
    }
  }

  private void importSpecification(@Nullable ImportSpecificationContext specification) {
    if (specification == null) {
      return;
    }
    String quoted = specification.path.getText();
    List<String> target = List.of(quoted.substring(1, Math.max(1, quoted.length() - 1)));
    String alias =
        specification.alias == null
            ? GoPackage.nameOf(target.get(0))
            : specification.alias.getText();
    if (alias.equals(".")) {
      sink.importAll(target);
    } else if (!alias.equals("_")) {
      sink.importAs(alias, target);
    }
  }

  private void function(FunctionContext function) {
    List<String> scope = home;
    if (function.receiver != null) {
      List<String> words = code.words(from(function.receiver) + 1, to(function.receiver) - 1);
      scope = words.isEmpty() ? home : plus(home, last(words));
    }
    int end = function.body == null ? to(function) : from(function.body);
    declare(
        "Function",
        from(function.name),
        scope,
        from(function),
        to(function),
        prototype(from(function), end),
        List.of());
  }

  private void values(@Nullable ValueSpecificationContext specification, int keyword, int start) {
    if (specification == null) {
      return;
    }
    boolean constant = code.is(keyword, "const");
    String type =
        specification.type() == null
            ? ""
            : " " + typeText(from(specification.type()), to(specification.type()));
    if (constant && specification.value == null && type.isEmpty()) {
      type = groupType;
    }
    groupType = type;
    boolean single =
        specification.names.size() == 1
            && specification.value != null
            && code.symbol(to(specification) - 1) != '}';
    String value = single ? shortValue(specification.value) : "";
    for (Token name : specification.names) {
      String prototype =
          code.text(keyword) + " " + name.getText() + type + (value.isEmpty() ? "" : " =" + value);
      declare(
          constant ? "Constant" : "Variable",
          from(name),
          home,
          start,
          to(specification),
          prototype,
          List.of());
    }
  }

  /** Returns a type without the members of the struct or interface that it ends in. */
  private String typeText(int from, int to) {
    int body = code.find('{', from, to);
    return prototype(from, code.skip(body) == to && to > body + 2 ? body : to);
  }

  private void type(@Nullable TypeSpecificationContext specification, int start) {
    if (specification == null) {
      return;
    }
    int name = from(specification);
    int end = to(specification);
    int keyword =
        code.symbol(name + 1) == '[' && code.skip(name + 1) > name + 4
            ? code.skip(name + 1)
            : name + 1;
    boolean composite = code.symbol(keyword + 1) == '{' && code.skip(keyword + 1) == end;
    if (!composite) {
      declare("Type", name, home, start, end, "type " + prototype(name, end), List.of());
      return;
    }
    boolean isInterface = code.is(keyword, "interface");
    List<String> symbol = plus(home, code.text(name));
    List<String> parents = new ArrayList<>();
    readInside(
        keyword + 1, types, parser::fieldLine, line -> field(line, symbol, isInterface, parents));
    declare(
        isInterface ? "Interface" : "Class",
        name,
        home,
        start,
        end,
        "type " + prototype(name, keyword + 1),
        parents);
  }

  private void field(
      FieldLineContext line, List<String> owner, boolean inInterface, List<String> parents) {
    if (line.type() == null) {
      return;
    }
    int first = from(line.type());
    int end = to(line.type());
    int embedded = code.symbol(first) == '*' ? first + 1 : first;
    int embeddedEnd = code.symbol(embedded + 1) == '.' ? embedded + 3 : embedded + 1;
    if (embeddedEnd == end || (code.symbol(embeddedEnd) == '[' && code.skip(embeddedEnd) == end)) {
      if (code.kind(embedded) == Tokens.Kind.WORD || code.is(embedded, "error")) {
        parents.add(code.text(embedded, embeddedEnd));
      }
      if (!inInterface) {
        declare("Variable", embeddedEnd - 1, owner, first, end, prototype(first, end), List.of());
      }
    } else if (inInterface) {
      if (code.symbol(first + 1) == '(' && code.kind(first) == Tokens.Kind.WORD) {
        declare("Function", first, owner, first, end, prototype(first, end), List.of());
      }
    } else if (code.isWord(first)) {
      String type = " " + typeText(first + 1, end);
      for (int name = from(line); name <= first; name += 2) {
        declare(
            "Variable",
            name,
            owner,
            from(line),
            from(line.end()),
            code.text(name) + type,
            List.of());
      }
    }
  }

  private void declare(
      String type,
      int position,
      List<String> scope,
      int from,
      int to,
      String prototype,
      List<String> parents) {
    String name = code.text(position);
    if (!name.equals("_")) {
      boolean takesGroupComment = scope.equals(home);
      int comment = takesGroupComment ? groupComment : -1;
      groupComment = takesGroupComment ? -1 : groupComment;
      sink.declare(
          Declaration.builder(type, name, code.start(position))
              .commentToken(comment)
              .documentation(
                  examples.getOrDefault(scope.equals(home) ? name : last(scope) + "_" + name, ""))
              .excludedFromApi(GoPackage.isTest(path))
              .scope(scope)
              .span(code.start(from), code.end(to - 1))
              .prototype(prototype)
              .parents(parents)
              .visibility(
                  Character.isUpperCase(name.codePointAt(0))
                      ? Visibility.PUBLIC
                      : Visibility.INTERNAL)
              .build());
    }
  }

  @Override
  protected boolean endsMembersAtLines() {
    return true;
  }
}
