package dev.plaindoc.languages.kotlin;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.kotlin.KotlinParser.ClassifierContext;
import dev.plaindoc.languages.kotlin.KotlinParser.ConstructorContext;
import dev.plaindoc.languages.kotlin.KotlinParser.EnumEntryContext;
import dev.plaindoc.languages.kotlin.KotlinParser.FunctionContext;
import dev.plaindoc.languages.kotlin.KotlinParser.ImportLineContext;
import dev.plaindoc.languages.kotlin.KotlinParser.MemberContext;
import dev.plaindoc.languages.kotlin.KotlinParser.ModifiersContext;
import dev.plaindoc.languages.kotlin.KotlinParser.ParameterContext;
import dev.plaindoc.languages.kotlin.KotlinParser.PropertyContext;
import dev.plaindoc.languages.kotlin.KotlinParser.SupertypeContext;
import dev.plaindoc.languages.kotlin.KotlinScanner.Content;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one Kotlin file. */
final class KotlinOutliner extends Outliner<KotlinParser> {
  /** Annotations that matter only to the compiler, and are left out of prototypes. */
  private static final WordSet UNSHOWN = new WordSet("Suppress OptIn");

  /** The folder of a source set, as in {@code jvmMain/} or {@code jvm/src/}. */
  private static final Pattern PLATFORM =
      Pattern.compile("(?:^|/)([a-z]\\w*?)(?:Main/|/src/(?!\\w+Main/))");

  /**
   * What members are declared in.
   *
   * @param companion whether it is a companion object, whose members count as its class's
   * @param shared collects the names of the members that a file or a companion declares
   * @param implied the visibility of a member that states none
   */
  private record Owner(
      List<String> symbol, boolean companion, Visibility implied, Set<String> shared) {
    Owner(List<String> symbol) {
      this(symbol, false, Visibility.PUBLIC, new LinkedHashSet<>());
    }
  }

  private final TerminalScanner members = new KotlinScanner(code, Content.DECLARATIONS);
  private final TerminalScanner lists = new KotlinScanner(code, Content.LIST);
  private final String path;
  private String jvmName = "";
  private boolean inInterface;
  private Owner file = new Owner(List.of());

  private KotlinOutliner(String path, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, KotlinParser::new, KotlinScanner.TERMINALS);
    this.path = path;
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new KotlinOutliner(path, tokens, sink).file();
  }

  private void file() {
    TerminalScanner top = path.endsWith(".kts") ? new KotlinScanner(code, Content.SCRIPT) : members;
    read(0, code.count(), top, parser::member, member -> member(member, file));
    if (!path.endsWith(".kts")) {
      sink.module(SourceModule.builder("Java", file.symbol).publicName(file.symbol).build());
      facade();
    }
  }

  /** Adds the class, such as {@code UtilsKt}, in which Java sees the top-level members. */
  private void facade() {
    String stem = path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.kt$", "");
    if (file.shared.isEmpty() || stem.isEmpty()) {
      return;
    }
    String name =
        jvmName.isEmpty()
            ? Character.toUpperCase(stem.charAt(0)) + stem.substring(1) + "Kt"
            : jvmName;
    alias(file.symbol, name, file.shared);
  }

  /** Lets links reach some members of a package or class by way of one more name. */
  private void alias(List<String> owner, String name, Set<String> members) {
    // The alias has no declarations of its own, so its scope must match no symbol.
    SourceModule.Builder alias =
        SourceModule.builder("Java", plus(owner, name)).scope(plus(owner, name + "$"));
    members.forEach(member -> alias.reexport(member, plus(owner, member)));
    sink.module(alias.build());
  }

  private void member(MemberContext member, Owner owner) {
    ParserRuleContext found = member.getRuleContext(ParserRuleContext.class, 1);
    if (found instanceof FunctionContext function) {
      int end = function.body == null ? to(function) : from(function.body);
      declare(
          titled(
                  required(
                      start("Function", function.name, owner, member),
                      function.body == null,
                      member),
                  function.RECEIVER(),
                  function.name)
              .inferredType(inferred(function)),
          member.modifiers(),
          prototype(from(function), end));
    } else if (found instanceof PropertyContext property) {
      property(member, property, owner);
    } else if (found instanceof ClassifierContext classifier) {
      classifier(member, classifier, owner);
    } else if (found instanceof ConstructorContext constructor) {
      declare(
          start("Function", constructor.name, owner, member),
          member.modifiers(),
          prototype(from(constructor), to(constructor.parameters)));
    } else if (found instanceof ImportLineContext line) {
      importLine(line);
    } else if (member.alias() != null) {
      declare(
          start("Type", member.alias().name, owner, member),
          member.modifiers(),
          prototype(from(member.alias()), to(member.alias())));
    } else if (member.FILE_ANNOTATION() != null && code.is(from(member) + 3, "JvmName")) {
      jvmName = code.text(from(member) + 4, to(member)).replaceAll("\\W", "");
    } else if (member.packageLine() != null) {
      file = new Owner(names(member.packageLine().qualifiedName().names));
      sink.scope(file.symbol, code.end(to(member) - 1), code.tokens().source().length());
    }
  }

  /** In an extension, a name may be a member of the receiver. */
  private String inferred(FunctionContext function) {
    Token body = function.body;
    int parameters = code.find('(', from(function.name), to(function));
    return body == null
            || code.symbol(from(body)) != '='
            || function.RECEIVER() != null
            || code.skip(parameters) != from(body)
        ? ""
        : new KotlinValues(code).ofExpression(parameters, from(body) + 1, to(body));
  }

  private void importLine(ImportLineContext line) {
    List<String> symbol = names(line.qualifiedName().names);
    if (line.all != null) {
      sink.importAll(symbol);
    } else {
      sink.importAs(line.renamed == null ? last(symbol) : name(line.renamed), symbol);
    }
  }

  private void property(MemberContext member, PropertyContext property, Owner owner) {
    boolean constant = hasWord(member.modifiers().words, "const");
    int end = property.type() == null ? to(property.name) : to(property.type());
    Declaration.Builder declaration =
        required(
            start(constant ? "Constant" : "Property", property.name, owner, member),
            property.accessor().isEmpty(),
            member);
    if (property.type() == null
        && property.value != null
        && code.symbol(from(property.value)) == '=') {
      declaration.inferredType(
          new KotlinValues(code).ofExpression(-1, from(property.value) + 1, to(property.value)));
    }
    declare(
        titled(declaration, property.RECEIVER(), property.name),
        member.modifiers(),
        prototype(from(property), end) + (constant ? shortValue(property.value) : ""));
  }

  private void classifier(MemberContext member, ClassifierContext type, Owner owner) {
    List<Token> words = member.modifiers().words;
    boolean companion = hasWord(words, "companion");
    if (type.name == null && !companion) {
      warnLeftOut(from(type), "the " + type.kind.getText() + " has no name");
      return;
    }
    String name = type.name == null ? "Companion" : name(type.name);
    boolean isEnum = hasWord(words, "enum");
    String topicType =
        isEnum ? "Enumeration" : code.is(from(type), "interface") ? "Interface" : "Class";
    int position = from(type.name == null ? type.kind : type.name);
    Declaration.Builder declaration =
        declaration(topicType, name, position, owner.symbol, member)
            .visibility(owner.implied)
            .parents(parents(type));
    // An unnamed, undocumented companion with no parents gets no topic. Its members appear in its
    // class.
    if (type.name != null || !type.parents.isEmpty() || code.hasCommentAbove(from(member))) {
      int end = type.body == null ? to(type) : from(type.body);
      declare(declaration, member.modifiers(), prototype(from(type), end));
    }
    Owner self =
        companion
            ? new Owner(owner.symbol, true, visibility(words), new LinkedHashSet<>())
            : new Owner(plus(owner.symbol, name));
    if (type.parameters != null) {
      readInside(from(type.parameters), lists, parser::parameter, item -> parameter(item, self));
    }
    if (type.body != null) {
      boolean around = inInterface;
      inInterface = topicType.equals("Interface");
      body(from(type.body), isEnum, self);
      inInterface = around;
    }
    if (companion && type.name != null) {
      alias(owner.symbol, name, self.shared);
    }
  }

  private Visibility visibility(List<Token> words) {
    return hasWord(words, "private")
        ? Visibility.PRIVATE
        : hasWord(words, "internal") ? Visibility.INTERNAL : Visibility.PUBLIC;
  }

  private List<String> parents(ClassifierContext type) {
    List<String> parents = new ArrayList<>();
    for (SupertypeContext parent : type.parents) {
      if (parent.type().parts.size() == 1 && !parent.type().typePart.names.isEmpty()) {
        parents.add(String.join(".", names(parent.type().typePart.names)));
      }
    }
    return parents;
  }

  private void body(int brace, boolean isEnum, Owner owner) {
    int end = code.contentEnd(brace);
    int first = isEnum ? code.find(';', brace + 1, end) : brace + 1;
    read(brace + 1, first, lists, parser::enumEntry, entry -> entry(entry, owner));
    read(first, end, members, parser::member, inner -> member(inner, owner));
  }

  private void parameter(ParameterContext parameter, Owner owner) {
    if (parameter.kind != null) {
      declare(
          start("Property", parameter.name, owner, parameter),
          parameter.modifiers(),
          prototype(from(parameter.kind), to(parameter.type())));
    }
  }

  private void entry(EnumEntryContext entry, Owner owner) {
    declare(start("Constant", entry.name, owner, entry), entry.modifiers(), entry.name.getText());
  }

  private Declaration.Builder start(String type, Token name, Owner owner, ParserRuleContext whole) {
    Declaration.Builder declaration =
        declaration(type, name(name), from(name), owner.symbol, whole).visibility(owner.implied);
    if (owner.companion || owner.symbol.equals(file.symbol)) {
      owner.shared.add(name(name));
    }
    return owner.companion ? declaration.modifier(Modifier.STATIC) : declaration;
  }

  /** In an interface, a member with no body is abstract without saying so. */
  private Declaration.Builder required(
      Declaration.Builder declaration, boolean undefined, MemberContext member) {
    boolean implied = inInterface && undefined && !hasWord(member.modifiers().words, "abstract");
    return implied ? declaration.modifier(Modifier.ABSTRACT) : declaration;
  }

  /** Puts the receiver of an extension before its name, as its declaration does. */
  private Declaration.Builder titled(
      Declaration.Builder declaration, @Nullable TerminalNode receiver, Token name) {
    List<String> type =
        receiver == null
            ? List.of()
            : code.words(from(receiver.getSymbol()), to(receiver.getSymbol()));
    return type.isEmpty() ? declaration : declaration.title(last(type) + "." + name(name));
  }

  private void declare(Declaration.Builder declaration, ModifiersContext modifiers, String rest) {
    StringBuilder prototype = new StringBuilder();
    for (Token annotation : modifiers.annotations) {
      int name = from(annotation) + 1;
      if (code.is(name, "Deprecated")) {
        declaration.modifier(Modifier.DEPRECATED);
        declaration.excludedFromApi(code.words(name + 2, to(annotation)).contains("HIDDEN"));
      }
      if (!code.isAny(name, UNSHOWN)) {
        prototype.append(shortAnnotation(annotation)).append(' ');
      }
    }
    for (Token modifier : modifiers.words) {
      String word = modifier.getText();
      prototype.append(word).append(' ');
      ModifierWords.apply(word, declaration);
      if (word.equals("actual")) {
        declaration.secondary(true).label(platform().map(name -> "actual: " + name).orElse(word));
      } else if (word.equals("expect")) {
        declaration.label(word);
      }
    }
    sink.declare(declaration.prototype(prototype.append(rest).toString()).build());
  }

  /** Returns the platform, from the file's path or else the folders just above that. */
  private Optional<String> platform() {
    String whole = path;
    Optional<Directory> folder = sink.directory();
    for (long inPath = path.chars().filter(c -> c == '/').count(); inPath > 0; inPath--) {
      folder = folder.flatMap(Directory::parent);
    }
    for (int up = 0; up <= 2; up++) {
      Matcher platform = PLATFORM.matcher(whole);
      if (platform.find()) {
        return Optional.of(platform.group(1));
      }
      whole = folder.map(Directory::name).orElse("") + "/" + whole;
      folder = folder.flatMap(Directory::parent);
    }
    return Optional.empty();
  }

  private List<String> names(List<Token> words) {
    List<String> names = new ArrayList<>(words.size());
    for (Token word : words) {
      names.add(name(word));
    }
    return names;
  }

  private String name(Token word) {
    String text = code.text(from(word));
    return text.charAt(0) == '`' ? text.substring(1, text.length() - 1) : text;
  }
}
