package dev.plaindoc.languages.csharp;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.XmlElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A project file with what it imports, evaluated as far as needs no SDK: properties in order, plain
 * conditions, and items. A condition that cannot be decided does not hold.
 */
final class MsBuildProject {
  static final String ENDING = ".csproj";

  private static final int MOST_IMPORTS = 64;
  private static final int LONGEST_VALUE = 8192;
  private static final Pattern PROPERTY =
      Pattern.compile(
          "\\$\\((\\w++)(?:\\.(StartsWith|EndsWith|Contains)\\(['\"`]?([^'\"`()]*+)['\"`]?\\))?\\)");
  private static final Pattern COMPARISON =
      Pattern.compile("'?([^'=!]*?)'?\\s*+([=!])=\\s*+'?([^']*+)'?");

  private final BiFunction<Directory, String, Optional<XmlElement>> reader;
  private final Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<XmlElement> itemGroups = new ArrayList<>();
  private final Set<XmlElement> imported = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String sdk;

  /**
   * Evaluates a project.
   *
   * @param reader gives the root of a file, if it exists
   */
  MsBuildProject(
      Directory folder, String file, BiFunction<Directory, String, Optional<XmlElement>> reader) {
    this.reader = reader;
    properties.put("MSBuildProjectName", file.substring(0, file.length() - ENDING.length()));
    properties.put("MSBuildProjectExtension", ENDING);
    properties.put("MSBuildProjectDirectory", ".");
    properties.put("Configuration", "Release");
    Optional<XmlElement> project = reader.apply(folder, file);
    sdk =
        project
            .map(
                root ->
                    root.attribute("Sdk")
                        + root.all("Sdk").stream()
                            .map(each -> each.attribute("Name"))
                            .collect(Collectors.joining()))
            .orElse("");
    importAbove(folder, "", "Directory.Build.props");
    project.ifPresent(root -> evaluate(root, folder, ""));
    importAbove(folder, "", "Directory.Build.targets");
  }

  /** Imports the nearest file of a name, given a folder and its path from the project. */
  private void importAbove(Directory start, String path, String name) {
    String up = path;
    for (Directory folder = start; folder != null; folder = folder.parent().orElse(null)) {
      Optional<XmlElement> found = reader.apply(folder, name);
      if (found.isPresent()) {
        evaluate(found.get(), folder, up);
        return;
      }
      up += "../";
    }
  }

  private void evaluate(XmlElement root, Directory folder, String path) {
    if (imported.size() >= MOST_IMPORTS || !imported.add(root)) {
      return;
    }
    for (XmlElement element : root.children()) {
      properties.put("MSBuildThisFileDirectory", path.isEmpty() ? "./" : path);
      if (element.name().equals("ItemGroup")) {
        itemGroups.add(element);
      } else if (element.name().equals("PropertyGroup") && holds(element)) {
        for (XmlElement property : element.children()) {
          if (holds(property)) {
            properties.put(property.name(), filled(property.text()));
          }
        }
      } else if (element.name().equals("Import")
          && (holds(element)
              || element
                  .attribute("Condition")
                  .matches("(?is).*(?:Exists|GetPathOfFileAbove).*"))) {
        importFile(element.attribute("Project"), folder, path);
      }
    }
  }

  private void importFile(String stated, Directory folder, String path) {
    String above =
        TextValues.find("(?:FileAbove|NameOfFileAbove).*?([\\w.]+\\.(?:props|targets))", stated);
    if (!above.isEmpty()) {
      folder.parent().ifPresent(parent -> importAbove(parent, path + "../", above));
      return;
    }
    String file = filled(stated.replace("$(MSBuildThisFileDirectory)", "")).replace('\\', '/');
    reader.apply(folder, file).ifPresent(root -> evaluate(root, folder, path));
  }

  private boolean holds(XmlElement element) {
    String condition = filled(element.attribute("Condition")).strip();
    return condition.isEmpty()
        || Stream.of(condition.split("(?i)\\s++or\\s++"))
            .anyMatch(
                each ->
                    Stream.of(each.split("(?i)\\s++and\\s++")).allMatch(MsBuildProject::isTrue));
  }

  private static boolean isTrue(String term) {
    String plain = term.replaceAll("^[(\\s]++|[)\\s]++$", "");
    Matcher comparison = COMPARISON.matcher(plain);
    return (comparison.matches() && !plain.contains("$("))
        ? comparison.group(1).equalsIgnoreCase(comparison.group(3))
            == comparison.group(2).equals("=")
        : plain.matches("(?i)'?true'?|!'?false'?");
  }

  private String filled(String text) {
    String value = PROPERTY.matcher(text).replaceAll(use -> Matcher.quoteReplacement(valueOf(use)));
    return value.length() > LONGEST_VALUE ? "" : value;
  }

  private String valueOf(MatchResult use) {
    String value = property(use.group(1));
    return switch (requireNonNullElse(use.group(2), "")) {
      case "StartsWith" -> String.valueOf(value.startsWith(use.group(3)));
      case "EndsWith" -> String.valueOf(value.endsWith(use.group(3)));
      case "Contains" -> String.valueOf(value.contains(use.group(3)));
      default -> value;
    };
  }

  /** Returns the SDKs, or an empty string for a project in the old style. */
  String sdk() {
    return sdk;
  }

  /** Returns a property, or an empty string. */
  String property(String name) {
    return properties.getOrDefault(name, "");
  }

  /** Returns the items of a kind whose conditions hold. */
  List<XmlElement> items(String kind) {
    return itemGroups.stream()
        .filter(this::holds)
        .flatMap(group -> group.all(kind).stream())
        .filter(this::holds)
        .toList();
  }

  /** Returns the values of an attribute in all items of a kind, with forward slashes. */
  List<String> values(String kind, String attribute) {
    return items(kind).stream()
        .flatMap(item -> Stream.of(filled(item.attribute(attribute)).replace('\\', '/').split(";")))
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
