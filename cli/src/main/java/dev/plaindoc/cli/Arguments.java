package dev.plaindoc.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A parsed command line. */
final class Arguments {
  private final Command command;
  private final List<String> operands = new ArrayList<>();
  private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);

  /** One use of a flag, with the bare words up to the next. */
  private record Use(Flag flag, String name, List<String> words) {}

  private Arguments(Command command) {
    this.command = command;
  }

  static Arguments parse(List<String> words) {
    Command command = words.isEmpty() ? Command.BUILD : Command.named(words.get(0));
    Arguments arguments = new Arguments(command);
    List<Use> uses = new ArrayList<>();
    List<String> bare = arguments.operands;
    boolean flagsEnded = false;
    boolean hasInput = false;
    for (String word : words.subList(command == Command.BUILD ? 0 : 1, words.size())) {
      if (flagsEnded || word.length() < 2 || word.charAt(0) != '-') {
        bare.add(word);
      } else if (word.equals("--")) {
        flagsEnded = true;
        bare = arguments.operands;
      } else {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        Flag flag = Flag.named(name);
        bare = new ArrayList<>();
        if (equals >= 0 && flag.arity() == 0) {
          throw new UsageException(name + " takes no value");
        } else if (equals >= 0) {
          bare.add(word.substring(equals + 1));
        }
        uses.add(new Use(flag, name, bare));
        hasInput |= flag == Flag.INPUT;
      }
    }
    for (Use use : uses) {
      arguments.add(use, hasInput && command.takesFolders());
    }
    return arguments;
  }

  /** Natural Docs joins the words after a flag into one path, so its users do not quote spaces. */
  private void add(Use use, boolean joinPaths) {
    Flag flag = use.flag();
    List<String> words = use.words();
    int arity = flag.arity();
    Command owner = Command.owning(flag).orElse(command);
    if (owner != command) {
      throw new UsageException(use.name() + " is a flag of plaindoc " + owner.word());
    }
    if (words.size() < arity || words.subList(0, arity).contains("")) {
      throw new UsageException(use.name() + " needs " + flag.operands());
    }
    values.putIfAbsent(flag, new ArrayList<>());
    List<String> taken = all(flag);
    if (flag.takesMany()) {
      taken.addAll(words);
    } else if (flag.endsInPath() && joinPaths) {
      taken.addAll(words.subList(0, arity - 1));
      taken.add(String.join(" ", words.subList(arity - 1, words.size())));
    } else {
      taken.addAll(words.subList(0, arity));
      operands.addAll(words.subList(arity, words.size()));
    }
  }

  Command command() {
    return command;
  }

  /** Returns the words that belong to no flag. */
  List<String> operands() {
    return operands;
  }

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  /** Returns the values of every use of a flag, in order. */
  List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  /** Returns the value of a flag that is present. The last use wins. */
  String value(Flag flag) {
    return all(flag).get(all(flag).size() - 1);
  }

  int number(Flag flag, int least, int most) {
    String value = value(flag);
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw wrongValue(flag, "a number from " + least + " to " + most);
    }
    return number;
  }

  <T extends Enum<T>> T choice(Flag flag, T[] choices) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (choice.name().equalsIgnoreCase(value(flag))) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw wrongValue(flag, "one of " + String.join(", ", names));
  }

  UsageException wrongValue(Flag flag, String wanted) {
    return new UsageException(
        flag.names().get(0) + " takes " + wanted + ", not \"" + value(flag) + "\"");
  }

  /** Returns the path that a word names. Scripts from Windows may use backslashes. */
  static Path path(String word) {
    try {
      Path typed = Path.of(word);
      return word.indexOf('\\') < 0 || Files.exists(typed)
          ? typed
          : Path.of(word.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw new UsageException(
          "\"" + word + "\" is not a valid path; if it has accents, run in a UTF-8 locale");
    }
  }
}
