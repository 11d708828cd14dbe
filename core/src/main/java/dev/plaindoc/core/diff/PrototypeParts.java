package dev.plaindoc.core.diff;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.language.CompatibilityRules.ModifierEffect;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A prototype taken apart, without what is only spelling: spaces, annotations, the packages before
 * type names, and the names of type variables.
 */
final class PrototypeParts {
  private static final Pattern TYPE_VARIABLE = Pattern.compile("(?<!@)\\b[A-Z]\\d?\\b");
  private static final Set<String> VISIBILITIES =
      Set.of("public", "protected", "internal", "private");
  private static final Set<String> BEFORE_PARENTS =
      Set.of("extends", "implements", "permits", ":", "where", "(", "=");

  /** The modifiers that matter. */
  final Map<String, ModifierEffect> modifiers = new TreeMap<>();

  /**
   * The rest of the prototype, besides the name, the parameters and the other fields here: the
   * result, the type and any constraints.
   */
  final String type;

  /** What stands after {@code throws}. */
  final Set<String> exceptions = new TreeSet<>();

  /** The value of a constant or a variable, if the prototype shows it. */
  final String value;

  private final ApiDeclaration declared;
  private final String ownerName;
  private final List<String> typeVariables = new ArrayList<>();

  PrototypeParts(ApiDeclaration declared, @Nullable ApiDeclaration owner) {
    this.declared = declared;
    this.ownerName = owner == null ? "Self" : owner.name();
    String code = declared.rules().blankIrrelevantParts(declared.topic().code());
    Matcher variable =
        TYPE_VARIABLE.matcher((owner == null ? "" : owner.topic().code()) + " " + code);
    while (variable.find()) {
      if (!typeVariables.contains(variable.group())
          && !List.of(declared.name(), ownerName).contains(variable.group())) {
        typeVariables.add(variable.group());
      }
    }
    List<Parameter> parameters = declared.parameters();
    String outside =
        parameters.isEmpty()
            ? code
            : code.substring(0, parameters.get(0).start())
                + code.substring(parameters.get(parameters.size() - 1).end());
    List<String> words = words(outside, true);
    int name = Math.max(0, words.indexOf(declared.name()));
    boolean holdsValue =
        !declared.is(TopicType.Role.CALLABLE) && !declared.is(TopicType.Role.CONTAINER);
    int equals = holdsValue ? outsideBrackets(words, name, Set.of("=")) : words.size();
    value = String.join(" ", words.subList(Math.min(words.size(), equals + 1), words.size()));
    int end = hasMembers() ? outsideBrackets(words, name, BEFORE_PARENTS) : equals;
    int clause = outsideBrackets(words.subList(0, end), name, Set.of("throws"));
    words.subList(Math.min(end, clause + 1), end).stream()
        .filter(word -> !word.equals(","))
        .forEach(exceptions::add);
    List<String> rest = new ArrayList<>(words.subList(0, clause));
    rest.remove(declared.name());
    type = joined(rest);
  }

  /**
   * Joins words, so that {@code Self} and the owner's name with its own type variables give the
   * same text.
   */
  private String joined(List<String> words) {
    words.replaceAll(word -> word.equals("Self") ? ownerName : word);
    return String.join(" ", words)
        .replace(ownerName + " < #0 >", ownerName)
        .replace(ownerName + " < #0 , #1 >", ownerName);
  }

  private boolean hasMembers() {
    TopicType topicType = declared.topic().type();
    return topicType.scope() == TopicType.Scope.START || topicType.has(TopicType.Flag.ENUM);
  }

  /** Returns a parameter's type in the form in which it is compared. */
  String typeOf(Parameter parameter) {
    return joined(words(parameter.type().orElse(""), false));
  }

  /** Returns a value without its layout. */
  String normalized(String code) {
    return String.join(" ", words(code, false));
  }

  /** Returns the types of the parameters, which tell overloads apart; erased, without arguments. */
  String overload(boolean erased) {
    StringJoiner key = new StringJoiner(",", declared.overloadKey() + "(", ")");
    for (Parameter parameter :
        declared.is(TopicType.Role.CALLABLE) ? declared.parameters() : List.<Parameter>of()) {
      String written = typeOf(parameter);
      key.add(erased ? written.replaceAll(" < .* >", "").replace(". . .", "[ ]") : written);
    }
    return key.toString();
  }

  private static int outsideBrackets(List<String> words, int from, Set<String> wanted) {
    int depth = 0;
    for (int at = from; at < words.size(); at++) {
      String word = words.get(at);
      if (depth == 0 && wanted.contains(word)) {
        return at;
      }
      depth += "<([{".contains(word) ? 1 : ">)]}".contains(word) && depth > 0 ? -1 : 0;
    }
    return words.size();
  }

  private List<String> words(String code, boolean takesModifiers) {
    Tokens tokens = declared.topic().syntax().tokenizePlainly(code);
    List<String> words = new ArrayList<>();
    for (int at = 0; at < tokens.count(); at++) {
      int after = annotationEnd(tokens, at, takesModifiers && words.isEmpty());
      String word = tokens.text(at);
      if (after > at) {
        for (int name = at; takesModifiers && name < Math.min(after, at + 3); name++) {
          takeModifier(tokens.text(name));
        }
        at = after - 1;
      } else if (isQualifier(tokens, at) || tokens.symbol(at) == '\\') {
        at += tokens.symbol(at) == '\\' ? 0 : tokens.symbol(at + 1) == ':' ? 2 : 1;
      } else if (tokens.symbol(at) == '\''
          && at + 1 < tokens.count()
          && !tokens.is(at + 1, "static")) {
        // Skip lifetimes, whose names do not matter to callers.
        at += tokens.symbol(at - 1) != '&' && tokens.symbol(at + 2) == ',' ? 2 : 1;
      } else if (word.equals(">") && "<".equals(Iterables.getLast(words, ""))) {
        words.remove(words.size() - 1);
      } else if (!isTrailingComma(tokens, at) && !(takesModifiers && takeModifierWord(word))) {
        int variable = typeVariables.indexOf(word);
        words.add(variable >= 0 ? "#" + variable : plain(word, tokens.kind(at)));
      }
    }
    return words;
  }

  private static String plain(String word, Tokens.Kind kind) {
    return switch (kind) {
      case STRING -> word.replace('\'', '"');
      case NUMBER -> word.replace("_", "");
      default -> word;
    };
  }

  private static boolean isTrailingComma(Tokens tokens, int at) {
    return tokens.symbol(at) == ',' && ")>]}".indexOf(tokens.symbol(at + 1)) >= 0;
  }

  private boolean takeModifierWord(String word) {
    return !word.equals(declared.name()) && (VISIBILITIES.contains(word) || takeModifier(word));
  }

  private boolean takeModifier(String word) {
    Optional<ModifierEffect> effect = declared.rules().modifierEffect(word);
    effect
        .filter(known -> known != ModifierEffect.NONE)
        .ifPresent(known -> modifiers.put(word, known));
    return effect.isPresent();
  }

  private static boolean isQualifier(Tokens tokens, int at) {
    char next = tokens.symbol(at + 1);
    int after =
        next == ':' && tokens.symbol(at + 2) == ':'
            ? at + 3
            : next == '.' || next == '\\' ? at + 2 : -1;
    return after > 0 && isWord(tokens, at) && isWord(tokens, after);
  }

  private static boolean isWord(Tokens tokens, int at) {
    return at < tokens.count()
        && (tokens.kind(at) == Tokens.Kind.WORD || tokens.kind(at) == Tokens.Kind.KEYWORD);
  }

  /** Returns the end of an annotation or attribute that starts at a token, or else that token. */
  private static int annotationEnd(Tokens tokens, int start, boolean leading) {
    char symbol = tokens.symbol(start);
    int at = start + 1;
    if (symbol == '@' && isWord(tokens, at) && !tokens.is(at, "interface")) {
      do {
        at += 2;
      } while (tokens.symbol(at - 1) == '.' && isWord(tokens, at));
      at--;
      return tokens.symbol(at) == '(' && tokens.start(at) == tokens.end(at - 1)
          ? bracketsEnd(tokens, at)
          : at;
    }
    if (symbol == '#' && tokens.symbol(at) == '[') {
      return bracketsEnd(tokens, at);
    }
    if (symbol == '[' && leading) {
      return bracketsEnd(tokens, start);
    }
    return tokens.source().startsWith("#[", tokens.start(start)) ? at : start;
  }

  private static int bracketsEnd(Tokens tokens, int opener) {
    int depth = 0;
    int at = opener;
    do {
      char symbol = tokens.symbol(at++);
      depth += symbol == '(' || symbol == '[' ? 1 : symbol == ')' || symbol == ']' ? -1 : 0;
    } while (depth > 0 && at < tokens.count());
    return at;
  }
}
