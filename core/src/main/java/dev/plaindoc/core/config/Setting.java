package dev.plaindoc.core.config;

import java.util.ArrayList;
import java.util.List;

/** A {@code Name: value} line of a config file. A line with no colon is only a value. */
final class Setting {
  private final ConfigFile file;
  private final int line;
  private final String name;
  private final String key;
  private final String value;

  Setting(ConfigFile file, int line, String text) {
    int colon = text.indexOf(':');
    this.file = file;
    this.line = line;
    this.name = colon <= 0 ? "" : text.substring(0, colon).trim();
    this.key = colon <= 0 ? "" : ConfigText.fold(name);
    this.value = text.substring(colon <= 0 ? 0 : colon + 1).trim();
  }

  /** Returns the name as it was typed. */
  String name() {
    return name;
  }

  /** Returns the name as it is compared. */
  String key() {
    return key;
  }

  String value() {
    return value;
  }

  int line() {
    return line;
  }

  String[] words() {
    return ConfigText.split(value).toArray(new String[0]);
  }

  /** Returns whether there is a value, and reports it if there is none. */
  boolean requireValue() {
    if (value.isEmpty()) {
      error("\"" + name + "\" needs a value");
    }
    return !value.isEmpty();
  }

  boolean isYes() {
    String word = ConfigText.fold(value);
    if (word.equals("true") || word.equals("false")) {
      return word.equals("true");
    }
    return position(List.of("yes", "no")) == 0;
  }

  /** Returns the constant that the value names, with spaces for its underscores. */
  <T extends Enum<T>> T choice(T[] constants) {
    List<String> names = new ArrayList<>();
    for (T constant : constants) {
      names.add(ConfigText.fold(constant.name().replace('_', ' ')));
    }
    return constants[position(names)];
  }

  /** Returns the position of the value among the choices. A wrong one is reported, and gives 0. */
  private int position(List<String> choices) {
    int position = choices.indexOf(ConfigText.fold(value));
    if (position < 0 && requireValue()) {
      error(
          ConfigText.unknown("value", value, choices)
              + " ("
              + name
              + " takes "
              + String.join(", ", choices)
              + ")");
    }
    return Math.max(0, position);
  }

  /** Reports that the line is none of the valid entries. */
  void reject(List<String> valid) {
    if (!name.isEmpty()) {
      error(ConfigText.unknown("entry", name, valid));
      return;
    }
    for (String entry : valid) {
      int stem = entry.length() - (entry.endsWith("s") ? 1 : 0);
      if (value.regionMatches(true, 0, entry, 0, stem)) {
        int space = value.indexOf(' ', stem);
        error(
            "a colon is missing after \"" + (space < 0 ? value : value.substring(0, space)) + "\"");
        return;
      }
    }
    error(ConfigText.unknown("entry", value, valid) + " (lines have the form \"Name: value\")");
  }

  void error(String message) {
    file.error(line, message);
  }

  void warn(String message) {
    file.warn(line, message);
  }
}
