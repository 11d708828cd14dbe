package dev.plaindoc.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The flags, with every spelling that either version of Natural Docs takes. This table and {@link
 * Arguments} replace a parsing library, whose start-up would take longer than a small build.
 */
enum Flag {
  INPUT("-i --input --source", "FOLDER", "a source folder; may be repeated"),
  OUTPUT("-o --output", "FORMAT FOLDER", "what to build, and where; may be repeated"),
  PROJECT(
      "-p --project --project-config --project-configuration",
      "FOLDER",
      "the folder of the config files and the menu"),
  EXCLUDE("-xi --exclude-input --exclude-source", "PATH", "a folder, file or glob to leave out"),
  EXCLUDE_PATTERN(
      "-xip --exclude-input-pattern --exclude-source-pattern",
      "PATTERN",
      "names to leave out, with * and ?"),
  IMAGES("-img --images --image", "FOLDER", "where images are; */name is beside each source"),
  TITLE("--title", "TEXT", "the site's title (from a manifest, or the folder's name)"),
  SUBTITLE("--subtitle", "TEXT", "the line under the title, such as a version"),
  HOME_PAGE("--home-page", "FILE", "the text of the front page (the README)"),
  SOURCE_LINK("--source-link", "URL", "where sources are online, with {File} and {LineNumber}"),
  STYLE("-s --style", "NAME...", "Default, Small, Roman, or CSS files of the project"),
  ENCODING(
      "-e --encoding -cs --charset --character-set",
      "NAME",
      "the sources' character set, by name or code page"),
  TAB_WIDTH("-t --tab-width --tab-length", "N", "columns between tab stops (4)"),
  API("--api", "", "document a library as its users see it, by module and type"),
  DOCUMENTED_ONLY("-do --documented-only", "", "leave out declarations that have no comment"),
  VISIBILITY("--visibility", "LEVEL", "public, protected, internal or private (all)"),
  PLAIN_COMMENTS("--plain-comments", "", "any comment above a declaration documents it"),
  NO_AUTO_GROUP("-nag --no-auto-group", "", "do not group topics by type"),
  ONLY_FILE_TITLES("-oft --only-file-titles", "", "title pages by their file names"),
  HIGHLIGHT("-hl --highlight", "WHAT", "off, code or all (code)"),
  OPTION("--option", "FORMAT.NAME=VALUE", "an option of a format; may be repeated"),
  SOURCE_VIEW("--source-view", "", "add a page with the code and comments of each file"),
  DEFINE("--define", "NAME=VALUE", "a macro for C and C++; may be repeated"),
  INVENTORY("--inventory", "FILE URL", "link into the site that FILE lists the names of"),
  OLD_SITE("--old-site", "PATH", "redirect the addresses of another tool's site or inventory"),
  SINCE("--since", "VERSION", "add a page of what changed since then, and mark what is new"),
  EXPLAIN(
      "--explain", "PATH", "say why it is documented or not, and print that choice as Project.txt"),
  REBUILD("-r --rebuild", "", "parse and build everything again"),
  REBUILD_OUTPUT("-ro --rebuild-output", "", "build every output again"),
  WATCH("--watch", "", "keep running, and rebuild when a file changes"),
  PORT("--port", "N", "serve: the port (8000, or a free one)"),
  EDIT("--edit", "", "serve: change comments in the browser"),
  SARIF("--sarif", "FILE", "check: also write SARIF; - is standard output"),
  MIN_COVERAGE("--min-coverage", "PERCENT", "check: fail if less is documented"),
  DISABLE("--disable", "CODE", "check: turn a rule off; may be repeated"),
  BASELINE("--baseline", "FILE", "check: fail only on what this file does not list"),
  UPDATE_BASELINE("--update-baseline", "", "check: write today's problems to the baseline"),
  UNDOCUMENTED("--undocumented", "", "check: list the declarations that have no comment"),
  FORMAT("--format", "FORM", "diff: text, markdown or json (text)"),
  ACCEPT("--accept", "NAME", "diff: let a known break pass, with * for any text; may be repeated"),
  ACCEPT_FILE("--accept-file", "FILE", "diff: the same for each line of a file"),
  ALL("--all", "", "review: every pending proposal"),
  PREFIX("--prefix", "TITLE", "wiki: what the titles of the pages start with"),
  DRY_RUN("--dry-run", "", "wiki: show the plan, and change nothing"),
  OVERWRITE(
      "--overwrite", "TITLE", "wiki: replace a page that waits after a pull; may be repeated"),
  RETIRE_ALL(
      "--retire-all", "", "wiki: confirm that a push retires most pages, or another title's"),
  CACHE("-w --working-data", "FOLDER", "where the cache goes"),
  THREADS("--worker-threads", "N", "threads that work at once (one for each processor)"),
  PLUGINS("--plugins", "FOLDER", "jars with more languages and formats"),
  STRICT("--strict", "", "exit with status 1 after a warning"),
  ANNOTATE_ERRORS("--annotate-errors", "", "mark the errors in config files with # ERROR:"),
  STACK_TRACE("--stack-trace", "", "show the Java stack behind a failure"),
  QUIET("-q --quiet", "", "print only warnings and errors"),
  VERSION("-v --version -vs --versions --all-versions", "", "print the version"),
  HELP("-h --help -?", "", "print this text"),
  WITHOUT_EFFECT(
      "--pause --pause-before-exit --pause-on-error --dont-shrink-files --shrink-files --benchmark",
      "",
      "");

  private final String names;
  private final String operands;
  private final String purpose;

  Flag(String names, String operands, String purpose) {
    this.names = names;
    this.operands = operands;
    this.purpose = purpose;
  }

  /** Returns the flag of a name. As in Natural Docs, letter case and dashes make no difference. */
  static Flag named(String name) {
    String wanted = fold(name);
    String nearest = "";
    int longest = 2;
    for (Flag flag : values()) {
      for (String spelling : flag.names()) {
        String folded = fold(spelling);
        if (folded.equals(wanted)) {
          return flag;
        }
        int shared = Arrays.mismatch(folded.toCharArray(), wanted.toCharArray());
        if (shared > longest) {
          longest = shared;
          nearest = spelling;
        }
      }
    }
    String hint = nearest.isEmpty() ? "see plaindoc --help" : "did you mean " + nearest + "?";
    throw new UsageException("unknown flag " + name + "; " + hint);
  }

  private static String fold(String name) {
    return name.replace("-", "").toLowerCase(Locale.ROOT);
  }

  List<String> names() {
    return List.of(names.split(" ", -1));
  }

  String operands() {
    return operands;
  }

  String purpose() {
    return purpose;
  }

  /** Returns how many words must follow the flag. */
  int arity() {
    return operands.isEmpty() ? 0 : operands.indexOf(' ') < 0 ? 1 : 2;
  }

  boolean takesMany() {
    return operands.endsWith("...");
  }

  boolean endsInPath() {
    return operands.endsWith("FOLDER") || operands.endsWith("PATH");
  }
}
