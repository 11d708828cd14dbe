package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.Directory;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The example functions in a package's test files, as text for what each illustrates. Thread-safe.
 */
final class ExampleFunctions {
  /** As gofmt leaves it, a function ends at the first brace in the first column. */
  private static final Pattern FUNCTION = Pattern.compile("(?m)^func Example(\\w*+)\\(\\) \\{\\n");

  private static final Pattern OUTPUT = Pattern.compile("(?im)^\\s*+// *+((?:unordered )?output):");

  /** The examples of each test file by their subjects, for as long as the engine keeps its text. */
  private final Map<String, Map<String, String>> files =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Returns the text for each subject in a folder: {@code F}, {@code T_M}, or "" for the package.
   */
  Map<String, String> in(Directory folder) {
    Map<String, String> all = new HashMap<>();
    for (String name : folder.filesEndingIn("_test.go")) {
      files
          .computeIfAbsent(folder.read(name).orElse(""), ExampleFunctions::read)
          .forEach((subject, text) -> all.merge(subject, text, String::concat));
    }
    return all;
  }

  private static Map<String, String> read(String source) {
    Map<String, String> examples = new HashMap<>();
    for (Matcher function = FUNCTION.matcher(source.contains("func Example") ? source : "");
        function.find(); ) {
      int end = source.indexOf("\n}", function.end() - 1);
      String subject = function.group(1).replaceFirst("_\\p{Ll}\\w*+$", "");
      String suffix = function.group(1).substring(subject.length()).replaceFirst("^_(.*)", " ($1)");
      if (end > function.end()) {
        examples.merge(
            subject,
            text("Example" + suffix, source.substring(function.end(), end)),
            String::concat);
      }
    }
    return examples;
  }

  private static String text(String title, String body) {
    Matcher output = OUTPUT.matcher(body);
    boolean prints = output.find();
    String code = prints ? body.substring(0, output.start()) : body;
    String printed =
        prints ? body.substring(output.end()).replaceAll("(?m)^\\s*+// ?", "").strip() : "";
    return title
        + ":\n\n"
        + code.stripTrailing()
        + "\n\n"
        + (printed.isEmpty() ? "" : "Output:\n\n" + printed.indent(4) + "\n");
  }
}
