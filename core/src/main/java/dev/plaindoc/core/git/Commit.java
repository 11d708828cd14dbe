package dev.plaindoc.core.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;

/** The files of one commit, to compare with those in the work tree. Immutable. */
public final class Commit {
  private final Checkout checkout;
  private final Map<String, ObjectId> contents;

  private Commit(Checkout checkout, Map<String, ObjectId> contents) {
    this.checkout = checkout;
    this.contents = contents;
  }

  /** Returns the commit with a full id, if the work tree has it. */
  public static Optional<Commit> of(Checkout checkout, String id) {
    try {
      return Optional.of(new Commit(checkout, checkout.contentsOf(id)));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Returns whether the commit has a file or a folder at an absolute path of the work tree. */
  public boolean has(Path path) {
    return contents.containsKey(checkout.pathOf(path));
  }

  /** Returns whether the commit has a file with this content, or did before it gained CRLF. */
  public boolean has(Path file, byte[] content) {
    ObjectId committed = contents.get(checkout.pathOf(file));
    return committed != null
        && (committed.equals(idOf(content))
            || committed.equals(
                idOf(new String(content, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1))));
  }

  private static ObjectId idOf(byte[] content) {
    try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
      return formatter.idFor(Constants.OBJ_BLOB, content);
    }
  }
}
