package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.php.PhpParser.ClassLikeContext;
import dev.plaindoc.languages.php.PhpParser.ConstantContext;
import dev.plaindoc.languages.php.PhpParser.ConstantsContext;
import dev.plaindoc.languages.php.PhpParser.EnumCaseContext;
import dev.plaindoc.languages.php.PhpParser.FunctionContext;
import dev.plaindoc.languages.php.PhpParser.MemberContext;
import dev.plaindoc.languages.php.PhpParser.ModifiersContext;
import dev.plaindoc.languages.php.PhpParser.NamespaceContext;
import dev.plaindoc.languages.php.PhpParser.ParameterContext;
import dev.plaindoc.languages.php.PhpParser.PropertiesContext;
import dev.plaindoc.languages.php.PhpParser.PropertyContext;
import dev.plaindoc.languages.php.PhpParser.StatementContext;
import dev.plaindoc.languages.php.PhpScanner.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one PHP file. */
final class PhpOutliner extends Outliner<PhpParser> {
  private static final WordSet BRANCHES = new WordSet("if else elseif");

  /** Attributes that matter only to the compiler, and are left out of prototypes. */
  private static final WordSet UNSHOWN = new WordSet("Override ReturnTypeWillChange");

  private final TerminalScanner statements = new PhpScanner(code, Content.STATEMENTS);
  private final TerminalScanner members = new PhpScanner(code, Content.MEMBERS);
  private List<String> namespace = List.of();
  private int namespaceStart;
  private @Nullable Boolean returnsValue;

  private PhpOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, PhpParser::new, PhpScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new PhpOutliner(tokens, sink).file();
  }

  private void file() {
    read(0, code.count(), statements, parser::statement, this::statement);
    enter(List.of(), code.tokens().source().length());
  }

  private void statement(StatementContext statement) {
    if (statement.USE_LIST() != null) {
      Token list = statement.USE_LIST().getSymbol();
      imports(List.of(), from(list), to(list));
    } else if (statement.classLike() != null) {
      classLike(statement, statement.classLike());
    } else if (statement.function() != null) {
      function(statement, statement.modifiers(), statement.function(), namespace);
    } else if (statement.constants() != null) {
      constants(statement, statement.modifiers(), statement.constants(), namespace);
    } else if (statement.namespace() != null) {
      namespace(statement.namespace());
    } else if (statement.STATEMENT() != null) {
      plainStatement(statement);
    }
  }

  private void namespace(NamespaceContext line) {
    Token last = line.body == null ? line.stop : line.body;
    enter(line.name == null ? List.of() : segments(line.name), code.end(from(last)));
    if (line.body != null) {
      readInside(from(line.body), statements, parser::statement, this::statement);
      enter(List.of(), code.end(to(line) - 1));
    }
  }

  /** Ends the current namespace at an offset, and starts another there. */
  private void enter(List<String> next, int offset) {
    if (!namespace.isEmpty()) {
      sink.scope(namespace, Math.min(namespaceStart, offset), offset);
    }
    namespace = next;
    namespaceStart = offset;
  }

  private void imports(List<String> prefix, int from, int to) {
    for (int item = from; item < to; ) {
      int end = code.find(',', item, to);
      int group = code.find('{', item, end);
      boolean kind = code.is(item, "function") || code.is(item, "const");
      List<String> words = code.words(kind ? item + 1 : item, group);
      int size = words.size();
      if (group < end && prefix.isEmpty() && size > 0) {
        imports(words, group + 1, Math.min(end, code.contentEnd(group)));
      } else if (size > 2 && words.get(size - 2).equalsIgnoreCase("as")) {
        sink.importAs(last(words), plus(prefix, words.subList(0, size - 2)));
      } else if (size > 0) {
        sink.importAs(last(words), plus(prefix, words));
      }
      item = end + 1;
    }
  }

  /** Finds what a statement declares in passing: in a branch, by a call, or by an assignment. */
  private void plainStatement(StatementContext statement) {
    int first = from(statement);
    int call = code.symbol(first) == '\\' ? first + 1 : first;
    int block = code.find('{', first, to(statement));
    if (code.isAny(first, BRANCHES) && block < to(statement)) {
      readInside(block, statements, parser::statement, this::statement);
    } else if (code.is(call, "define") && code.kind(call + 2) == Tokens.Kind.STRING) {
      String name = code.text(call + 2).replaceAll("^['\"]|['\"]$", "");
      if (code.symbol(call + 3) == ',' && name.matches("\\w+")) {
        int end = code.skip(call + 1);
        declare(
            declaration("Constant", name, call + 2, List.of(), statement),
            statement.modifiers(),
            end - call > 20 ? "define(" + code.text(call + 2) + ", ...)" : prototype(call, end));
      }
    } else if (code.symbol(first + 1) == '='
        && code.text(first).startsWith("$")
        && code.hasDocumentationAbove(first)
        && !isAboutType(first)) {
      declare(
          declaration("Variable", first, List.of(), statement).excludedFromApi(returnsValue()),
          statement.modifiers(),
          code.text(first));
    }
  }

  /** A file that returns a value is included for that, and its variables only serve to make it. */
  private boolean returnsValue() {
    if (returnsValue == null) {
      returnsValue =
          IntStream.iterate(0, at -> at < code.count(), code::skip)
              .anyMatch(at -> code.is(at, "return"));
    }
    return returnsValue;
  }

  /** A comment of one line with {@code @var} is a hint for editors. */
  private boolean isAboutType(int at) {
    return code.tokens().text(code.token(at) - 1).startsWith("/** @var");
  }

  private void classLike(StatementContext statement, ClassLikeContext type) {
    List<String> symbol = plus(namespace, type.name.getText());
    List<String> parents = new ArrayList<>();
    type.parents.forEach(parent -> parents.add(parent.getText()));
    readInside(from(type.body), members, parser::member, inner -> member(inner, symbol, parents));
    int comment = code.token(from(statement)) - 1;
    if (code.hasCommentAbove(from(statement)) && code.tokens().text(comment).startsWith("/**")) {
      MagicMembers.in(code.tokens(), comment, symbol).forEach(sink::declare);
    }
    String topicType =
        switch (type.kind.getText().toLowerCase(Locale.ROOT)) {
          case "interface" -> "Interface";
          case "enum" -> "Enumeration";
          default -> "Class";
        };
    declare(
        declaration(topicType, from(type.name), namespace, statement).parents(parents),
        statement.modifiers(),
        prototype(from(type), from(type.body)));
  }

  private void member(MemberContext member, List<String> owner, List<String> parents) {
    ParserRuleContext found = member.getRuleContext(ParserRuleContext.class, 1);
    if (found instanceof FunctionContext function) {
      function(member, member.modifiers(), function, owner);
    } else if (found instanceof PropertiesContext properties) {
      String type =
          properties.type() == null ? "" : prototype(from(properties), to(properties.type())) + " ";
      for (PropertyContext property : properties.property()) {
        declare(
            declaration("Property", from(property), owner, member),
            member.modifiers(),
            type + property.name.getText() + value(property.VALUE()));
      }
    } else if (found instanceof ConstantsContext constants) {
      constants(member, member.modifiers(), constants, owner);
    } else if (found instanceof EnumCaseContext item) {
      declare(
          declaration("Constant", from(item.name), owner, member),
          member.modifiers(),
          "case " + item.name.getText() + value(item.VALUE()));
    } else if (member.traitUse() != null) {
      member.traitUse().traits.forEach(trait -> parents.add(trait.getText()));
    }
  }

  private void function(
      ParserRuleContext whole,
      ModifiersContext modifiers,
      FunctionContext function,
      List<String> owner) {
    declare(
        declaration("Function", from(function.name), owner, whole),
        modifiers,
        prototype(from(function), from(function.stop)));
    if (function.name.getText().equalsIgnoreCase("__construct")) {
      readInside(
          from(function.parameters), members, parser::parameter, item -> promote(item, owner));
    }
  }

  /** A constructor's parameter with a modifier is a property too. */
  private void promote(ParameterContext parameter, List<String> owner) {
    if (!parameter.modifiers().words.isEmpty()) {
      int first = parameter.type() == null ? from(parameter.name) : from(parameter.type());
      declare(
          declaration("Property", from(parameter.name), owner, parameter),
          parameter.modifiers(),
          prototype(first, to(parameter.name)));
    }
  }

  private void constants(
      ParserRuleContext whole,
      ModifiersContext modifiers,
      ConstantsContext constants,
      List<String> owner) {
    String head = prototype(from(constants), from(constants.constant(0))) + " ";
    for (ConstantContext constant : constants.constant()) {
      declare(
          declaration("Constant", from(constant), owner, whole),
          modifiers,
          head + constant.name.getText() + value(constant.VALUE()));
    }
  }

  private String value(@Nullable TerminalNode value) {
    return value == null ? "" : shortValue(value.getSymbol());
  }

  private void declare(Declaration.Builder declaration, ModifiersContext modifiers, String rest) {
    StringBuilder prototype = new StringBuilder();
    declaration.visibility(Visibility.PUBLIC);
    for (Token attribute : modifiers.attributes) {
      int name = from(attribute) + (code.symbol(from(attribute) + 2) == '\\' ? 3 : 2);
      if (code.is(name, "Deprecated")) {
        declaration.modifier(Modifier.DEPRECATED);
      }
      if (!code.isAny(name, UNSHOWN)) {
        prototype.append(shortAttribute(attribute)).append(' ');
      }
    }
    for (Token modifier : modifiers.words) {
      String word = modifier.getText().toLowerCase(Locale.ROOT);
      prototype.append(word).append(' ');
      ModifierWords.apply(word, declaration);
    }
    sink.declare(declaration.prototype(prototype.append(rest).toString()).build());
  }

  private String shortAttribute(Token attribute) {
    int arguments = code.find('(', from(attribute) + 2, to(attribute));
    return shortValue(attribute).isEmpty() && arguments < to(attribute)
        ? prototype(from(attribute), arguments) + "(...)]"
        : prototype(from(attribute), to(attribute));
  }

  private List<String> segments(Token name) {
    return List.copyOf(code.words(from(name), to(name)));
  }
}
