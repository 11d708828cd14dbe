package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import dev.plaindoc.languages.standard.NameLists;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python's type hints, the classes of its standard library, and a dataclass's constructor. */
final class PythonTypes extends NotatedTypes {
  /** A hint in quotes. One after an equals sign is a value, and so are those of a literal type. */
  private static final Pattern STRING =
      Pattern.compile(
          "Literal\\[[^\\]]*+]|= ?(?:\"[^\"]*+\"|'[^']*+')|([\"'])([\\w., |\\[\\]]++)\\1");

  private static final Pattern VARIABLE =
      Pattern.compile("\\b(?:TypeVar|TypeVarTuple|ParamSpec)\\(");

  private final NameLists classes = new NameLists(PythonTypes.class, "standard-types.txt");

  PythonTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_COLON)
            .primitives("False None True")
            .arguments('[')
            .blanking(PythonTypes::unquoted),
        tokenizer);
  }

  private static String unquoted(String code) {
    return code.indexOf('"') < 0 && code.indexOf('\'') < 0
        ? code
        : STRING
            .matcher(code)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null ? found.group() : " " + found.group(2) + " "));
  }

  /** Any name of a module can stand for a type. */
  @Override
  public Optional<TypeExpr.Kind> asType(Topic value) {
    boolean variable = VARIABLE.matcher(value.prototypeText()).find();
    return value.type().role() == TopicType.Role.CALLABLE
            || value.type().role() == TopicType.Role.PROPERTY
        ? Optional.empty()
        : Optional.of(variable ? TypeExpr.Kind.VARIABLE : TypeExpr.Kind.NAME);
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    return Dataclasses.isOne(type) && !type.prototypeText().contains("init=False")
        ? List.of(method("__init__", Dataclasses.constructor(type, members, ancestors.get())))
        : List.of();
  }

  @Override
  public Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.of(
        new SymbolProvider() {
          @Override
          public Optional<Stub> find(List<String> name) {
            String full = String.join(".", name);
            String own = name.get(name.size() - 1);
            return classes.has(full)
                ? Optional.of(
                    new Stub("stub.py", List.of("stub", own), () -> code(own, classes.get(full))))
                : Optional.empty();
          }
        });
  }

  /** In a class's list, a parent starts with a plus sign, and a method ends in parentheses. */
  private static String code(String name, Set<String> entries) {
    StringJoiner parents = new StringJoiner(", ", "class " + name + "(", "):\n");
    StringBuilder body = new StringBuilder(" pass\n");
    for (String entry : new TreeSet<>(entries)) {
      if (entry.startsWith("+")) {
        parents.add(entry.substring(1));
      } else {
        body.append(
            entry.endsWith(")")
                ? " def " + entry.replace("()", "(...)") + ": pass\n"
                : " " + entry + ": ...\n");
      }
    }
    return parents + body.toString();
  }
}
