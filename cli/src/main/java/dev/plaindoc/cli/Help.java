package dev.plaindoc.cli;

import java.util.List;
import java.util.Map;

/** The text of {@code --help}. */
final class Help {
  private static final int COLUMN = 40;

  private Help() {}

  static String text(List<String> formats, Map<String, String> options) {
    StringBuilder text =
        new StringBuilder("Plaindoc makes documentation from comments.\n\nUsage:\n");
    for (Command command : Command.values()) {
      text.append("  ").append(command.usage()).append("\n      ");
      text.append(command.purpose()).append('\n');
    }
    text.append("\nExample:\n  plaindoc -i src -o HTML site -p doc-config\n\nFlags:\n");
    for (Flag flag : Flag.values()) {
      if (!flag.purpose().isEmpty()) {
        List<String> names = flag.names();
        String spelling = String.join(", ", names.subList(0, Math.min(2, names.size())));
        row(spelling + " " + flag.operands(), flag.purpose(), text);
      }
    }
    text.append(options.isEmpty() ? "" : "\nOptions:\n");
    options.forEach((name, meaning) -> row(name, meaning, text));
    text.append("\nFormats: ").append(String.join(", ", formats));
    text.append("\nExit status: 0 done, 1 failed, 2 wrong command line or config file");
    return text.toString();
  }

  private static void row(String left, String right, StringBuilder text) {
    text.append("  ").append(left).append(" ".repeat(Math.max(1, COLUMN - 2 - left.length())));
    text.append(right).append('\n');
  }
}
