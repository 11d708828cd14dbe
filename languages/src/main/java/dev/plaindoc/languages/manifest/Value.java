package dev.plaindoc.languages.manifest;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.importer.ManifestException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON, TOML, YAML or INI file. Asking for the wrong type throws a {@link
 * ManifestException} with the file, the line and the key. One that is missing is empty as any type.
 * Immutable.
 */
public final class Value {
  /** Stands for a file that does not exist. */
  public static final Value MISSING = new Value("", 0, "", null);

  /** The content of an explicit null. */
  static final Object NULL = new Object();

  private final String file;
  private final int line;
  private final String key;
  private final @Nullable Object content;

  /**
   * Creates a value.
   *
   * @param key the path of keys that leads to it, with dots
   * @param content a map or list of values, a string, a boolean, a number, {@link #NULL}, or null
   *     if it is missing
   */
  Value(String file, int line, String key, @Nullable Object content) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  /** Returns the path of the file, as messages give it. */
  public String file() {
    return file;
  }

  /** Returns the line of the value or, if it is missing, of the table that lacks it. */
  public int line() {
    return line;
  }

  /** Returns whether the file gives the value, even as null. */
  public boolean exists() {
    return content != null;
  }

  /** Returns whether the value has keys. */
  public boolean isTable() {
    return content instanceof Map;
  }

  public boolean isList() {
    return content instanceof List;
  }

  public boolean isText() {
    return content instanceof String;
  }

  /** Returns whether the value is a certain boolean, whatever else it could be. */
  public boolean is(boolean truth) {
    return content instanceof Boolean actual && actual == truth;
  }

  /** Returns the value that some keys lead to. */
  public Value get(String... keys) {
    Value value = this;
    for (String next : keys) {
      Value inner = value.entries().get(next);
      value = inner != null ? inner : new Value(file, value.line, child(value.key, next), null);
    }
    return value;
  }

  static String child(String key, String next) {
    return key.isEmpty() ? next : key + "." + next;
  }

  /** Returns this value if it exists, and else another. */
  public Value or(Value other) {
    return exists() ? this : other;
  }

  /** Returns the entries of a table, in the file's order. */
  @SuppressWarnings("unchecked")
  public Map<String, Value> entries() {
    return isTable()
        ? (Map<String, Value>) requireNonNull(content)
        : orEmpty(Map.of(), "a table of keys");
  }

  /** Returns the items of a list. */
  @SuppressWarnings("unchecked")
  public List<Value> items() {
    return isList() ? (List<Value>) requireNonNull(content) : orEmpty(List.of(), "a list");
  }

  /** Returns a string. */
  public String text() {
    return content instanceof String text ? text : orEmpty("", "a string");
  }

  /** Returns the strings of a list, or a single string as a list. */
  public List<String> texts() {
    return isText() ? List.of(text()) : items().stream().map(Value::text).toList();
  }

  /** Returns a boolean. */
  public boolean flag(boolean byDefault) {
    return content instanceof Boolean truth ? truth : orEmpty(byDefault, "true or false");
  }

  private <T> T orEmpty(T empty, String wanted) {
    if (exists() && !NULL.equals(content)) {
      throw error("must be " + wanted);
    }
    return empty;
  }

  /** Returns an error about this value, given what follows its key in the message. */
  private ManifestException error(String predicate) {
    return new ManifestException(
        file, line, (key.isEmpty() ? "the file" : "\"" + key + "\"") + " " + predicate);
  }
}
