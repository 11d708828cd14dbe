package dev.plaindoc.cli;

import java.io.IOException;
import java.util.Optional;

/** What the first word of the command line asks for. */
enum Command {
  BUILD(
      "",
      "[SOURCE | PROJECT] [flags]",
      "build, by default this repository; HTML goes to ./plaindoc-out unless -o is given"),
  SERVE(
      "serve",
      "[-i SOURCE] [--port N] [--edit] [flags]",
      "build, watch, and show the site with live reload"),
  CHECK(
      "check",
      "[-i SOURCE] [flags]",
      "report dead links, wrong parameter names and coverage; build nothing"),
  DIFF(
      "diff",
      "OLD NEW [--format text|markdown|json] [--accept NAME]",
      "say what changed in the public API; each is a folder, a model.json or a git revision"),
  VERSIONS(
      "versions",
      "TAG... [.] [flags]",
      "build a site for each git tag and for the work tree, with a switcher"),
  IMPORT(
      "import",
      "-i SOURCE -p PROJECT FORMAT FOLDER",
      "turn edited pages into proposals in PROJECT/Review"),
  REVIEW(
      "review",
      "-i SOURCE -p PROJECT list | show ID | accept ID|--all | reject ID|--all",
      "decide on the proposals"),
  WIKI(
      "wiki",
      "push|pull -i SOURCE -p PROJECT URL",
      "keep a MediaWiki in step; URL is that of its api.php");

  private final String word;
  private final String syntax;
  private final String purpose;

  Command(String word, String syntax, String purpose) {
    this.word = word;
    this.syntax = syntax;
    this.purpose = purpose;
  }

  /** Returns the command that a first word names, or the plain build. */
  static Command named(String word) {
    for (Command command : values()) {
      if (command.word.equals(word)) {
        return command;
      }
    }
    return BUILD;
  }

  String usage() {
    return "plaindoc " + (word.isEmpty() ? "" : word + " ") + syntax;
  }

  String purpose() {
    return purpose;
  }

  /** Returns whether bare words are folders. Otherwise they are the command's own operands. */
  boolean takesFolders() {
    return this != DIFF && this != VERSIONS && this != IMPORT && this != REVIEW && this != WIKI;
  }

  boolean builds() {
    return this == BUILD || this == SERVE;
  }

  String word() {
    return word;
  }

  /** Returns the command that a flag is limited to, if there is one. */
  static Optional<Command> owning(Flag flag) {
    return switch (flag) {
      case PORT, EDIT -> Optional.of(SERVE);
      case SARIF, DISABLE, BASELINE, UPDATE_BASELINE, MIN_COVERAGE, UNDOCUMENTED ->
          Optional.of(CHECK);
      case PREFIX, DRY_RUN, OVERWRITE, RETIRE_ALL -> Optional.of(WIKI);
      case FORMAT, ACCEPT, ACCEPT_FILE -> Optional.of(DIFF);
      case ALL -> Optional.of(REVIEW);
      default -> Optional.empty();
    };
  }

  /** Returns the exit status. */
  int run(CommandContext context) throws IOException, InterruptedException {
    return switch (this) {
      case BUILD -> BuildCommand.run(context);
      case SERVE -> ServeCommand.run(context);
      case CHECK -> CheckCommand.run(context);
      case DIFF -> DiffCommand.run(context);
      case VERSIONS -> VersionsCommand.run(context);
      case IMPORT -> ReviewCommands.importPages(context);
      case REVIEW -> ReviewCommands.review(context);
      case WIKI -> WikiCommand.run(context);
    };
  }
}
