package dev.plaindoc.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Converts file names to text and back, whatever the locale. Java decodes names in the locale's
 * character set, which is ASCII in the C locale; only a URI exposes a name's bytes.
 */
public final class SourcePaths {
  /** What Java puts into a name for bytes that the locale's character set lacks. */
  private static final char REPLACEMENT = 0xFFFD;

  private SourcePaths() {}

  /** Returns whether Java's own spelling of a path has lost some of its bytes. */
  public static boolean isGarbled(String spelling) {
    return spelling.indexOf(REPLACEMENT) >= 0;
  }

  /**
   * Returns a file's name. One that the locale cannot spell is read as UTF-8, or else has the
   * escapes of a URI, which keep it apart from other names.
   */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!isGarbled(name)) {
      return name;
    }
    String path = file.toUri().toASCIIString();
    int end = path.length() - (path.endsWith("/") ? 1 : 0);
    String escaped = path.substring(path.lastIndexOf('/', end - 1) + 1, end);
    String decoded = URI.create("/" + escaped).getPath().substring(1);
    return isGarbled(decoded) ? escaped : decoded;
  }

  /** Returns the source whose path from a folder is made of names that {@link #nameOf} gave. */
  public static Path locate(Path folder, String path) {
    Path file = resolve(folder, path);
    if (path.indexOf('%') < 0 || Files.exists(file)) {
      return file;
    }
    file = folder;
    for (String name : path.split("/", -1)) {
      file = entry(file, name);
    }
    return file;
  }

  private static Path entry(Path folder, String name) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (name.equals(nameOf(entry))) {
          return entry;
        }
      }
      return resolve(folder, name);
    } catch (IOException | DirectoryIteratorException unlisted) {
      return resolve(folder, name);
    }
  }

  /** Does what {@link Path#resolve(String)} does, with UTF-8 for what the locale cannot spell. */
  public static Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException unspellable) {
      FileSystem system = folder.getFileSystem();
      if (!system.equals(FileSystems.getDefault())
          || !system.getSeparator().equals("/")
          || path.indexOf('\0') >= 0) {
        throw unspellable;
      }
      Path file = path.startsWith("/") ? Path.of("/") : folder;
      for (String name : path.split("/", -1)) {
        if (!name.isEmpty()) {
          String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
          file = file.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
        }
      }
      return file;
    }
  }
}
