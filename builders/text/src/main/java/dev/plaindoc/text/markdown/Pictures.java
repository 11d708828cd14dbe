package dev.plaindoc.text.markdown;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The images that one file of the output shows. */
final class Pictures {
  private final BuildContext context;
  private final Map<String, Path> files = new TreeMap<>();

  Pictures(BuildContext context) {
    this.context = context;
  }

  /** Returns where an image is, seen from the page at an address; empty if it is nowhere. */
  String destination(String from, String image) {
    Optional<Path> file = context.documentation().image(image);
    if (file.isEmpty()) {
      return Syntax.isSafe(image) ? Syntax.url(image) : "";
    }
    files.put(image, file.get());
    return Syntax.path(from, image);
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
