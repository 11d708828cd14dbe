package dev.plaindoc.languages.cpp.build;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows a CMake project's variables, globs and subdirectories to the headers that it installs.
 * Conditions are not decided, so the commands of every branch count.
 */
final class CMakeLists {
  private static final String FILE = "CMakeLists.txt";
  private static final Pattern WORD = Pattern.compile("\"((?:\\\\.|[^\"\\\\])*+)\"|(\\S++)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([\\w.+-]++)}");
  private static final int MOST_FILES = 500;
  private static final int LONGEST_VALUE = 1 << 18;

  private final InstalledHeaders headers;
  private final Map<String, String> variables = new HashMap<>();

  /** The variables of the open loops, each of which holds all its values at once. */
  private final Deque<String> loops = new ArrayDeque<>();

  private final Set<String> seen = new HashSet<>();

  CMakeLists(InstalledHeaders headers) {
    this.headers = headers;
  }

  void read(RepositoryFolder top) {
    Stream.of("CMAKE_SOURCE_DIR", "PROJECT_SOURCE_DIR")
        .forEach(name -> variables.put(name, pathOf(top)));
    read(top, FILE);
  }

  private static String pathOf(RepositoryFolder folder) {
    return folder.location().toString().replace('\\', '/');
  }

  private void read(RepositoryFolder folder, String file) {
    if (seen.size() >= MOST_FILES || !seen.add(folder.shown(file))) {
      return;
    }
    for (Script.Call command :
        Script.read(folder, file, ScriptSyntax.CMAKE).calls("^[ \\t]*+\\w++")) {
      variables.put("CMAKE_CURRENT_SOURCE_DIR", pathOf(folder));
      folder
          .folder(file.substring(0, file.lastIndexOf('/') + 1))
          .ifPresent(own -> variables.put("CMAKE_CURRENT_LIST_DIR", pathOf(own)));
      List<String> words = words(command.inside().text());
      String name = command.head().strip().toLowerCase(Locale.ROOT);
      if (name.equals("endforeach")) {
        loops.poll();
      } else if (!words.isEmpty()) {
        run(name, words, folder);
      }
    }
  }

  private List<String> words(String arguments) {
    return WORD.matcher(arguments)
        .results()
        .flatMap(word -> unrolled(requireNonNullElse(word.group(1), word.group())))
        .map(this::filled)
        .flatMap(word -> Stream.of(word.split(";")))
        .map(word -> word.replaceFirst("^\\$<BUILD_INTERFACE:(.*?)>?$", "$1"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private Stream<String> unrolled(String word) {
    String use = "${" + loops.peek() + "}";
    return word.contains(use)
        ? Stream.of(filled(use).split(";")).map(value -> word.replace(use, value))
        : Stream.of(word);
  }

  /** Fills in variables. An unknown one becomes a mark that no path can match. */
  private String filled(String word) {
    String value = word;
    for (int round = 0; round < 2 && value.length() < LONGEST_VALUE; round++) {
      value =
          VARIABLE
              .matcher(value)
              .replaceAll(
                  use -> Matcher.quoteReplacement(variables.getOrDefault(use.group(1), "<>")));
    }
    return value;
  }

  private void run(String command, List<String> words, RepositoryFolder folder) {
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    switch (command) {
      case "project" -> project(first, rest, folder);
      case "set" ->
          set(first, rest.stream().takeWhile(word -> !word.matches("CACHE|PARENT_SCOPE")));
      case "foreach" -> {
        loops.push(first);
        set(
            first,
            rest.contains("LISTS")
                ? rest.stream().map(list -> variables.getOrDefault(list, ""))
                : rest.stream());
      }
      case "list" -> {
        if (first.equals("APPEND") && !rest.isEmpty()) {
          set(
              rest.get(0),
              Stream.concat(Stream.ofNullable(variables.get(rest.get(0))), rest.stream().skip(1)));
        }
      }
      case "file" -> {
        if (first.startsWith("GLOB") && !rest.isEmpty()) {
          set(
              rest.get(0),
              rest.stream()
                  .skip(1)
                  .flatMap(pattern -> glob(folder, pattern, first.endsWith("RECURSE"))));
        }
      }
      case "add_subdirectory" ->
          folder
              .folder(first)
              .filter(inner -> !headers.passesOver(inner))
              .ifPresent(inner -> read(inner, FILE));
      case "include" ->
          read(folder, first.endsWith(".cmake") ? first : "cmake/" + first + ".cmake");
      case "install" -> install(first, rest, folder);
      case "set_target_properties", "set_property" ->
          after("PUBLIC_HEADER", words).forEach(path -> headers.addFile(folder, path));
      case "target_sources" -> {
        if (rest.contains("FILE_SET") && !rest.get(0).equals("PRIVATE")) {
          after("FILES", words).forEach(path -> headers.addFile(folder, path));
        }
      }
      case "target_include_directories" ->
          Stream.concat(after("PUBLIC", words), after("INTERFACE", words))
              .forEach(path -> headers.export(folder, path));
      default -> {}
    }
  }

  private void set(String name, Stream<String> values) {
    String value = values.collect(Collectors.joining(";"));
    variables.put(name, value.length() > LONGEST_VALUE ? "" : value);
  }

  private void project(String name, List<String> options, RepositoryFolder folder) {
    variables.put("PROJECT_NAME", name);
    variables.put("PROJECT_SOURCE_DIR", pathOf(folder));
    variables.put(name + "_SOURCE_DIR", pathOf(folder));
    if (headers.name.isEmpty() && !name.contains("<>")) {
      headers.name = name;
      headers.version =
          after("VERSION", options)
              .filter(each -> each.matches("\\d[\\w.-]*+"))
              .findFirst()
              .orElse("");
    }
  }

  private static Stream<String> glob(RepositoryFolder folder, String pattern, boolean recursive) {
    int slash = pattern.lastIndexOf('/') + 1;
    String deep = pattern.substring(0, slash) + (recursive ? "**/" : "") + pattern.substring(slash);
    return pattern.contains("*")
        ? folder.find(deep).stream()
            .map(path -> folder.location().resolve(path).toString().replace('\\', '/'))
        : Stream.of(pattern);
  }

  private void install(String kind, List<String> words, RepositoryFolder folder) {
    Stream<String> paths = words.stream().takeWhile(word -> !word.matches("DESTINATION|TYPE"));
    if (kind.equals("FILES")) {
      paths.forEach(path -> headers.addFile(folder, path));
    } else if (kind.equals("DIRECTORY")) {
      paths.forEach(path -> headers.addFolder(folder, path));
      for (int i = 0; i + 2 < words.size(); i++) {
        if (words.get(i).equals("PATTERN") && words.get(i + 2).equals("EXCLUDE")) {
          String pattern = words.get(i + 1);
          headers.exclude(pattern.contains("/") ? "**/" + pattern : pattern);
        }
      }
    }
  }

  /** Returns the words between a keyword and the next. */
  private static Stream<String> after(String keyword, List<String> words) {
    return words.stream()
        .dropWhile(word -> !word.equals(keyword))
        .skip(1)
        .takeWhile(word -> !word.matches("[A-Z_]{4,}"));
  }
}
