package dev.plaindoc.core.menu;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.config.ConfigFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The menu file of a project folder, its backups, and the copy from the last run that reveals the
 * user's edits.
 */
final class MenuStore {
  private final Path file;
  private final Path lastRun;
  private final byte[] bytes;
  private final byte[] lastBytes;

  MenuStore(Path projectFolder, List<Diagnostic> problems) {
    file = ConfigFile.locate(projectFolder, ConfigFile.MENU);
    lastRun = ConfigFile.dataFolder(projectFolder).resolve("PreviousMenu.txt");
    bytes = ConfigFile.bytes(file, problems);
    lastBytes = ConfigFile.bytes(lastRun, new ArrayList<>());
  }

  boolean isEmpty() {
    return bytes.length == 0;
  }

  ConfigFile current(List<Diagnostic> problems) {
    return ConfigFile.of(file, bytes, problems);
  }

  /** Returns the menu as the last run left it. Deleting the menu file asks for a fresh start. */
  MenuFile previous() {
    byte[] content = isEmpty() ? bytes : lastBytes;
    return MenuReader.read(ConfigFile.of(lastRun, content, new ArrayList<>()));
  }

  /** Returns a backup that has the present content already, or else the first free name. */
  Path backupFile() {
    for (int number = 1; ; number++) {
      Path backup = file.resolveSibling("Menu_Backup" + (number == 1 ? "" : "_" + number) + ".txt");
      if (!Files.exists(backup)
          || Arrays.equals(bytes, ConfigFile.bytes(backup, new ArrayList<>()))) {
        return backup;
      }
    }
  }

  /**
   * Writes what has changed.
   *
   * @param text the new content, or null to keep the file
   * @param remembered what the next run is to compare the file with, or null for that content
   * @return the content that the run's menu stands for
   */
  byte[] save(@Nullable String text, @Nullable String remembered, @Nullable Path backup)
      throws IOException {
    byte[] content = bytes;
    if (text != null && TextFile.of(bytes).malformedLine() == 0) {
      if (!Arrays.equals(bytes, ConfigFile.bytes(file, new ArrayList<>()))) {
        // The user saved it during this run. Their edit wins, and the next run updates it.
        return bytes;
      }
      if (backup != null) {
        TextFile.write(backup, bytes);
      }
      content = encode(text);
      TextFile.write(file, content);
    }
    byte[] copy = remembered == null ? content : encode(remembered);
    if (!Arrays.equals(copy, lastBytes)) {
      Files.deleteIfExists(lastRun);
      TextFile.write(lastRun, copy);
    }
    return content;
  }

  /** Keeps CRLF. UTF-16 becomes UTF-8, which Natural Docs can read. */
  private byte[] encode(String text) {
    boolean crlf = new String(bytes, UTF_8).indexOf('\r') >= 0;
    return (crlf ? text.replace("\n", "\r\n") : text).getBytes(UTF_8);
  }
}
