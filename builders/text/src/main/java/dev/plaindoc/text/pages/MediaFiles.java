package dev.plaindoc.text.pages;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The images and videos that one file of the output shows. */
public final class MediaFiles {
  private final BuildContext context;
  private final Map<String, Path> files = new TreeMap<>();

  /** Starts with none. */
  public MediaFiles(BuildContext context) {
    this.context = context;
  }

  /** Returns whether an address is that of a video. */
  public static boolean isVideo(String address) {
    String lower = address.toLowerCase(Locale.ROOT);
    return lower.endsWith(".mp4") || lower.endsWith(".webm") || lower.endsWith(".ogv");
  }

  /** Returns whether there is an image at an address. */
  public boolean exists(String address) {
    return context.documentation().image(address).isPresent();
  }

  /**
   * Schedules an image to be copied to a path of the output, and returns whether the image exists.
   */
  public boolean copyTo(String address, String path) {
    Optional<Path> file = context.documentation().image(address);
    file.ifPresent(found -> files.put(path, found));
    return file.isPresent();
  }

  void copy() throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Optional<byte[]> content = context.read(file.getValue());
      if (content.isPresent()) {
        context.write(file.getKey(), content.get());
      }
    }
  }
}
