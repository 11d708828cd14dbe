package dev.plaindoc.core.build;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;

/** Where the files of a build go. */
interface OutputFiles {
  WrittenFile write(String path, byte[] content) throws IOException;

  WrittenFile stream(String path, BuildContext.Content content) throws IOException;
}
