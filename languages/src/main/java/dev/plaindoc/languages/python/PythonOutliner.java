package dev.plaindoc.languages.python;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.python.PythonParser.AliasContext;
import dev.plaindoc.languages.python.PythonParser.AssignmentContext;
import dev.plaindoc.languages.python.PythonParser.ClassDefinitionContext;
import dev.plaindoc.languages.python.PythonParser.FunctionContext;
import dev.plaindoc.languages.python.PythonParser.StatementContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one Python file. */
final class PythonOutliner extends Outliner<PythonParser> {
  private static final WordSet PROPERTY_DECORATORS =
      new WordSet("property cached_property abstractproperty setter getter deleter");
  private static final WordSet STATIC_DECORATORS = new WordSet("staticmethod classmethod");
  private static final int LONGEST_ALIAS = 12;

  /**
   * A module or a class.
   *
   * @param names what it has declared so far, since only the first assignment declares
   * @param variableType the topic type of its variables, or empty if they are not wanted
   */
  private record Owner(List<String> symbol, Set<String> names, String variableType) {}

  private final PythonScanner scanner = new PythonScanner(code);
  private final List<String> module;
  private final Imports imports;

  /** The name under which the file is imported. Its symbols start with its path instead. */
  private final List<String> importName;

  private final boolean isPackage;
  private final boolean isStub;
  private final AnnotatedDocs annotated = new AnnotatedDocs(code);

  /** The variables of the open classes that have no comment, which a constructor may yet give. */
  private final Map<List<String>, Declaration.Builder> awaitingComment = new LinkedHashMap<>();

  /** The docstring of each class whose instances can be called, by its symbol. */
  private final Map<List<String>, String> callables = new HashMap<>();

  private PythonOutliner(String path, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, PythonParser::new, PythonScanner.TERMINALS);
    int dot = path.lastIndexOf('.');
    List<String> segments =
        List.of((dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path).split("/", -1));
    isPackage = last(segments).equals("__init__");
    isStub = path.endsWith(".pyi");
    module = isPackage ? outer(segments) : segments;
    List<String> home = ImportPath.packageOf(outer(segments), sink.directory());
    importName = isPackage ? home : plus(home, last(segments));
    imports = new Imports(code, sink, home);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new PythonOutliner(path, tokens, sink).file(path);
  }

  private void file(String path) {
    int docstring = docstring(-1);
    if (code.count() > 0 || docstring >= 0) {
      List<String> symbol = module.isEmpty() ? List.of("__init__") : module;
      int start = docstring < 0 ? 0 : code.tokens().start(docstring);

      sink.declare(
          Declaration.builder("File", last(symbol), start)
              .scope(outer(symbol))
              .title(path)
              .span(0, 0)
              .commentToken(docstring)
              .visibility(Visibility.PUBLIC)
              .build());
    }
    sink.scope(module, 0, code.tokens().source().length());
    Owner file = new Owner(module, new HashSet<>(), "Variable");
    statements(0, code.count(), file);
    SourceModule.Builder result =
        SourceModule.builder("Python", importName).scope(module).exposesImports(true);
    imports.export(result, new ExportList(code, scanner), isPackage, file.names.isEmpty());
    sink.module((ImportPath.isPublic(importName) ? result.publicName(importName) : result).build());
  }

  private void statements(int from, int to, Owner owner) {
    read(from, to, scanner, parser::statement, statement -> statement(statement, owner));
  }

  private void statement(StatementContext statement, Owner owner) {
    if (statement.function() != null) {
      function(statement, statement.function(), owner);
    } else if (statement.classDefinition() != null) {
      type(statement, statement.classDefinition(), owner);
    } else if (statement.assignment() != null) {
      assignment(statement.assignment(), owner);
    } else if (statement.importLine() != null) {
      imports.read(statement.importLine());
    } else if (statement.alias() != null) {
      AliasContext alias = statement.alias();
      declare(
          declaration("Type", from(alias.name), owner.symbol, alias),
          from(alias.name),
          prototype(from(alias), to(alias.value)),
          attributeComment(from(alias), to(alias.value) - 1));
    } else if (statement.compound() != null) {
      Token body = statement.compound().body;
      boolean script = code.is(from(statement) + 1, "__name__") || code.is(from(statement), "with");
      statements(from(body), to(body), script ? new Owner(owner.symbol, owner.names, "") : owner);
    }
  }

  private void function(StatementContext statement, FunctionContext function, Owner owner) {
    boolean property = false;
    for (Token decorator : statement.decorators) {
      property |= code.isAny(to(decorator) - 1, PROPERTY_DECORATORS);
    }
    owner.names.add(function.name.getText());
    definition(
        statement,
        property ? "Property" : "Function",
        function.name,
        function.colon,
        List.of(),
        owner);
    if (function.body != null
        && code.is(from(function.name), "__init__")
        && code.isWord(from(function.parameters) + 1)) {
      attributes(function.body, code.text(from(function.parameters) + 1), owner);
    }
  }

  private void type(StatementContext statement, ClassDefinitionContext type, Owner owner) {
    List<String> parents = new ArrayList<>();
    int end = type.bases == null ? 0 : to(type.bases) - 1;
    for (int at = type.bases == null ? 0 : from(type.bases) + 1;
        at < end;
        at = code.find(',', at, end) + 1) {
      int nameEnd = at + 1;
      while (code.symbol(nameEnd) == '.') {
        nameEnd += 2;
      }
      if (code.isWord(at)
          && nameEnd <= end
          && code.symbol(nameEnd) != '='
          && code.symbol(nameEnd) != '(') {
        parents.add(code.text(at, nameEnd));
      }
    }
    boolean enumeration =
        !parents.isEmpty() && (last(parents).endsWith("Enum") || last(parents).endsWith("Flag"));
    String name = type.name.getText();
    owner.names.add(name);
    definition(
        statement, enumeration ? "Enumeration" : "Class", type.name, type.colon, parents, owner);
    if (type.body != null) {
      Owner self =
          new Owner(
              plus(owner.symbol, name), new HashSet<>(), enumeration ? "Constant" : "Variable");
      statements(from(type.body), to(type.body), self);
      for (List<String> symbol : List.copyOf(awaitingComment.keySet())) {
        if (outer(symbol).equals(self.symbol)) {
          sink.declare(requireNonNull(awaitingComment.remove(symbol)).build());
        }
      }
      int docstring = docstring(to(type.colon) - 1);
      if (docstring >= 0 && self.names.contains("__call__")) {
        callables.put(self.symbol, AnnotatedDocs.content(code.tokens().text(docstring)));
      }
    }
  }

  private void definition(
      StatementContext statement,
      String type,
      Token name,
      Token colon,
      List<String> parents,
      Owner owner) {
    Declaration.Builder declaration =
        declaration(type, from(name), owner.symbol, statement).parents(parents);
    StringBuilder prototype = new StringBuilder();
    int start = from(statement);
    for (Token decorator : statement.decorators) {
      prototype.append(shortAnnotation(decorator)).append(' ');
      start = to(decorator);
      int word = code.find('(', from(decorator), to(decorator)) - 1;
      if (code.isAny(word, STATIC_DECORATORS)) {
        declaration.modifier(Modifier.STATIC);
      } else if (code.text(word).startsWith("abstract")) {
        declaration.modifier(Modifier.ABSTRACT);
      } else if (code.is(word, "deprecated")) {
        declaration.modifier(Modifier.DEPRECATED);
      }
    }
    int docstring = docstring(to(colon) - 1);
    if (docstring >= 0) {
      declaration.span(
          code.start(from(statement)),
          Math.max(code.end(to(statement) - 1), code.tokens().end(docstring)));
    }
    List<AnnotatedDocs.Entry> parameters = annotated.in(from(name), from(colon));
    declaration.documentation(AnnotatedDocs.section(parameters));
    declare(
        declaration, from(name), prototype + without(parameters, start, from(colon)), docstring);
  }

  /** Returns a range as a prototype, with the bare type in place of each of some annotations. */
  private String without(List<AnnotatedDocs.Entry> annotations, int from, int to) {
    StringBuilder text = new StringBuilder();
    int at = from;
    for (AnnotatedDocs.Entry each : annotations) {
      text.append(prototype(at, each.start()))
          .append(' ')
          .append(prototype(each.start() + 2, each.typeEnd()));
      text.append(code.symbol(each.end()) == '=' ? " " : "");
      at = each.end();
    }
    return at < to ? text + prototype(at, to) : text.toString();
  }

  private void assignment(AssignmentContext assignment, Owner owner) {
    int end = from(assignment.end());
    List<Token> targets = new ArrayList<>(assignment.targets);
    targets.addAll(assignment.chained);
    for (Token target : targets) {
      int position = to(target) - 1;
      String name = code.text(position);
      if (owner.variableType.isEmpty()
          || (name.equals("_")
              && !(assignment.type != null && code.is(to(assignment.type) - 1, "KW_ONLY")))
          || isProtocolName(name)
          || !owner.names.add(name)) {
        continue;
      }
      boolean constant = name.equals(name.toUpperCase(Locale.ROOT)) && name.length() > 1;
      String value = assignment.targets.size() > 1 ? "" : shortValue(assignment.value);
      int comment = attributeComment(from(assignment), end - 1);
      boolean reexport = comment < 0 && owner.symbol.equals(module) && isImport(name, assignment);
      int headEnd = assignment.type == null ? to(target) : to(assignment.type);
      List<AnnotatedDocs.Entry> stated = annotated.in(position, headEnd);
      String head = assignment.type == null ? name : without(stated, from(target), headEnd).strip();
      Declaration.Builder variable =
          described(
              declaration(
                  constant ? "Constant" : owner.variableType, position, owner.symbol, assignment),
              position,
              value.isEmpty() ? head : head + " =" + value,
              comment);
      if (comment < 0) {
        variable.documentation(
            stated.isEmpty() ? ofCallable(assignment.value) : stated.get(0).text());
      }
      if (comment < 0 && !owner.symbol.equals(module)) {
        awaitingComment.put(plus(owner.symbol, name), variable);
      } else {
        sink.declare(variable.excludedFromApi(reexport).build());
      }
    }
  }

  /** Reads {@code Name = module.Name} as the import that it stands for, if it is one. */
  private boolean isImport(String name, AssignmentContext assignment) {
    Token value = assignment.value;
    return value != null
        && assignment.type == null
        && to(value) - from(value) <= LONGEST_ALIAS
        && code.text(from(value), to(value)).matches("=? ?[\\w.]+\\." + Pattern.quote(name))
        && imports.alias(name, code.words(from(value), to(value)));
  }

  /** Returns the docstring of a callable class, if a value is an instance of one. */
  private String ofCallable(@Nullable Token value) {
    int at = value == null ? 0 : from(value) + (code.symbol(from(value)) == '=' ? 1 : 0);
    return (value != null
            && code.isWord(at)
            && code.symbol(at + 1) == '('
            && code.skip(at + 1) == to(value))
        ? callables.getOrDefault(plus(module, code.text(at)), "")
        : "";
  }

  /** These tell the interpreter about a module or class, and are no members of it. */
  private static boolean isProtocolName(String name) {
    return name.equals("__all__") || name.equals("__slots__") || name.equals("__doc__");
  }

  /** Declares what a constructor assigns to the new object. */
  private void attributes(Token body, String self, Owner owner) {
    for (int at = from(body); at < to(body); at = code.skip(at)) {
      int name = at + 2;
      char sign = code.symbol(name + 1);
      if (code.symbol(at + 1) == '.'
          && (sign == ':' || (sign == '=' && code.symbol(name + 2) != '='))
          && code.is(at, self)
          && code.isWord(name)
          && code.startsLine(at)) {
        int end = scanner.lineEnd(name, to(body), ';');
        int comment = attributeComment(at, end - 1);
        Declaration.Builder earlier =
            comment < 0 ? null : awaitingComment.remove(plus(owner.symbol, code.text(name)));
        if (earlier != null) {
          sink.declare(earlier.commentToken(comment).build());
        }
        if (!owner.names.add(code.text(name))) {
          continue;
        }
        declare(
            Declaration.builder("Variable", code.text(name), code.start(name))
                .scope(owner.symbol)
                .span(code.start(at), code.end(end - 1)),
            name,
            prototype(at, scanner.lineEnd(name, end, '=')),
            comment);
      }
    }
  }

  /** Returns the docstring of an assignment, or its first {@code #:} comment. */
  private int attributeComment(int first, int last) {
    int docstring = docstring(last);
    if (docstring >= 0) {
      return docstring;
    }
    Tokens tokens = code.tokens();
    int above = code.token(first);
    while (isAttributeComment(above - 1)
        && tokens.line(above - 1) == tokens.line(above) - 1
        && (above == 1 || lastLine(above - 2) < tokens.line(above - 1))) {
      above--;
    }
    int beside = code.token(last) + 1;
    return above < code.token(first)
        ? above
        : isAttributeComment(beside) && tokens.line(beside) == lastLine(beside - 1) ? beside : -1;
  }

  private boolean isAttributeComment(int token) {
    Tokens tokens = code.tokens();
    return token >= 0
        && token < tokens.count()
        && tokens.source().startsWith("#:", tokens.start(token));
  }

  /** Returns the docstring that is the next statement after a position, or -1. */
  private int docstring(int after) {
    Tokens tokens = code.tokens();
    int token = after < 0 ? 0 : code.token(after) + 1;
    while (token < tokens.count() && tokens.kind(token) == Tokens.Kind.LINE_COMMENT) {
      token++;
    }
    if (token == tokens.count() || tokens.kind(token) != Tokens.Kind.BLOCK_COMMENT) {
      return -1;
    }
    // After an assignment, a string further down is more likely about what follows it.
    boolean assigned = after >= 0 && code.symbol(after) != ':';
    return assigned && tokens.line(token) > lastLine(code.token(after)) + 1 ? -1 : token;
  }

  private int lastLine(int token) {
    return code.tokens().line(token) + (int) code.tokens().text(token).lines().count() - 1;
  }

  private void declare(Declaration.Builder declaration, int name, String prototype, int docstring) {
    sink.declare(described(declaration, name, prototype, docstring).build());
  }

  private Declaration.Builder described(
      Declaration.Builder declaration, int name, String prototype, int docstring) {
    String text = code.text(name);
    boolean hidden = text.startsWith("_") && !text.endsWith("__");
    return declaration
        .prototype(prototype.replace("\\ ", ""))
        .commentToken(docstring)
        .secondary(isStub)
        .visibility(hidden ? Visibility.PRIVATE : Visibility.PUBLIC);
  }
}
