package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.SiteLayout;
import dev.plaindoc.core.source.Exclusions;
import dev.plaindoc.core.topic.Media;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds pictures in the input and image folders. Thread-safe. */
public final class ImageFinder {
  private final Project project;
  private final SiteLayout layout;
  private final ProjectFiles files;
  private final Map<String, Path> found = new ConcurrentHashMap<>();

  ImageFinder(Project project, ProjectFiles files, SiteLayout layout) {
    this.project = project;
    this.layout = layout;
    this.files = files;
  }

  /** Returns whether an unresolved node is an image with a file path, as opposed to a URL. */
  public static boolean isLocal(Markup node) {
    return (node.kind() == Markup.Kind.IMAGE || node.kind() == Markup.Kind.INLINE_IMAGE)
        && !node.target().contains(":");
  }

  /** Returns the warning for a picture that was not found. */
  public static Diagnostic missing(String file, int line, Markup image) {
    String message = "the image " + image.target() + " was not found";
    return Diagnostic.warning("missing-image", file, line, message).withColumn(image.column());
  }

  /** Returns the file behind an address that {@link #find} gave. */
  @Nullable Path file(String address) {
    return found.get(address);
  }

  /** Looks beside a source and then in the image folders, and returns the address in the output. */
  @Nullable String find(@Nullable Path source, String reference) {
    if (!Media.isMedia(reference)) {
      return null;
    }
    try {
      for (String path :
          new LinkedHashSet<>(
              List.of(reference.replace('\\', '/'), AddressLinks.decoded(reference)))) {
        for (Path file : candidates(source, path)) {
          String address = addressOf(file.toAbsolutePath().normalize());
          if (address != null) {
            found.put(address, file.toAbsolutePath().normalize());
            return address;
          }
        }
      }
      return null;
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  private List<Path> candidates(@Nullable Path source, String path) {
    List<Path> places =
        new ArrayList<>(source == null ? List.of() : files.candidates(source, path));
    for (String folder : source == null ? List.<String>of() : project.relativeImageFolders()) {
      places.add(requireNonNull(source).resolveSibling(folder).resolve(path));
    }
    project.imageFolders().forEach(folder -> places.add(folder.resolve(path)));
    return places;
  }

  /**
   * Returns the output address of a file that a guide links to, or null if the project excludes it.
   * Files other than media, PDFs and archives get a ".txt" suffix, so that a browser never runs
   * them.
   */
  @Nullable String attach(Path file) {
    String address = Exclusions.leavesOut(project, file) ? null : addressOf(file);
    if (address == null) {
      return null;
    }
    boolean inert = Media.isMedia(address) || address.matches("(?i).*\\.(?:pdf|zip|gz|tgz|xz|jar)");
    address += inert ? "" : ".txt";
    found.put(address, file);
    return address;
  }

  private @Nullable String addressOf(Path file) {
    int input = files.inputs().holding(file);
    Path inInput = input < 0 ? null : inside(project.inputs().get(input).folder(), file);
    if (inInput != null) {
      return layout.ofMediaInInput(input, inInput);
    }
    for (int i = 0; i < project.imageFolders().size(); i++) {
      Path inside = inside(project.imageFolders().get(i), file);
      if (inside != null) {
        return SiteLayout.ofMediaInImages(i, inside);
      }
    }
    return null;
  }

  private @Nullable Path inside(Path folder, Path file) {
    if (!file.startsWith(folder.toAbsolutePath().normalize()) || !files.admits(file)) {
      return null;
    }
    return folder.toAbsolutePath().normalize().relativize(file);
  }
}
