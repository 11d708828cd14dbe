package dev.plaindoc.languages.ruby;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a gem's specification, and what its {@code .yardopts} has YARD read. */
public final class GemImporter implements ProjectImporter {
  private static final String ENDING = ".gemspec";
  private static final String OPTIONS = ".yardopts";
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|(\\S++)");

  @Override
  public String name() {
    return "RubyGems";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    for (String file : folder.filesEndingIn(ENDING)) {
      Script spec = Script.read(folder, file, ScriptSyntax.RUBY);
      String name =
          TextValues.firstOf(
              spec.assigned("\\.name\\s*+="), file.substring(0, file.length() - ENDING.length()));
      Manifest.Builder manifest = Manifest.builder(name).version(version(folder, spec, name));
      List<String> roots = words(spec.after("\\.require_paths?\\s*+="));
      List<String> yard = options(folder);
      List<Predicate<String>> tests =
          List.of(shipped(spec), named(yard), excluded(folder, yard).negate());
      for (String root : roots.isEmpty() ? List.of("lib") : roots) {
        folder
            .folder(root)
            .filter(each -> !root.matches("(?:spec|test)\\b.*"))
            .ifPresent(
                each -> addSources(manifest, folder.pathTo(each), each.find("**/*.rb"), tests));
      }
      findings.add(folder, file, manifest.build());
    }
  }

  /** Adds the sources. A pattern that matches no source is about other files, and is ignored. */
  private static void addSources(
      Manifest.Builder manifest, String root, List<String> files, List<Predicate<String>> tests) {
    for (Predicate<String> test : tests) {
      List<String> refused =
          files.stream().filter(file -> !test.test(root + file)).map("!/"::concat).toList();
      manifest.sources(root, refused.size() == files.size() ? List.of() : refused);
    }
    manifest.sources(root, List.of("*.rb"));
  }

  private static String version(RepositoryFolder folder, Script spec, String name) {
    String code =
        Stream.of(name.replace('-', '/'), name, name.replace('-', '_'))
            .flatMap(path -> folder.read("lib/" + path + "/version.rb").stream())
            .findFirst()
            .orElse("");
    return TextValues.firstOf(
        spec.assigned("\\.version\\s*+="),
        TextValues.find("\\b(?:VERSION|RELEASE)\\s*=\\s*[\"']([^\"'#]+)[\"']", code));
  }

  /** Returns the strings in some expressions, and the words of their {@code %w} lists. */
  private static List<String> words(List<Script> expressions) {
    List<String> words = new ArrayList<>();
    for (Script expression : expressions) {
      words.addAll(expression.strings());
      words.addAll(
          List.of(TextValues.find("%w[\\[({]([^\\])}]*+)", expression.text()).split("\\s++")));
    }
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Reads {@code files} if it lists names and globs. A command or a block counts as all files. */
  private static Predicate<String> shipped(Script spec) {
    List<Script> lists = spec.after("\\.files\\s*+(?:\\+?=|<<|\\.concat\\b)");
    boolean plain =
        lists.stream()
            .noneMatch(list -> list.mentions("`|#\\{|\\bgit\\b|\\bFile\\.|\\bdo\\b|\\||\\s-\\s"));
    return plain ? matchingAny(words(lists)) : path -> true;
  }

  private static Predicate<String> matchingAny(List<String> patterns) {
    List<Glob> globs =
        patterns.stream()
            .flatMap(each -> Stream.of(each, each.replaceFirst("/?$", "/**")))
            .map(Glob::withClasses)
            .toList();
    return path -> globs.stream().anyMatch(glob -> glob.matches(path));
  }

  private static List<String> options(RepositoryFolder folder) {
    return WORD.matcher(ManifestText.of(folder, OPTIONS).orElse(""))
        .results()
        .map(
            word ->
                requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group())))
        .flatMap(
            word -> word.startsWith("--exclude=") ? Stream.of(word.split("=", 2)) : Stream.of(word))
        .takeWhile(word -> !word.equals("-"))
        .toList();
  }

  private static Predicate<String> named(List<String> options) {
    return matchingAny(
        IntStream.range(0, options.size())
            .filter(
                i ->
                    i == 0 || !options.get(i - 1).matches("--exclude|--load|-e|--template-path|-p"))
            .mapToObj(options::get)
            .toList());
  }

  private static Predicate<String> excluded(RepositoryFolder folder, List<String> options) {
    Predicate<String> excluded = path -> false;
    for (int i = 0; i + 1 < options.size(); i++) {
      if (options.get(i).equals("--exclude")) {
        String pattern = options.get(i + 1);
        try {
          excluded =
              excluded.or(
                  Pattern.compile(pattern.replace("**", "*"), Pattern.CASE_INSENSITIVE)
                      .asPredicate());
        } catch (PatternSyntaxException malformed) {
          long line =
              folder
                      .read(OPTIONS)
                      .orElse("")
                      .lines()
                      .takeWhile(each -> !each.contains(pattern))
                      .count()
                  + 1;
          throw new ManifestException(
              folder.shown(OPTIONS),
              (int) line,
              pattern + " is no regular expression: " + malformed.getDescription());
        }
      }
    }
    return excluded;
  }
}
