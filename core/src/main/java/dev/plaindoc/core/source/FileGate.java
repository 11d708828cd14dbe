package dev.plaindoc.core.source;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.git.IgnoreRules;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which files may be published. Every file passes here before its content reaches an
 * output, whether it is a source, a guide, an image, a snippet, an include or a link's target.
 *
 * <p>A file must lie, once links are followed, in the repository that the project was discovered in
 * or in a folder that the user named. Git must not ignore it, unless it ignores that whole folder.
 *
 * <p>An instance keeps what it has learnt of folders, so it serves one run. Thread-safe.
 */
public final class FileGate {
  private final boolean skipsIgnored;

  /** The real paths of the folders that are read even if git ignores them. */
  private final Set<Path> named = new HashSet<>();

  /** The real paths of the folders that may be read. */
  private final Set<Path> bounds = new HashSet<>();

  private final Map<Path, Path> realFolders = new HashMap<>();
  private final Map<Path, FolderRules> folders = new HashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  /** The answer for a file or a folder. */
  public enum Verdict {
    ADMITTED,
    IGNORED,
    OUTSIDE;

    /** Returns why something is refused. */
    public String reason() {
      return this == IGNORED
          ? "git ignores it"
          : "it leads out of the repository, or out of the input folders";
    }

    /** Returns the warning for a file that was asked for, unless it is admitted. */
    public Optional<Diagnostic> warning(Path file) {
      return this == ADMITTED
          ? Optional.empty()
          : Optional.of(
              Diagnostic.warning("refused", shown(file), 0, "not published, since " + reason()));
    }
  }

  /**
   * What git says of the entries of a folder.
   *
   * @param ignored whether a rule matches the folder or one above it, which leaves only tracked
   *     files in
   */
  private record FolderRules(@Nullable Checkout checkout, IgnoreRules rules, boolean ignored) {}

  /** Prepares for a run. */
  public FileGate(Project project) {
    skipsIgnored = project.skipsIgnoredFiles();
    Discovery discovery = project.discovery().orElse(null);
    if (discovery == null) {
      project.inputs().forEach(input -> named.add(real(input.folder())));
    } else {
      named.add(real(discovery.folder()));
      bounds.add(real(discovery.top()));
    }
    for (Path folder : project.imageFolders()) {
      // In a repository, it may be a config file that names the folder.
      if (discovery == null || project.doxyfile().isEmpty()) {
        named.add(real(folder));
      }
    }
    bounds.addAll(named);
  }

  /** Prepares for the search of a folder, which may reach up to the top of its repository. */
  public FileGate(Path folder, Path top, boolean skipsIgnored) {
    this.skipsIgnored = skipsIgnored;
    named.add(real(folder));
    bounds.add(real(folder));
    bounds.add(real(top));
  }

  /** Spells a path in the same way for every route to a file, so that it is reported once. */
  static String shown(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path here = file.getFileSystem().getPath("").toAbsolutePath();
    return (absolute.startsWith(here) ? here.relativize(absolute) : absolute).toString();
  }

  /** Judges a file or a folder. */
  public Verdict judge(Path path) {
    return judge(path, Files.isDirectory(path), Files.isSymbolicLink(path));
  }

  /** Judges an entry whose kind is known. A link must pass both where it is and where it leads. */
  public synchronized Verdict judge(Path path, boolean isFolder, boolean isLink) {
    // Not normalized, since ".." after a link leads elsewhere than it seems to.
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    Path place =
        parent == null || absolute.endsWith(".") || absolute.endsWith("..")
            ? real(absolute)
            : realFolders.computeIfAbsent(parent, FileGate::real).resolve(absolute.getFileName());
    Path target = isLink ? real(place) : place;
    if (isLink && !named.contains(target) && isWithinBounds(place) && isIgnored(place, false)) {
      return Verdict.IGNORED;
    }
    return !isWithinBounds(target)
        ? Verdict.OUTSIDE
        : isIgnored(target, isFolder) ? Verdict.IGNORED : Verdict.ADMITTED;
  }

  /** Returns whether a path, with no link followed but those above it, is in the project. */
  public synchronized boolean surrounds(Path path) {
    Path above = path.toAbsolutePath().normalize().getParent();
    for (; above != null; above = above.getParent()) {
      if (bounds.contains(realFolders.computeIfAbsent(above, FileGate::real))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a note for each repository whose tracked files could not be told. */
  synchronized List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }

  private boolean isWithinBounds(@Nullable Path real) {
    Path above = real;
    while (above != null && !bounds.contains(above)) {
      above = above.getParent();
    }
    return above != null;
  }

  private boolean isIgnored(Path real, boolean isFolder) {
    if (named.contains(real) || bounds.contains(real)) {
      return false;
    }
    FolderRules parent = folder(requireNonNull(real.getParent()));
    return matches(parent, real, isFolder) && !isTracked(parent, real);
  }

  private boolean matches(FolderRules parent, Path entry, boolean isFolder) {
    return parent.ignored
        || Objects.toString(entry.getFileName()).equalsIgnoreCase(".git")
        || parent.rules.match(entry, isFolder);
  }

  private boolean isTracked(FolderRules folder, Path entry) {
    return !trackedAt(folder, entry).isEmpty();
  }

  private List<String> trackedAt(FolderRules folder, Path path) {
    try {
      return folder.checkout == null ? List.of() : folder.checkout.trackedAt(path);
    } catch (IOException unreadable) {
      String message =
          "git's index cannot be read, so a tracked file that an ignore rule matches stays out: "
              + ErrorMessages.of(unreadable);
      Diagnostic note = Diagnostic.note("refused", shown(folder.checkout.top()), 0, message);
      if (!problems.contains(note)) {
        problems.add(note);
      }
      return List.of();
    }
  }

  private FolderRules folder(Path real) {
    FolderRules known = folders.get(real);
    if (known == null) {
      known = named.contains(real) ? asNamed(real, enter(real)) : enter(real);
      folders.put(real, known);
    }
    return known;
  }

  /** Where there is no repository, the {@code .gitignore} files within the project still count. */
  private FolderRules enter(Path real) {
    Path above = real.getParent();
    if (skipsIgnored && Checkout.isTop(real)) {
      Checkout checkout = Checkout.around(real).orElse(null);
      IgnoreRules rules = checkout == null ? IgnoreRules.none(false) : checkout.ignoreRules();
      return new FolderRules(
          checkout, rules.inside(real), isWithinBounds(above) && isIgnored(real, true));
    }
    FolderRules parent =
        above == null ? new FolderRules(null, IgnoreRules.none(false), false) : folder(above);
    boolean counts = skipsIgnored && (parent.checkout != null || isWithinBounds(real));
    return new FolderRules(
        parent.checkout,
        counts ? parent.rules.inside(real) : parent.rules,
        matches(parent, real, true));
  }

  /**
   * Lifts the rules that are about a named folder as a whole. A rule for all its entries is one of
   * them only if git tracks nothing there; otherwise it starts a list of exceptions.
   */
  private FolderRules asNamed(Path real, FolderRules folder) {
    boolean generated =
        folder.rules.matchAllIn(real)
            && trackedAt(folder, real).stream().allMatch(path -> path.matches("(?:.*/)?\\.[^/]*"));
    return new FolderRules(
        folder.checkout, generated ? folder.rules.sparing(real) : folder.rules, false);
  }
}
