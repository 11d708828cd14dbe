package dev.plaindoc.core.topic;

import java.util.Locale;
import java.util.Set;

/** Recognises the image and video files that a page can show. */
public final class Media {
  private static final Set<String> EXTENSIONS =
      Set.of("png", "jpg", "jpeg", "gif", "bmp", "svg", "webp", "mp4", "webm", "ogv");

  private Media() {}

  /** Returns whether a path names a picture or a video. */
  public static boolean isMedia(String path) {
    int dot = path.lastIndexOf('.');
    return dot >= 0 && EXTENSIONS.contains(path.substring(dot + 1).toLowerCase(Locale.ROOT));
  }
}
