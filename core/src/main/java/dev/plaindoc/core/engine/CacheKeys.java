package dev.plaindoc.core.engine;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.config.OtherSites;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Computes the cache keys: checksums of everything besides the sources that a result depends on.
 */
final class CacheKeys {
  private CacheKeys() {}

  /**
   * Returns a checksum of the code of the engine and of some plugins, from the sizes and times of
   * their files.
   */
  static long ofCode(List<?> providers) {
    Set<String> locations = new HashSet<>();
    long sum = ofCode(CacheKeys.class, locations);
    for (Object provider : providers) {
      sum = Checksums.mix(sum, ofCode(provider.getClass(), locations));
    }
    return sum;
  }

  private static long ofCode(Class<?> type, Set<String> locations) {
    long sum = type.getName().hashCode();
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !locations.add(location.toString())) {
      return sum;
    }
    try (Stream<Path> files = Files.walk(Path.of(location.toURI()))) {
      for (Path file : files.sorted().toList()) {
        sum = Checksums.mix(sum, Files.size(file));
        sum = Checksums.mix(sum, Files.getLastModifiedTime(file).toMillis());
      }
      return sum;
    } catch (IOException | URISyntaxException | RuntimeException notOnDisk) {
      return Checksums.mix(sum, location.toString().hashCode());
    }
  }

  static long ofParsing(Project project, Configuration configuration, long code) {
    List<Object> settings = new ArrayList<>();
    for (Input input : project.inputs()) {
      settings.add(input.folder() + " " + input.folder().toAbsolutePath());
    }
    Collections.addAll(
        settings,
        project.encodings(),
        project.macros(),
        project.tabWidth(),
        project.isDocumentedOnly(),
        project.isApiOnly(),
        project.hasAutoGroups(),
        project.hasOnlyFileTitles(),
        project.hasPlainComments(),
        project.hasSourceView(),
        project.visibility());
    long configured = Checksums.of(configuration.fingerprint());
    return Checksums.mix(Checksums.mix(code, configured), Checksums.of(settings.toString()));
  }

  static long ofBuilding(
      Project project, Output output, long builderCode, long parsing, long inventories) {
    List<Object> settings =
        List.of(
            output,
            project.inputs(),
            project.site(),
            project.projectFolder(),
            project.imageFolders(),
            project.relativeImageFolders(),
            project.highlighting(),
            project.topicLabels(),
            project.options(),
            project.hiddenNames(),
            project.inventories());
    long code = Checksums.mix(builderCode, inventories);
    return Checksums.mix(Checksums.mix(parsing, code), Checksums.of(settings.toString()));
  }

  /** Returns a checksum of the project's inventory files, old site and libraries. */
  static long ofInventories(Project project, OtherSites readers) {
    long sum = 0;
    for (Path inventory : project.inventories().keySet()) {
      sum = Checksums.mix(sum, ofFile(inventory));
    }
    if (project.oldSite().isPresent()) {
      sum = Checksums.mix(sum, ofOldSite(project.oldSite().get(), readers));
    }
    for (Path library : project.libraries()) {
      sum = Checksums.mix(sum, Checksums.of(library + " " + stampOf(library)));
    }
    return sum;
  }

  private static long ofOldSite(Path site, OtherSites readers) {
    try {
      return Checksums.of(readers.former(site).toString());
    } catch (IOException unreadable) {
      return Checksums.of(unreadable.toString());
    }
  }

  /** Libraries are large and many, so their sizes and times stand for their content. */
  private static String stampOf(Path file) {
    try {
      return Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException missing) {
      return "";
    }
  }

  private static long ofFile(Path file) {
    try {
      return Checksums.of(Files.readAllBytes(file)) + 1;
    } catch (NoSuchFileException missing) {
      return 0;
    } catch (IOException unreadable) {
      return -1;
    }
  }

  /** Returns a checksum of the project's config files. */
  static long ofConfiguration(Project project, Optional<ToolConfig> tool) {
    long sum = 0;
    for (Path file :
        Iterables.concat(
            Configuration.files(project), tool.map(ToolConfig::files).orElse(List.of()))) {
      sum = Checksums.mix(sum, ofFile(file));
    }
    return sum;
  }
}
