package dev.plaindoc.core.discover;

import dev.plaindoc.api.importer.Glob;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of a {@link RepositoryView}, which has one instance for each. */
final class ViewedFolder implements RepositoryFolder {
  private final RepositoryView view;
  private final Path location;
  private @Nullable Set<String> names;

  ViewedFolder(RepositoryView view, Path location) {
    this.view = view;
    this.location = location;
  }

  @Override
  public Path location() {
    return location;
  }

  @Override
  public boolean isStart() {
    return view.isStart(location);
  }

  @Override
  public boolean isForNameOnly() {
    return view.isForNameOnly();
  }

  @Override
  public boolean isLink() {
    return Files.isSymbolicLink(location);
  }

  @Override
  public String name() {
    return Objects.toString(location.getFileName(), "");
  }

  @Override
  public Optional<Directory> parent() {
    return Optional.ofNullable(location.getParent()).flatMap(view::folderAt);
  }

  @Override
  public boolean hasFile(String path) {
    return resolve(path).filter(view::hasFile).isPresent();
  }

  @Override
  public List<String> filesEndingIn(String ending) {
    return names().stream().filter(name -> name.endsWith(ending) && !name.endsWith("/")).toList();
  }

  @Override
  public Optional<String> read(String path) {
    return resolve(path).flatMap(view::read);
  }

  @Override
  public Optional<RepositoryFolder> folder(String path) {
    return resolve(path).flatMap(view::folderAt);
  }

  private Optional<Path> resolve(String path) {
    try {
      return Optional.of(location.resolve(path).normalize());
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  @Override
  public Set<String> names() {
    if (names == null) {
      try {
        names = view.list(location);
      } catch (IOException unreadable) {
        // The walk for sources warns of it, if it is in an input.
        names = Set.of();
      }
    }
    return names;
  }

  @Override
  public String pathTo(RepositoryFolder other) {
    String path = RepositoryView.slashed(location.relativize(other.location()));
    return path.isEmpty() ? "" : path + "/";
  }

  @Override
  public String shown(String path) {
    return resolve(path).map(file -> view.shown(file).toString()).orElse(path);
  }

  @Override
  public List<String> find(String pattern) {
    String plain = pattern.replaceFirst("^(?:\\./)++", "").replaceFirst("(?<=.)/++$", "");
    int wildcard = plain.replaceAll("[?\\[{]", "*").indexOf('*');
    if (wildcard < 0) {
      return hasFile(plain) ? List.of(plain) : folder(plain).map(this::pathTo).stream().toList();
    }
    String fixed = plain.substring(0, plain.lastIndexOf('/', wildcard) + 1);
    String rest = plain.substring(fixed.length());
    int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
    List<String> found = new ArrayList<>();
    Glob glob = Glob.withClasses(rest);
    folder(fixed).ifPresent(start -> collect(start, "", glob, depth, found));
    return found.stream().map(fixed::concat).toList();
  }

  private void collect(
      RepositoryFolder folder, String prefix, Glob glob, int depth, List<String> found) {
    for (String name : folder.names()) {
      boolean isFolder = name.endsWith("/");
      if (name.startsWith(".") || name.equals("node_modules/")) {
        continue;
      }
      if (glob.matches(prefix + (isFolder ? name.substring(0, name.length() - 1) : name))) {
        found.add(prefix + name);
      }
      if (isFolder && depth > 1) {
        folder
            .folder(name)
            .filter(inner -> !inner.isLink())
            .ifPresent(inner -> collect(inner, prefix + name, glob, depth - 1, found));
      }
    }
  }
}
