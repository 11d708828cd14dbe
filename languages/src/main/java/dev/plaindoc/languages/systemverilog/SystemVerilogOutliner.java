package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.cpp.MacroOutliner;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.ContainerContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.DeclaratorContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.ImportItemContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.ImportLineContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.MemberContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.NamedBlockContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.PartsContext;
import dev.plaindoc.languages.systemverilog.SystemVerilogParser.RoutineContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reports the declarations of one SystemVerilog file. */
final class SystemVerilogOutliner extends Outliner<SystemVerilogParser> {
  private static final WordSet CONSTANTS = new WordSet("parameter localparam specparam const");
  private static final WordSet FORWARD = new WordSet("class interface enum struct union");

  private static final WordSet DIRECTIONS = new WordSet("input output inout");

  /** The ports that a body has declared, which it may declare again to give them a type. */
  private final Set<List<String>> ports = new HashSet<>();

  /** The extern prototypes, which wait for their bodies. */
  private final List<Declaration> prototypes = new ArrayList<>();

  /** Where the names of the bodies outside their classes stand, by symbol. */
  private final Map<List<String>, Integer> bodies = new HashMap<>();

  private SystemVerilogOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, SystemVerilogParser::new, SystemVerilogScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    SystemVerilogOutliner outliner = new SystemVerilogOutliner(tokens, sink);
    outliner.members(0, outliner.code.count(), List.of());
    outliner.declarePrototypes();
    MacroOutliner.declare(outliner.code, sink);
  }

  /** A prototype keeps its place and its comment, but links to the source lead to its body. */
  private void declarePrototypes() {
    for (Declaration prototype : prototypes) {
      Integer body = bodies.get(plus(prototype.scope(), prototype.name()));
      sink.declare(body == null ? prototype : prototype.toBuilder().nameStart(body).build());
    }
  }

  private void members(int from, int to, List<String> scope) {
    read(from, to, new SystemVerilogScanner(code), parser::member, member -> member(member, scope));
  }

  private void member(MemberContext member, List<String> scope) {
    if (member.routine() != null) {
      RoutineContext routine = member.routine();
      named(
          "Function",
          member,
          routine.parts(),
          prototype(start(member), from(routine.semicolon)),
          scope);
    } else if (member.container() != null) {
      container(member, member.container(), scope);
    } else if (member.variables() != null) {
      variables(member, member.variables().declarator(), scope);
    } else if (member.importLine() != null) {
      importLine(member.importLine());
    } else if (member.namedBlock() != null) {
      NamedBlockContext block = member.namedBlock();
      String type =
          switch (block.kind.getText()) {
            case "let" -> "Function";
            case "covergroup", "modport", "clocking" -> "Type";
            default -> "Property";
          };
      String head = prototype(start(member), to(block.kind)) + " ";
      for (PartsContext parts :
          code.is(from(block), "modport") ? block.parts() : List.of(block.parts(0))) {
        named(type, member, parts, head + prototype(from(parts), to(parts)), scope);
      }
    }
  }

  private void importLine(ImportLineContext line) {
    for (ImportItemContext item : line.importItem()) {
      List<String> symbol = words(item);
      if (item.all != null) {
        sink.importAll(symbol);
      } else if (!symbol.isEmpty()) {
        sink.importAs(last(symbol), symbol);
      }
    }
  }

  private void container(MemberContext member, ContainerContext container, List<String> scope) {
    List<String> parents = new ArrayList<>();
    for (PartsContext parent : container.parents) {
      parents.add(String.join("::", words(parent)));
    }
    boolean isInterface =
        code.is(from(container), "interface") || code.is(from(container) - 1, "interface");
    String name = container.name.getText();
    Declaration.Builder declaration =
        declaration(isInterface ? "Interface" : "Class", name, from(container.name), scope, member);
    if (code.is(from(member), "virtual")) {
      declaration.modifier(Modifier.ABSTRACT);
    }
    declare(
        declaration.parents(parents), member, prototype(start(member), from(container.semicolon)));
    container.importLine().forEach(this::importLine);
    int lists =
        container.parents.isEmpty() ? from(container.semicolon) : from(container.parents.get(0));
    new PortOutliner(code, sink).declare(to(container.name), lists, plus(scope, name));
    if (container.block() != null) {
      members(from(container.block().body), to(container.block().body), plus(scope, name));
    }
  }

  /** Declares what is named by the last word before any arguments, perhaps outside its class. */
  private void named(
      String type, MemberContext member, PartsContext parts, String prototype, List<String> scope) {
    int name = -1;
    for (int at = from(parts);
        at < to(parts) && code.symbol(at) != '@' && !code.is(at, "with");
        at = code.skip(at)) {
      if (code.symbol(at) == '('
          && code.symbol(at - 1) != '#'
          && code.symbol(at - 2) != '`'
          && !code.is(at - 1, "type")) {
        break;
      }
      name = code.isWord(at) ? at : name;
    }
    if (name < 0) {
      return;
    }
    List<String> owners = new ArrayList<>();
    for (int at = name; code.isPair(at - 2, ':', ':') && code.isWord(at - 3); at -= 3) {
      owners.add(0, code.text(at - 3));
    }
    if (!owners.isEmpty()) {
      bodies.putIfAbsent(plus(plus(scope, owners), code.text(name)), code.start(name));
    }
    declare(
        declaration(type, name, plus(scope, owners), member).secondary(!owners.isEmpty()),
        member,
        prototype);
  }

  private void variables(
      MemberContext member, List<DeclaratorContext> declarators, List<String> scope) {
    DeclaratorContext first = declarators.get(0);
    List<Token> firstWords = last(first.parts()).words;
    boolean typedef = code.is(from(first), "typedef");
    if (firstWords.isEmpty() || code.symbol(to(last(first.parts())) - 1) == ')') {
      return;
    }
    int firstName = from(last(firstWords));
    if (firstName == from(member)
        || (typedef && (firstName == from(first) + 1 || code.isAny(firstName - 1, FORWARD)))) {
      return;
    }
    boolean isEnum = first.body != null && words(first.parts(0)).contains("enum");
    String type =
        typedef
            ? (isEnum ? "Enumeration" : first.body != null ? "Class" : "Type")
            : code.isAny(from(first), CONSTANTS) || code.isAny(from(member), CONSTANTS)
                ? "Constant"
                : "Variable";
    String head =
        prototype(start(member), first.body == null ? firstName : from(first.body))
            + (first.body == null ? "" : " { ... }");
    for (DeclaratorContext declarator : declarators) {
      PartsContext parts = last(declarator.parts());
      if (!parts.words.isEmpty()) {
        int name = from(last(parts.words));
        String value = type.equals("Constant") ? shortValue(declarator.value) : "";
        List<String> symbol = plus(scope, code.text(name));
        boolean repeats =
            code.isAny(from(first), DIRECTIONS) ? !ports.add(symbol) : ports.contains(symbol);
        declare(
            declaration(type, name, scope, member).secondary(repeats),
            member,
            head + " " + prototype(name, to(parts)) + value);
      }
    }
    if (isEnum) {
      enumerators(from(first.body), scope);
    } else if (first.body != null) {
      members(
          from(first.body) + 1,
          code.contentEnd(from(first.body)),
          plus(scope, code.text(firstName)));
    }
  }

  private void enumerators(int body, List<String> scope) {
    withoutWarnings(
        () ->
            readInside(
                body,
                new SystemVerilogScanner(code),
                parser::enumerator,
                value -> {
                  if (value.name != null) {
                    sink.declare(
                        declaration("Constant", from(value), scope, value)
                            .prototype(value.name.getText() + shortValue(value.value))
                            .visibility(Visibility.PUBLIC)
                            .build());
                  }
                }));
  }

  /** Returns where a prototype starts, which is after an attribute such as {@code (* keep *)}. */
  private int start(MemberContext member) {
    return code.symbol(from(member)) == '(' ? code.skip(from(member)) : from(member);
  }

  private void declare(Declaration.Builder declaration, MemberContext member, String prototype) {
    declaration.prototype(prototype).visibility(Visibility.PUBLIC);
    for (Token qualifier : member.qualifiers) {
      String word = qualifier.getText();
      ModifierWords.apply(
          word.equals("local") ? "private" : word.equals("pure") ? "abstract" : word, declaration);
    }
    if (code.is(from(member), "extern")) {
      prototypes.add(declaration.build());
    } else {
      sink.declare(declaration.build());
    }
  }
}
