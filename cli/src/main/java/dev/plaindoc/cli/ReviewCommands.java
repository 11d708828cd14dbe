package dev.plaindoc.cli;

import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns edited pages into proposals, and lists, shows, accepts and rejects those. */
final class ReviewCommands {
  private ReviewCommands() {}

  static int importPages(CommandContext context) throws IOException {
    List<String> operands = context.arguments().operands();
    if (operands.size() != 2) {
      throw new UsageException(
          "import needs FORMAT FOLDER, as in: import -i src -p project Markdown wiki");
    }
    Path folder = Arguments.path(operands.get(1));
    if (!Files.isDirectory(folder)) {
      throw new UsageException("the folder " + folder + " does not exist");
    }
    List<Diagnostic> problems = new ArrayList<>();
    List<Proposal> proposals = editor(context).importPages(operands.get(0), folder, problems::add);
    context.terminal().show(problems);
    for (Proposal proposal : proposals) {
      context.terminal().say(line(proposal));
    }
    String next = proposals.isEmpty() ? "." : "; see plaindoc review.";
    context.terminal().say(ClosingLine.count(proposals.size(), "proposal") + next);
    return context.statusAfter(problems);
  }

  static int review(CommandContext context) throws IOException {
    List<String> operands = context.arguments().operands();
    String action = operands.isEmpty() ? "list" : operands.get(0);
    List<String> ids = operands.subList(Math.min(1, operands.size()), operands.size());
    boolean all = context.arguments().has(Flag.ALL);
    if (!List.of("list", "show", "accept", "reject").contains(action)) {
      throw new UsageException("review takes list, show, accept or reject, not \"" + action + "\"");
    }
    if (!action.equals("list") && ids.isEmpty() != all) {
      throw new UsageException("review " + action + " needs either the ids of proposals or --all");
    }
    Terminal terminal = context.terminal();
    int status = Main.DONE;
    for (Proposal proposal : chosen(editor(context).pending(), ids)) {
      try {
        switch (action) {
          case "list" -> terminal.print(Terminal.printable(line(proposal)));
          case "show" -> terminal.print(proposal.diff().replaceFirst("\n\\z", ""));
          case "accept" -> {
            proposal.accept();
            terminal.say("Accepted " + line(proposal));
          }
          default -> {
            proposal.reject();
            terminal.say("Rejected " + line(proposal));
          }
        }
      } catch (IOException failure) {

        terminal.error(proposal.id() + " is still pending: " + FileErrors.reason(failure));
        status = Main.FAILED;
      }
    }
    return status;
  }

  private static Editor editor(CommandContext context) {
    if (context.projectFolder().isEmpty()) {
      throw new UsageException("proposals are kept in the project folder; name it with -p");
    }
    return context.engine().edit(context.documentation());
  }

  /** Looks every id up before anything is done, so that a typing error changes nothing. */
  private static List<Proposal> chosen(List<Proposal> pending, List<String> ids) {
    Map<String, Proposal> byId = new HashMap<>();
    for (Proposal proposal : pending) {
      byId.put(proposal.id(), proposal);
    }
    Set<Proposal> chosen = new LinkedHashSet<>();
    for (String id : ids) {
      Proposal proposal = byId.get(id.replaceFirst("\\.diff$", ""));
      if (proposal == null) {
        throw new UsageException("no proposal \"" + id + "\" is pending; see plaindoc review list");
      }
      chosen.add(proposal);
    }
    return ids.isEmpty() ? pending : List.copyOf(chosen);
  }

  static String line(Proposal proposal) {
    return proposal.id()
        + "  "
        + proposal.path()
        + "  "
        + proposal.title()
        + proposal.attribution().map(by -> "  by " + by).orElse("");
  }
}
