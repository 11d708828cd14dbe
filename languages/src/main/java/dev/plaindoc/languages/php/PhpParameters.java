package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps attributes, and the modifiers of a promoted property, out of a parameter's type. */
final class PhpParameters implements PrototypeRules {
  private static final Pattern PREFIX =
      Pattern.compile(
          "^(?:(?:#\\[[^\\]]*+]|(?:public|protected|private|readonly|final)\\b(?:\\(set\\))?) ?)++");

  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int open = 0;
    while (open < prototype.count() && prototype.symbol(open) != '(') {
      open++;
    }
    int close = open;
    for (int depth = 0; close < prototype.count(); close++) {
      depth += prototype.symbol(close) == '(' ? 1 : prototype.symbol(close) == ')' ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    if (!prototype.is(open - 2, "function")) {
      return Optional.empty();
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : splitter.split(open + 1, close)) {
      parameters.add(withoutPrefix(parameter));
    }
    return Optional.of(parameters);
  }

  private static Parameter withoutPrefix(Parameter found) {
    String type = PREFIX.matcher(found.type().orElse("")).replaceFirst("");
    Parameter bare = Parameter.of(found.name(), found.start(), found.nameStart(), found.end());
    Parameter typed = type.isEmpty() ? bare : bare.withType(type);
    return found.defaultValue().map(typed::withDefaultValue).orElse(typed);
  }
}
