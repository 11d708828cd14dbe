package dev.plaindoc.cli;

import java.io.IOException;

/** What the first word of the command line asks for. */
enum Command {
  BUILD("", "SOURCE | PROJECT [flags]", "build; HTML goes to ./plaindoc-out unless -o is given"),
  SERVE(
      "serve", "-i SOURCE [--port N] [flags]", "build, watch, and show the site with live reload");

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
    return this == BUILD || this == SERVE;
  }

  /** Returns the exit status. */
  int run(Session session) throws IOException, InterruptedException {
    return switch (this) {
      case BUILD -> BuildCommand.run(session);
      case SERVE -> ServeCommand.run(session);
    };
  }
}
