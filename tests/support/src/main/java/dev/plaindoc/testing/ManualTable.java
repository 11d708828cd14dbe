package dev.plaindoc.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A table of the manual that is generated from the code. */
public final class ManualTable {
  private ManualTable() {}

  /**
   * Fails unless a page has the table, or writes it there if the property {@code manual.write} is
   * set.
   *
   * @param rows the cells of the head, and then those of each row
   */
  public static void require(String page, String name, List<List<String>> rows) throws IOException {
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      boolean head = table.isEmpty();
      table.append("| ").append(String.join(" | ", row)).append(" |\n");
      table.append(head ? "|---".repeat(row.size()) + "|\n" : "");
    }
    Path file = Path.of("../docs", page);
    String text = Files.readString(file).replace("\r\n", "\n");
    String mark = "<!-- generated: " + name + " -->\n";
    int start = text.indexOf(mark) + mark.length();
    String wanted =
        text.substring(0, start)
            + "\n"
            + table
            + "\n"
            + text.substring(text.indexOf("<!-- end -->", start));
    if (Boolean.getBoolean("manual.write")) {
      Files.writeString(file, wanted);
    } else if (!wanted.equals(text)) {
      throw new AssertionError(page + " is out of date; run the test with -Dmanual.write=true");
    }
  }

  /** Returns some words, each as code. */
  public static String code(List<String> words) {
    return words.stream().map(word -> "`" + word + "`").collect(Collectors.joining(" "));
  }
}
