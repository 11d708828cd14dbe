package dev.plaindoc.languages.cpp.preprocessor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A macro definition. Its text is tokenized only if it is used. Not thread-safe. */
final class Macro {
  /** Where a definition comes from. */
  enum Source {
    /** The project's settings give it, and it is expanded wherever it stands. */
    SETTINGS,
    /** The code defines it, and it is expanded where it hides declarations. */
    CODE
  }

  static final String VARIADIC = "__VA_ARGS__";

  final Source source;

  /** What follows the name. */
  final String text;

  private @Nullable List<PreprocessingToken> body;
  private final List<String> parameters = new ArrayList<>(0);
  private boolean variadic;

  Macro(String text, Source source) {
    this.text = text;
    this.source = source;
  }

  boolean takesArguments() {
    return text.startsWith("(");
  }

  List<String> parameters() {
    body();
    return parameters;
  }

  boolean isVariadic() {
    body();
    return variadic;
  }

  List<PreprocessingToken> body() {
    if (body == null) {
      int close = takesArguments() ? text.indexOf(')') : -1;
      for (String written : close <= 0 ? new String[0] : text.substring(1, close).split(",", -1)) {
        String name = written.replaceAll("(?s)/\\*.*?\\*/|[\\s\\\\]", "");
        variadic = name.endsWith("...");
        parameters.addAll(
            name.isEmpty()
                ? List.of()
                : List.of(name.equals("...") ? VARIADIC : name.replace("...", "")));
      }
      body = PreprocessingToken.split(text.substring(close + 1));
    }
    return body;
  }
}
