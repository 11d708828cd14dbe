package dev.plaindoc.core.config;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text of a config file, and where its problems go. */
public final class ConfigFile {
  static final String PROJECT = "Project.txt";
  static final String TOPICS = "Topics.txt";
  static final String COMMENTS = "Comments.txt";
  static final String LANGUAGES = "Languages.txt";

  /** The name of the menu file. */
  public static final String MENU = "Menu.txt";

  /** Starts the comment by which a menu file shows that Plaindoc made it. */
  public static final String MENU_SIGNATURE = "# Plaindoc keeps this file";

  /** The names of all config files. */
  public static final List<String> NAMES = List.of(PROJECT, TOPICS, COMMENTS, LANGUAGES, MENU);

  private static final int LARGEST = 64 << 20;

  private final String name;
  private final String text;
  private final List<Diagnostic> problems;
  private final boolean fatal;

  /**
   * Wraps a text.
   *
   * @param fatal whether a mistake stops the run; one in a plugin's file only gives a warning
   */
  ConfigFile(String name, String text, List<Diagnostic> problems, boolean fatal) {
    this.name = name;
    this.text = text;
    this.problems = problems;
    this.fatal = fatal;
  }

  /** Returns a folder's file of this name in any letter case, or where it would be. */
  public static Path locate(Path folder, String name) {
    Path exact = folder.resolve(name);
    if (Files.exists(exact) || !Files.isDirectory(folder)) {
      return exact;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (name.equalsIgnoreCase(String.valueOf(file.getFileName()))) {
          return file;
        }
      }
      return exact;
    } catch (IOException | DirectoryIteratorException unlisted) {
      return exact;
    }
  }

  /**
   * Returns the folder for data kept between runs: "Data" as in Natural Docs 1, or "Working Data"
   * as in version 2.
   */
  public static Path dataFolder(Path projectFolder) {
    Path older = projectFolder.resolve("Data");
    boolean newer = !Files.isDirectory(older) && Files.exists(projectFolder.resolve(PROJECT));
    return newer ? projectFolder.resolve("Working Data") : older;
  }

  /** Returns a file's bytes; none if it is missing or, with an error, if it cannot be read. */
  public static byte[] bytes(Path file, List<Diagnostic> problems) {
    if (!Files.exists(file)) {
      return new byte[0];
    }
    String cause;
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= LARGEST) {
        return Files.readAllBytes(file);
      }
      cause = Files.isRegularFile(file) ? "it is larger than 64 MB" : "it is not a file";
    } catch (IOException failure) {
      cause = ErrorMessages.of(failure);
    }
    problems.add(Diagnostic.error("config", file.toString(), 0, "cannot be read: " + cause));
    return new byte[0];
  }

  /**
   * Decodes a user's file. The stored format of config files allows Windows-1252, in which Natural
   * Docs 1 kept them.
   */
  public static ConfigFile of(Path file, byte[] bytes, List<Diagnostic> problems) {
    TextFile decoded = TextFile.of(bytes);
    int line = decoded.malformedLine();
    String text = (line == 0 ? decoded : TextFile.of(bytes, Charset.forName("cp1252"))).text();
    ConfigFile config = new ConfigFile(file.toString(), text, problems, true);
    if (text.indexOf('\0') >= 0) {
      config.error(0, "this is not text, or is UTF-16 with no byte-order mark; save it as UTF-8");
    } else if (line > 0) {
      config.warn(
          line,
          "this is not UTF-8, so it is read as Windows-1252 and never updated; save it as UTF-8");
    }
    return config;
  }

  /** Reads a file of a project folder. A missing one is empty. */
  static ConfigFile read(Path folder, String name, List<Diagnostic> problems) {
    Path file = locate(folder, name);
    return of(file, bytes(file, problems), problems);
  }

  /** Throws if any of the problems is an error. */
  public static void failOnErrors(List<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      if (problem.severity() == Diagnostic.Severity.ERROR) {
        throw new ConfigException(problems);
      }
    }
  }

  /** Returns every line, trimmed, with each kind of space as a plain one. */
  public List<String> lines() {
    String plain = ConfigText.plainSpaces(text);
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < plain.length(); ) {
      int end = plain.indexOf('\n', start);
      end = end < 0 ? plain.length() : end;
      lines.add(plain.substring(start, end).trim());
      start = end + 1;
    }
    return lines;
  }

  /**
   * Returns the lines that say something, without the {@code Format} line.
   *
   * @param trailingComments whether a {@code #} after a space starts a comment too
   */
  List<Setting> settings(boolean trailingComments) {
    List<Setting> settings = new ArrayList<>();
    int number = 0;
    for (String line : lines()) {
      number++;
      if (!line.isEmpty() && line.charAt(0) != '#') {
        int comment = trailingComments ? line.indexOf(" #") : -1;
        Setting setting =
            new Setting(this, number, comment < 0 ? line : line.substring(0, comment));
        if (!setting.key().equals("format")) {
          settings.add(setting);
        }
      }
    }
    return settings;
  }

  /** Reports a mistake. */
  public void error(int line, String message) {
    if (fatal) {
      problems.add(Diagnostic.error("config", name, line, message));
    } else {
      warn(line, message);
    }
  }

  /** Reports a problem that does not stop the run. */
  public void warn(int line, String message) {
    problems.add(Diagnostic.warning("config", name, line, message));
  }
}
