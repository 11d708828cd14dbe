package dev.plaindoc.languages.rust.rustdoc;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Shows a block of code as rustdoc does. */
final class DocTests {
  /** The words after a fence that say how to test an example, and not what language it is in. */
  private static final Pattern TEST_ATTRIBUTE =
      Pattern.compile(
          CodeBlocks.OWN_LANGUAGE
              + "|rust|rs|ignore[\\w-]*|no_run|should_panic|compile_fail|edition\\d+|test_harness"
              + "|standalone_crate|E\\d{4}");

  private DocTests() {}

  /** Returns the block without the lines that are there only to make it compile. */
  static List<Markup> shown(Markup block) {
    if (!TEST_ATTRIBUTE.matcher(block.target()).matches()) {
      return List.of(block);
    }
    List<String> kept = new ArrayList<>();
    for (String line : TextScans.lines(block.text())) {
      int start = TextScans.indent(line);
      if (line.startsWith("##", start)) {
        kept.add(line.substring(0, start) + line.substring(start + 1));
      } else if (TextScans.charAt(line, start) != '#' || TextScans.charAt(line, start + 1) > ' ') {
        kept.add(line);
      }
    }
    Markup code = CodeBlocks.of(kept, CodeBlocks.OWN_LANGUAGE, block.line());
    return code == null ? List.of() : List.of(code.withLines(block.line(), block.lastLine()));
  }
}
