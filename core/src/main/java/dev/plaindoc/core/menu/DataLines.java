package dev.plaindoc.core.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The {@code Data} lines in which Natural Docs 1 records the input folders. It scrambles their
 * characters to discourage edits.
 */
final class DataLines {
  static final String HEADING = "##### Do not change or remove";

  private static final String PLAIN =
      " -./0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ\\_`abcdefghijklmnopqrstuvwxyz";
  private static final String SCRAMBLED =
      "XzM32DhT-nSqJkwKx0B5mW.vZ41PyFg:CrLaO_eUibV pY9fGc`R8lAoE\\uIdH6tN/7sQj";

  private DataLines() {}

  /** Reads {@code 1(number///folder)} for one of several inputs, or {@code 2(number)}. */
  static void read(String value, MenuFile menu) {
    if (value.length() < 4 || !value.endsWith(")")) {
      return;
    }
    String data = translate(value.substring(2, value.length() - 1), SCRAMBLED, PLAIN);
    int separator = data.indexOf("///");
    if (value.startsWith("1(") && separator > 0) {
      menu.roots.put(number(data.substring(0, separator)), data.substring(separator + 3));
    } else if (value.startsWith("2(")) {
      menu.onlyNumber = number(data);
    }
  }

  /** The first folder may be called "default" in place of 1. */
  private static int number(String name) {
    try {
      return Math.max(1, Integer.parseInt(name));
    } catch (NumberFormatException notANumber) {
      return 1;
    }
  }

  static List<String> write(MenuFile menu) {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<Integer, String> root : menu.roots.entrySet()) {
      String data = root.getKey() + "///" + root.getValue();
      lines.add("Data: 1(" + translate(data, PLAIN, SCRAMBLED) + ")");
    }
    if (lines.isEmpty() && menu.onlyNumber != 1) {
      lines.add("Data: 2(" + translate(Integer.toString(menu.onlyNumber), PLAIN, SCRAMBLED) + ")");
    }
    if (!lines.isEmpty()) {
      lines.add(0, HEADING + " these lines. #####");
    }
    return lines;
  }

  private static String translate(String text, String from, String to) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      int position = from.indexOf(characters[i]);
      characters[i] = position < 0 ? characters[i] : to.charAt(position);
    }
    return new String(characters);
  }
}
