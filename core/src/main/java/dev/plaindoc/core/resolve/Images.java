package dev.plaindoc.core.resolve;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.PageAddresses;
import dev.plaindoc.core.topic.Media;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds pictures, but only inside the input and image folders. Thread-safe. */
final class Images {
  private final Project project;
  private final int[] inputNumbers;
  private final ProjectFiles files;
  private final Map<String, Path> found = new ConcurrentHashMap<>();

  Images(Project project, ProjectFiles files, int[] inputNumbers) {
    this.project = project;
    this.inputNumbers = inputNumbers;
    this.files = files;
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
    List<Path> folders = new ArrayList<>();
    Path beside = source == null ? null : source.toAbsolutePath().getParent();
    if (beside != null) {
      folders.add(beside);
      project.relativeImageFolders().forEach(name -> folders.add(beside.resolve(name)));
    }
    folders.addAll(project.imageFolders());
    for (Path folder : folders) {
      try {
        Path file = folder.resolve(reference.replace('\\', '/')).toAbsolutePath().normalize();
        String address = addressOf(file);
        if (address != null) {
          found.put(address, file);
          return address;
        }
      } catch (InvalidPathException | IOException unusable) {
        return null;
      }
    }
    return null;
  }

  private @Nullable String addressOf(Path file) throws IOException {
    for (int i = 0; i < inputNumbers.length; i++) {
      String inside = inside(project.inputs().get(i).folder(), file);
      if (inside != null) {
        return PageAddresses.numbered("files", inputNumbers[i]) + inside;
      }
    }
    for (int i = 0; i < project.imageFolders().size(); i++) {
      String inside = inside(project.imageFolders().get(i), file);
      if (inside != null) {
        return PageAddresses.numbered("images", i + 1) + inside;
      }
    }
    return null;
  }

  private @Nullable String inside(Path folder, Path file) throws IOException {
    if (!files.isInside(folder, file)) {
      return null;
    }
    Path relative = folder.toAbsolutePath().normalize().relativize(file);
    StringBuilder address = new StringBuilder();
    for (int i = 0; i < relative.getNameCount(); i++) {
      String name = relative.getName(i).toString();
      boolean last = i == relative.getNameCount() - 1;
      address.append('/').append(last ? name : PageAddresses.escape(name));
    }
    return address.toString();
  }
}
