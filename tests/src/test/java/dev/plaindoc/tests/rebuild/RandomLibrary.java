package dev.plaindoc.tests.rebuild;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the files of a small library in several languages at random. The names come from short
 * lists, so that imports, re-exports, parents, links and snippets often meet, and as often lead
 * nowhere.
 */
final class RandomLibrary {
  private static final List<String> TYPES = List.of("Ash", "Birch", "Cedar", "Elm");
  private static final List<String> FUNCTIONS = List.of("grow", "fell", "plant");
  private static final List<String> FILES = List.of("one", "two", "_three");

  private final Random dice;

  RandomLibrary(Random dice) {
    this.dice = dice;
  }

  <T> T any(List<T> choices) {
    return choices.get(dice.nextInt(choices.size()));
  }

  private String any(String... choices) {
    return any(List.of(choices));
  }

  private String some(int most, Supplier<String> part) {
    return Stream.generate(part).limit(dice.nextInt(most + 1)).collect(Collectors.joining());
  }

  /** Returns a path in the folder of one language. */
  String path(String language) {
    return switch (language) {
      case "java" ->
          dice.nextInt(8) == 0
              ? "java/module-info.java"
              : "java/" + any("wood", "wood/bark") + "/" + any(TYPES) + ".java";
      case "py" -> "py/wood/" + any(any(FILES), "__init__") + ".py";
      case "ts" ->
          dice.nextInt(8) == 0 ? "ts/package.json" : "ts/src/" + any(any(FILES), "index") + ".ts";
      case "cs" -> "cs/" + any(FILES) + ".cs";
      case "go" ->
          dice.nextInt(8) == 0
              ? "go/go.mod"
              : "go/" + any("", "internal/") + any("one", "two") + ".go";
      case "rs" ->
          dice.nextInt(8) == 0 ? "rs/Cargo.toml" : "rs/src/" + any("lib", "one", "two") + ".rs";
      case "h" -> "h/" + any(FILES) + any(".h", ".h", ".cpp");
      case "site" -> dice.nextInt(4) == 0 ? "site/mkdocs.yml" : "site/docs/" + any(FILES) + ".md";
      default ->
          dice.nextInt(8) == 0 ? "docs/conf.py" : "docs/" + any(FILES) + any(".md", ".txt", ".rst");
    };
  }

  /** Returns new text for a path. */
  String text(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "java" ->
          name.equals("module-info")
              ? "/** Trees. */ module wood { exports " + any("wood", "wood.bark") + "; }"
              : java(path, name);
      case "py" ->
          name.equals("conf")
              ? "project = 'wood'\ndefault_role = '" + any("code", "any") + "'\n"
              : python();
      case "rst" -> manual();
      case "json" ->
          "{\"name\": \""
              + any("wood", "forest")
              + "\", \"main\": \"dist/"
              + any("index", "one")
              + ".js\"}";
      case "ts" -> typeScript();
      case "toml" -> "[package]\nname = \"" + any("wood", "forest") + "\"\nversion = \"1.0.0\"\n";
      case "yml" ->
          "site_name: Wood\nnav:\n  - one.md\n"
              + some(2, () -> "  - " + any(TYPES) + ": " + any(FILES) + ".md\n");
      case "rs" ->
          (name.equals("lib") ? any("pub ", "") + "mod one;\npub mod two;\n" : "")
              + some(4, this::rustItem);
      case "h", "cpp" -> some(3, this::cppItem);
      case "cs" -> "namespace Wood {\n" + some(2, this::csharpType) + "}\n";
      case "mod" -> "module example.org/" + any("wood", "forest") + "\n";
      case "go" -> go();
      case "md" ->
          "# "
              + any(TYPES)
              + " guide\n\nSee ["
              + reference(".")
              + "] and [it]("
              + any(FILES)
              + ".md).\n\n::: wood."
              + any(TYPES)
              + "\n\n(snippet "
              + reference(".")
              + ")\n";
      default ->
          "Title: "
              + any(TYPES)
              + " notes\nSee <"
              + reference(".")
              + ">.\n\n(snippet ../py/wood/one.py)\n";
    };
  }

  /** A page that quotes declarations, describes them, and includes and names other pages. */
  private String manual() {
    return any(TYPES)
        + " manual\n============\n\n.. autoclass:: "
        + any(TYPES)
        + "\n   :members:\n\n.. function:: "
        + any("wood.", "wood.one.", "")
        + any(any(FUNCTIONS), any(TYPES))
        + "()\n\n   Like `"
        + reference(".")
        + "`.\n\nSee :doc:`/"
        + any(FILES)
        + "`.\n\n.. include:: "
        + any(FILES)
        + ".txt\n";
  }

  private String reference(String separator) {
    return any(any(TYPES), any(FUNCTIONS), any(TYPES) + separator + any(FUNCTIONS));
  }

  private String javadoc(String separator) {
    return any(
        "",
        "/** {@inheritDoc} */\n",
        "/** Word "
            + dice.nextInt(99)
            + " on {@link "
            + reference(separator)
            + "}. "
            + any("", "@deprecated")
            + " */\n");
  }

  private String java(String path, String name) {
    String home = path.substring("java/".length(), path.lastIndexOf('/')).replace('/', '.');
    return "package "
        + home
        + ";\n"
        + any("", "import wood.bark.*;\n", "import wood." + any(TYPES) + ";\n")
        + javadoc("#")
        + any("public ", "public ", "")
        + "class "
        + name
        + any("", " extends " + any(TYPES))
        + " {\n"
        + some(
            3,
            () ->
                javadoc("#")
                    + any("public", "protected", "private")
                    + " void "
                    + any(FUNCTIONS)
                    + "("
                    + any("", any(TYPES) + " tree")
                    + ") {}\n")
        + "}\n";
  }

  private String docstring(String indent) {
    return indent
        + any(
            "pass",
            "\"\"\"Word "
                + dice.nextInt(99)
                + " on :obj:`"
                + any("", "wood.")
                + reference(".")
                + "`.\"\"\"")
        + "\n";
  }

  private String python() {
    return some(
            2,
            () ->
                "from ."
                    + any(FILES)
                    + " import "
                    + any("*", any(TYPES), any(FUNCTIONS) + " as " + any(FUNCTIONS))
                    + "\n")
        + any("", "", "__all__ = ['" + any(TYPES) + "', '" + any(FUNCTIONS) + "']\n")
        + some(
            2,
            () ->
                "class "
                    + any(TYPES)
                    + any("", "(" + any(TYPES) + ")")
                    + ":\n"
                    + docstring("  ")
                    + some(2, () -> "  def " + any(FUNCTIONS) + "(self):\n" + docstring("    ")))
        + some(2, () -> "def " + any(FUNCTIONS) + "():\n" + docstring("  "));
  }

  private String typeScript() {
    return some(
            3,
            () ->
                any(
                        "export *",
                        "export { " + any(TYPES) + " as " + any(TYPES) + " }",
                        "import { " + any(any(TYPES), any(FUNCTIONS)) + " }")
                    + " from './"
                    + any(any(FILES), "index")
                    + "';\n")
        + some(
            2,
            () ->
                javadoc(".")
                    + any("export ", "export ", "")
                    + "class "
                    + any(TYPES)
                    + any("", " extends " + any(TYPES))
                    + " {\n"
                    + some(
                        2, () -> javadoc(".") + any(FUNCTIONS) + "(tree: " + any(TYPES) + ") {}\n")
                    + "}\n")
        + some(2, () -> javadoc(".") + "export function " + any(FUNCTIONS) + "() {}\n");
  }

  private String csharpType() {
    Supplier<String> comment =
        () ->
            any(
                "",
                "/// <inheritdoc/>\n",
                "/// <summary>Word "
                    + dice.nextInt(99)
                    + " on <see cref=\""
                    + reference(".")
                    + "\"/>.</summary>\n");
    return comment.get()
        + any("public ", "")
        + "partial class "
        + any(TYPES)
        + any("", "<T>")
        + any("", " : " + any(TYPES))
        + " {\n"
        + some(2, () -> comment.get() + "public void " + any(FUNCTIONS) + "() {}\n")
        + "}\n";
  }

  private String go() {
    return "package wood\n\n"
        + some(
            2,
            () ->
                "// Word "
                    + dice.nextInt(99)
                    + " on ["
                    + any(TYPES)
                    + ".Grow].\ntype "
                    + any(TYPES)
                    + " struct {}\n\n")
        + some(
            2,
            () ->
                "// Word " + dice.nextInt(99) + ".\nfunc (tree " + any(TYPES) + ") Grow() {}\n\n");
  }

  private String rustItem() {
    String comment = any("", "/// Word " + dice.nextInt(99) + " on [`" + reference("::") + "`].\n");
    String method = comment + "fn " + any(FUNCTIONS) + "(&self) -> " + any(TYPES) + " {}";
    return any(
            "pub use crate::" + any("one", "two") + "::" + any("*", any(TYPES)) + ";",
            comment + "pub struct " + any(TYPES) + ";",
            "pub trait " + any(TYPES) + " {\n" + method + " }",
            "impl " + any(TYPES) + " {\n" + method.replace("fn ", "pub fn ") + " }",
            "impl " + any(TYPES) + " for " + any(TYPES) + " {\n" + method + " }")
        + "\n";
  }

  private String cppItem() {
    String group = any("wood", "bark");
    String comment =
        "/** Word "
            + dice.nextInt(99)
            + " on \\ref "
            + reference("::")
            + "."
            + any("", "\n\\ingroup " + group, "\n\\todo Saw.")
            + " */\n";
    String function = any(TYPES) + " " + any(FUNCTIONS) + "(int years)";
    return any(
            "/** \\defgroup " + group + " " + any(TYPES) + "\nWord. */",
            comment + function + any(";", " {}"),
            comment
                + "struct "
                + any(TYPES)
                + any("", " : " + any(TYPES))
                + " { "
                + function
                + "; };")
        + "\n";
  }
}
