package dev.plaindoc.languages.ruby;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.ruby.Arguments.Name;
import dev.plaindoc.languages.ruby.RubyParser.ConstantContext;
import dev.plaindoc.languages.ruby.RubyParser.MemberContext;
import dev.plaindoc.languages.ruby.RubyParser.MethodContext;
import dev.plaindoc.languages.ruby.RubyParser.NamespaceContext;
import dev.plaindoc.languages.ruby.RubyParser.PathContext;
import dev.plaindoc.languages.ruby.RubyParser.SingletonContext;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;

/** Reports the definitions of one Ruby file. */
final class RubyOutliner extends Outliner<RubyParser> {
  private static final WordSet VISIBILITIES = new WordSet("public protected private");
  private static final WordSet CLASS_MAKERS = new WordSet("Struct Class Module Data");
  private static final String NODOC = ":nodoc:";

  private final KeywordBlocks blocks = new KeywordBlocks(code);
  private final TerminalScanner scanner = new RubyScanner(code, blocks);
  private final RDocDirectives rdoc = new RDocDirectives(code);
  private final YardDirectives yard = new YardDirectives(code, this::quoted);

  /** What YARD's macros add to the comment of the member that is being read. */
  private String fromMacros = "";

  private RubyOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, RubyParser::new, RubyScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new RubyOutliner(tokens, sink).file();
  }

  private void file() {
    // All files share one namespace, in which a class may be opened again anywhere.
    sink.module(
        SourceModule.builder("Ruby", List.of()).publicName(List.of()).address("api/index").build());
    int unclosed = blocks.firstUnclosed();
    if (unclosed >= 0) {
      sink.warn(code.start(unclosed), "this '" + code.text(unclosed) + "' has no 'end'");
    }
    if (blocks.firstSurplus() >= 0) {
      sink.warn(code.start(blocks.firstSurplus()), "this 'end' closes nothing");
    }
    body(0, code.count(), new ClassBody(List.of(), false, false));
  }

  private void body(int from, int to, ClassBody body) {
    members(from, to, body);
    yard.declareBefore(to, body, null);
    rdoc.leaveBody(Math.max(0, from - 1), to);
    body.members().forEach(member -> sink.declare(member.build()));
  }

  private void members(int from, int to, ClassBody body) {
    read(from, to, scanner, parser::member, member -> member(member, body));
  }

  private void member(MemberContext member, ClassBody body) {
    PathContext path =
        member.namespace() != null
            ? member.namespace().path()
            : member.constant() != null ? member.constant().path() : null;
    ClassBody stated = path == null ? null : new ClassBody(symbol(path, body), false, false);
    boolean isType =
        member.namespace() != null
            || (member.constant() != null && makesClass(member.constant(), body));
    fromMacros = yard.declareBefore(from(member), body, isType ? stated : null);
    if (stated != null) {
      stated.members().forEach(each -> sink.declare(each.build()));
    }
    if (member.method() != null) {
      method(member, member.method(), body);
    } else if (member.namespace() != null) {
      namespace(member, member.namespace(), body, requireNonNull(stated));
    } else if (!member.directives.isEmpty()) {
      directive(member, body);
    } else if (member.constant() != null) {
      constant(member, member.constant(), body, requireNonNull(stated));
    } else if (member.singleton() != null) {
      singleton(member.singleton(), body);
    } else if (member.alias() != null) {
      for (Name name :
          Arguments.names(code, from(member.alias().name), to(member.alias().name), true)) {
        define(
            "Function", name, member, body, prototype(from(member), to(member.alias().original)));
      }
    } else if (member.BRANCHES() != null) {
      members(from(member) + 1, blocks.contentEnd(from(member)), body);
    } else if (member.STATEMENT() != null && !body.symbol.isEmpty()) {
      methodsInBlock(from(member), to(member), body);
    }
  }

  /** A block in a class, such as that of {@code included}, defines methods as the class does. */
  private void methodsInBlock(int from, int to, ClassBody body) {
    int block = from;
    while (block < to && !blocks.opens(block)) {
      block = code.skip(block);
    }
    if (block < to
        && code.is(block, "do")
        && !code.is(from, "refine")
        && code.symbol(block + 1) != '|'
        && code.symbol(from + 1) != '.') {
      int start = block;
      withoutWarnings(
          () ->
              read(
                  start + 1,
                  blocks.contentEnd(start),
                  scanner,
                  parser::member,
                  member -> {
                    if (member.method() != null || !member.directives.isEmpty()) {
                      member(member, body);
                    }
                  }));
    }
  }

  /** Reads the code of YARD's {@code @!parse}. */
  private void quoted(YardDirectives.Directive directive, ClassBody body) {
    String text = directive.head() + "\n" + String.join("\n", directive.body()) + "\n";
    sink.preprocessing()
        .filter(settings -> directive.flag().matches("|ruby"))
        .map(settings -> settings.tokenize(text))
        .ifPresent(
            tokens -> {
              RubyOutliner inner =
                  new RubyOutliner(
                      tokens, new QuotedCodeSink(tokens, directive.offset() + 1, body));
              inner.body(
                  0, inner.code.count(), new ClassBody(body.symbol, body.singleton, body.internal));
            });
  }

  private void namespace(
      MemberContext member, NamespaceContext namespace, ClassBody outer, ClassBody stated) {
    List<String> symbol = symbol(namespace.path(), outer);
    String comment = rdoc.onLineOf(from(namespace));
    boolean isClass = code.is(from(namespace), "class");
    boolean internal = comment.contains(NODOC) || rdoc.isStopped(from(namespace));
    ClassBody body = new ClassBody(symbol, false, internal);
    if (namespace.parent != null) {
      Arguments.addConstants(code, from(namespace.parent), to(namespace.parent), body.parents);
    }
    body(from(namespace.body), contentEnd(from(namespace), namespace.body), body);
    if (namespace.parent != null) {
      structMembers(from(namespace.parent), body, stated);
    }
    // Gems mark a reopened module :nodoc: only to avoid describing it again. Its classes are still
    // shown.
    boolean shown =
        !internal || (!isClass && !comment.contains(NODOC + " all") && body.holdsPublicTypes);
    outer.holdsPublicTypes |= shown;
    outer.add(
        last(symbol),
        false,
        declaration(isClass ? "Class" : "Module", to(namespace.path()) - 1, outer(symbol), member)
            .visibility(shown ? Visibility.PUBLIC : Visibility.INTERNAL)
            .parents(body.parents)
            .prototype(prototype(from(namespace), from(namespace.body))));
  }

  private int contentEnd(int keyword, Token body) {
    return blocks.opens(keyword) ? blocks.contentEnd(keyword) : from(body);
  }

  /** A path that starts with the name of a namespace around it is taken from there. */
  private List<String> symbol(PathContext path, ClassBody outer) {
    List<String> names = words(path);
    int around = names.size() > 1 ? outer.symbol.lastIndexOf(names.get(0)) : -1;
    int kept = path.root != null ? 0 : around >= 0 ? around : outer.symbol.size();
    return plus(outer.symbol.subList(0, kept), names);
  }

  private void singleton(SingletonContext singleton, ClassBody outer) {
    boolean internal = outer.internal || rdoc.onLineOf(from(singleton)).contains(NODOC);
    List<String> owner = receiver(singleton.subject, outer);
    body(
        from(singleton.body),
        contentEnd(from(singleton), singleton.body),
        new ClassBody(owner, true, internal));
  }

  /** Returns the class that {@code self} or a constant stands for. */
  private List<String> receiver(Token receiver, ClassBody body) {
    List<String> names = code.words(from(receiver), to(receiver));
    boolean own =
        names.isEmpty() || (!body.symbol.isEmpty() && last(names).equals(last(body.symbol)));
    return own || !Character.isUpperCase(names.get(0).charAt(0))
        ? body.symbol
        : plus(body.symbol, names);
  }

  private void method(MemberContext member, MethodContext method, ClassBody body) {
    int headEnd = to(method.parameters == null ? method.name : method.parameters);
    String comment = rdoc.onLineOf(from(method)) + rdoc.onLineOf(headEnd - 1);
    if (comment.contains(NODOC)) {
      return;
    }
    String name = method.name.getText();
    boolean onSelf = method.receiver != null;
    boolean moduleFunction = body.moduleFunctions || hasWord(member.directives, "module_function");
    Visibility visibility = onSelf || moduleFunction ? Visibility.PUBLIC : body.visibility;
    List<String> owner = onSelf ? receiver(method.receiver, body) : body.symbol;
    Declaration.Builder declaration =
        declaration("Function", name, from(method.name), owner, member)
            .visibility(
                comment.contains(":doc:")
                    ? Visibility.PUBLIC
                    : documented(visibility(member, visibility), member, body))
            .prototype(prototype(from(method), headEnd));
    if (onSelf || body.singleton || moduleFunction) {
      declaration.modifier(Modifier.STATIC);
    }
    body.add(name, onSelf, declaration.documentation(fromMacros));
  }

  /** Returns a member's visibility, lowered to internal if an RDoc directive hides it. */
  private Visibility documented(Visibility stated, MemberContext member, ClassBody body) {
    boolean internal = body.internal || rdoc.isStopped(from(member));
    return internal && stated != Visibility.PRIVATE ? Visibility.INTERNAL : stated;
  }

  /** Returns the visibility that a word before a definition states, or else the implied one. */
  private Visibility visibility(MemberContext member, Visibility implied) {
    int first = from(member);
    if (code.is(first, "private_class_method")) {
      return Visibility.PRIVATE;
    }
    return code.isAny(first, VISIBILITIES)
        ? Visibility.valueOf(code.text(first).toUpperCase(Locale.ROOT))
        : implied;
  }

  private void constant(
      MemberContext member, ConstantContext constant, ClassBody outer, ClassBody stated) {
    if (rdoc.onLineOf(from(constant)).contains(NODOC)) {
      return;
    }
    List<String> symbol = symbol(constant.path(), outer);
    int value = from(constant.value);
    int maker = code.isPair(value, ':', ':') ? value + 2 : value;
    boolean makesClass = makesClass(constant, outer);
    String type = !makesClass ? "Constant" : code.is(maker, "Module") ? "Module" : "Class";
    Declaration.Builder declaration =
        declaration(type, to(constant.path()) - 1, outer(symbol), member)
            .visibility(documented(Visibility.PUBLIC, member, outer));
    String name = prototype(from(constant), to(constant.path()));
    if (makesClass) {
      ClassBody body = new ClassBody(symbol, false, false);
      int block = value;
      while (block < to(constant.value) && !blocks.opens(block)) {
        block = code.skip(block);
      }
      if (code.is(maker, "Class") && code.symbol(maker + 3) == '(') {
        Arguments.addConstants(code, maker + 4, code.contentEnd(maker + 3), body.parents);
      }
      if (block < to(constant.value)) {
        body(block + 1, blocks.contentEnd(block), body);
      }
      structMembers(maker, body, stated);
      boolean shown = !rdoc.isStopped(from(member));
      outer.holdsPublicTypes |= shown;
      declaration.visibility(shown ? Visibility.PUBLIC : Visibility.INTERNAL);
      declaration.parents(body.parents).prototype(name + " = " + prototype(value, block));
    } else {
      String shown =
          code.is(value, "begin") || constant.value.getText().startsWith("<<")
              ? ""
              : shortValue(constant.value);
      declaration.prototype(shown.isEmpty() ? name : name + " =" + shown);
    }
    outer.add(last(symbol), false, declaration);
  }

  private boolean makesClass(ConstantContext constant, ClassBody outer) {
    int value = from(constant.value);
    int maker = code.isPair(value, ':', ':') ? value + 2 : value;
    return outer.quotedClasses.contains(last(words(constant.path())))
        || (code.isAny(maker, CLASS_MAKERS)
            && (code.is(maker + 2, "new") || code.is(maker + 2, "define")));
  }

  /** Declares the members that a call of {@code Struct.new} lists, unless something else does. */
  private void structMembers(int maker, ClassBody body, ClassBody stated) {
    if ((code.is(maker, "Struct") || code.is(maker, "Data")) && code.symbol(maker + 3) == '(') {
      for (Name name : Arguments.names(code, maker + 4, code.contentEnd(maker + 3), false)) {
        if (!body.has(name.text())
            && !stated.has(name.text())
            && code.symbol(name.position() - 1) == ':') {
          sink.declare(
              Declaration.builder("Property", name.text(), code.start(name.position()))
                  .span(code.start(name.position() - 1), code.end(name.position()))
                  .scope(body.symbol)
                  .visibility(Visibility.PUBLIC)
                  .prototype(
                      (code.is(maker, "Data") ? "attr_reader :" : "attr_accessor :") + name.text())
                  .build());
        }
      }
    }
  }

  private void directive(MemberContext member, ClassBody body) {
    String word = last(member.directives).getText();
    int from = to(last(member.directives));
    int to = member.ARGUMENTS() == null ? from : to(member.ARGUMENTS().getSymbol());
    boolean parenthesized = from < to && code.symbol(from) == '(';
    int first = parenthesized ? from + 1 : from;
    int end = parenthesized ? code.contentEnd(from) : to;
    List<Name> names = Arguments.names(code, first, end, false);
    switch (word) {
      case "include", "prepend", "extend" -> Arguments.addConstants(code, first, end, body.parents);
      case "attr", "attr_reader", "attr_writer", "attr_accessor" ->
          names.forEach(name -> define("Property", name, member, body, word + " :" + name.text()));
      case "alias_method", "define_method" -> {
        if (!names.isEmpty() && names.get(0).position() <= first + 1) {
          String rest =
              word.equals("alias_method") ? prototype(first, end) : ":" + names.get(0).text();
          define("Function", names.get(0), member, body, word + " " + rest);
        }
      }
      case "class_methods" -> {
        if (from < to && blocks.opens(from)) {
          body(from + 1, blocks.contentEnd(from), new ClassBody(body.symbol, true, body.internal));
        }
      }
      default -> restate(word, member, names, first == end, body);
    }
  }

  /** Applies a directive that changes named members, or without names, those that follow. */
  private void restate(
      String word, MemberContext member, List<Name> names, boolean bare, ClassBody body) {
    if (bare && (word.equals("module_function") || code.isAny(from(member), VISIBILITIES))) {
      body.moduleFunctions = word.equals("module_function");
      body.visibility = visibility(member, Visibility.PUBLIC);
    }
    for (Name name : names) {
      switch (word) {
        case "module_function" -> body.addModifier(name.text(), Modifier.STATIC);
        case "deprecate_constant" -> body.addModifier(name.text(), Modifier.DEPRECATED);
        case "private_constant" -> body.setVisibility(name.text(), false, Visibility.PRIVATE);
        default ->
            body.setVisibility(
                name.text(), word.endsWith("_class_method"), visibility(member, Visibility.PUBLIC));
      }
    }
  }

  private void define(
      String type, Name name, MemberContext member, ClassBody body, String prototype) {
    if (!rdoc.onLineOf(name.position()).contains(NODOC)) {
      Declaration.Builder declaration =
          declaration(type, name.text(), name.position(), body.symbol, member)
              .visibility(documented(visibility(member, body.visibility), member, body))
              .prototype(prototype);
      body.add(
          name.text(), false, body.singleton ? declaration.modifier(Modifier.STATIC) : declaration);
    }
  }
}
