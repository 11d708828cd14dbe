package dev.plaindoc.cli;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes {@code # ERROR:} comments into config files and removes them. No other byte changes. */
final class ErrorComments {
  private static final String MARK = "# ERROR:";

  private ErrorComments() {}

  /** Puts each error above its line, in place of the comments of earlier runs. */
  static void write(Path projectFolder, List<Diagnostic> diagnostics, Terminal terminal) {
    for (Path file : ConfigFiles.in(projectFolder)) {
      List<Diagnostic> errors = new ArrayList<>();
      for (Diagnostic diagnostic : diagnostics) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR
            && diagnostic.line() > 0
            && diagnostic.file().equals(file.toString())) {
          errors.add(diagnostic);
        }
      }
      try {
        rewrite(file, errors);
      } catch (IOException failure) {
        String message = "cannot update its " + MARK + " comments: " + FileErrors.reason(failure);
        terminal.show(List.of(Diagnostic.warning("config", file.toString(), 0, message)));
      }
    }
  }

  static void remove(Path projectFolder, Terminal terminal) {
    write(projectFolder, List.of(), terminal);
  }

  private static void rewrite(Path file, List<Diagnostic> errors) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = TextFile.of(bytes).charset();
    String text = new String(bytes, charset);
    if (errors.isEmpty() && !text.contains(MARK)) {
      return;
    }
    if (text.indexOf('\0') >= 0 || !Arrays.equals(bytes, text.getBytes(charset))) {
      throw new IOException("save it as UTF-8 first");
    }
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    String lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    StringBuilder marked = new StringBuilder(text.substring(0, start));
    int number = 0;
    for (String line : text.substring(start).split("(?<=\n)|(?<=\r)(?!\r?\n)", -1)) {
      number++;
      for (Diagnostic error : errors) {
        if (error.line() == number) {
          // Plain ASCII is right in whichever encoding the file is opened.
          marked.append(MARK).append(' ').append(error.message().replaceAll("[^ -~]", "?"));
          marked.append(lineEnd);
        }
      }
      String bare = line.stripLeading();
      boolean naturalDocsBanner = bare.startsWith("# There ") && bare.contains("Search for ERROR");
      if (!bare.startsWith(MARK) && !naturalDocsBanner) {
        marked.append(line);
      }
    }
    if (!text.contentEquals(marked)) {
      TextFile.write(file, marked.toString().getBytes(charset));
    }
  }
}
