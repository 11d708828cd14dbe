package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The example files that the comments of one source show parts of. Each is cut into lines once. */
final class DoxygenExamples {
  private static final Pattern MARKER = Pattern.compile("^\\W*?\\[([^\\[\\]]++)]\\W*+$");

  /** The lines of a file, and those of its markers by name. */
  private record Example(List<String> lines, Map<String, List<Integer>> markers) {}

  private final CommentContext context;
  private final Map<String, Optional<Example>> examples = new HashMap<>();

  /** The file that is shown step by step, and the next line of it. */
  private String stepped = "";

  private int position;

  DoxygenExamples(CommentContext context) {
    this.context = context;
  }

  private Optional<Example> example(String file) {
    return examples.computeIfAbsent(file, name -> context.read(name).map(DoxygenExamples::split));
  }

  private static Example split(String text) {
    List<String> lines = TextScans.expandedLines(text, 4);
    Map<String, List<Integer>> markers = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      if (lines.get(i).indexOf('[') > 0 && marker.matches()) {
        markers.computeIfAbsent(marker.group(1).strip(), name -> new ArrayList<>()).add(i);
      }
    }
    return new Example(lines, markers);
  }

  /** Returns the lines between the two markers of a block, or all lines for an empty name. */
  Optional<List<String>> lines(String file, String block) {
    return example(file)
        .flatMap(
            example -> {
              List<Integer> ends = example.markers.getOrDefault(block, List.of());
              return block.isEmpty()
                  ? Optional.of(example.lines)
                  : ends.size() < 2
                      ? Optional.empty()
                      : Optional.of(example.lines.subList(ends.get(0) + 1, ends.get(1)));
            });
  }

  /** Starts to show a file step by step, and returns whether there is one. */
  boolean start(String file) {
    stepped = file;
    position = 0;
    return example(file).isPresent();
  }

  String steppedFile() {
    return stepped;
  }

  /** Moves on as the command line, skip, skipline or until says, and returns what that shows. */
  List<String> step(String command, String pattern) {
    List<String> lines =
        stepped.isEmpty() ? List.of() : example(stepped).map(Example::lines).orElse(List.of());
    int found = position;
    while (found < lines.size()
        && (command.equals("line")
            ? lines.get(found).isBlank()
            : !lines.get(found).contains(pattern))) {
      found++;
    }
    int from = command.equals("until") ? position : found;
    position = Math.min(lines.size(), command.equals("skip") ? found : found + 1);
    boolean shown = found < lines.size() && lines.get(found).contains(pattern);
    return shown ? lines.subList(from, position) : List.of();
  }
}
