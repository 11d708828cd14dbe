package dev.plaindoc.api.project;

import dev.plaindoc.api.model.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How {@code Plaindoc.discover} arrived at a project. Paths are shown as in its inputs. */
public interface Discovery {
  /** A package that was found, or a folder that was taken for one. */
  interface Choice {
    /** Returns the manifest, or the folder if there is none. */
    Path path();

    /** Returns the package's name, or an empty string. */
    String name();

    /** Returns why the package is left out; none if it is documented. */
    Optional<String> whyLeftOut();
  }

  /** Returns the folder that was searched, as an absolute path. */
  Path folder();

  /** Returns the top of the repository, as an absolute path. Nothing above it was read. */
  Path top();

  /** Returns the packages, from the top down. */
  List<Choice> choices();

  /** Returns the warnings and notes, which every run of the project reports again. */
  List<Diagnostic> diagnostics();

  /** Returns a sentence that says whether a file or folder is documented, and why. */
  String explain(Path path);
}
