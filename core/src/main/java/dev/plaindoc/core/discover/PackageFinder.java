package dev.plaindoc.core.discover;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.core.work.ErrorMessages;
import dev.plaindoc.core.work.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows the folders of a repository to each importer, and collects what they report. */
final class PackageFinder {
  private static final int DEEPEST = 5;

  /** Folders that are not part of the library, unless a manifest says so. */
  private static final Set<String> ASIDE =
      Set.of(
          ("test tests testing testdata __tests__ spec specs e2e it fixtures example examples _examples sample samples"
                  + " demo demos bench benches benchmark benchmarks fuzz doc docs website scripts tools buildsrc build-logic"
                  + " node_modules vendor third_party third-party thirdparty 3rdparty extern external deps venv site-packages"
                  + " target build dist out obj plaindoc-out")
              .split(" "));

  /** Those names that a package or a namespace may have too. */
  private static final Pattern ALSO_NAMESPACES =
      Pattern.compile(
          "Test|Spec|(?i:testing|it|example|sample|demo|benchmark|doc|scripts|tools|target|build|out|external)");

  /** A path that leads into a folder of sources. Directly in one, a plain name is a source set. */
  private static final Pattern AMONG_SOURCES =
      Pattern.compile("(?:.*/)?(?:src|lib|include|Sources?)/(?:.+/[^/]+|[A-Z][^/]*)/");

  final List<FoundPackage> packages = new ArrayList<>();
  final List<Guide> guides = new ArrayList<>();

  /** The URL of the site that each inventory describes. */
  final Map<Path, String> inventories = new LinkedHashMap<>();

  /** The patterns of the guides in each folder. */
  final SetMultimap<RepositoryFolder, String> guideFiles = LinkedHashMultimap.create();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  /** Why a package is left out, by the path of its manifest. */
  final Map<Path, String> leftOut = new HashMap<>();

  /** The errors of malformed manifests, by the folder that was being read. */
  final ListMultimap<RepositoryFolder, Diagnostic> errors = LinkedListMultimap.create();

  /** The folders that were passed over because of their names. */
  final List<RepositoryFolder> aside = new ArrayList<>();

  private final List<ProjectImporter> importers;
  private final SetMultimap<ProjectImporter, RepositoryFolder> reported = HashMultimap.create();
  private final Table<ProjectImporter, Path, String> memberLists = HashBasedTable.create();

  PackageFinder(List<ProjectImporter> importers) {
    this.importers = importers;
  }

  /** Reads a folder and those under it, level by level. */
  void walk(RepositoryFolder root) {
    List<RepositoryFolder> level = List.of(root);
    for (int depth = 0; depth <= DEEPEST; depth++) {
      level.forEach(this::read);
      level = level.stream().flatMap(folder -> inner(folder).stream()).toList();
    }
  }

  private List<RepositoryFolder> inner(RepositoryFolder folder) {
    List<RepositoryFolder> inner = new ArrayList<>();
    for (String name : folder.names()) {
      if (name.endsWith("/") && !name.startsWith(".")) {
        folder
            .folder(name)
            .filter(each -> !each.isLink())
            .ifPresent(each -> (isAside(each.name()) ? aside : inner).add(each));
      }
    }
    return inner;
  }

  private static boolean isAside(String name) {
    return ASIDE.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a folder that was passed over is a namespace, as {@code com/example} is. */
  static boolean isNamespace(RepositoryFolder root, RepositoryFolder folder) {
    return ALSO_NAMESPACES.matcher(folder.name()).matches()
        && AMONG_SOURCES.matcher(root.pathTo(folder)).matches();
  }

  /** Reads one folder. */
  void read(RepositoryFolder folder) {
    Workers.checkCancelled();
    for (ProjectImporter importer : importers) {
      if (reported.containsEntry(importer, folder)) {
        continue;
      }
      Report report = new Report(importer, folder);
      try {
        importer.read(folder, report);
        report.finish();
      } catch (ManifestException malformed) {
        if (report.list == null) {
          errors.put(folder, malformed.diagnostic());
        }
      } catch (RuntimeException | LinkageError | StackOverflowError failure) {
        String message =
            "the importer " + importer.name() + " failed: " + ErrorMessages.of(failure);
        diagnostics.add(Diagnostic.warning("plugin", folder.shown(""), 0, message));
      }
    }
  }

  /** Returns the errors as warnings, each of which ends in its consequence. */
  List<Diagnostic> errorsAsWarnings(String consequence) {
    return errors.values().stream()
        .map(
            each ->
                Diagnostic.warning(
                    each.code(), each.file(), each.line(), each.message() + "; " + consequence))
        .distinct()
        .toList();
  }

  /** Takes what one importer says of one folder. */
  private final class Report implements Findings {
    private final ProjectImporter importer;
    private final RepositoryFolder origin;

    /** The file further up that lists its members, and not this folder. */
    private final @Nullable String list;

    private @Nullable String ownList;
    private boolean hasSources;

    Report(ProjectImporter importer, RepositoryFolder origin) {
      this.importer = importer;
      this.origin = origin;
      String found = null;
      for (Path up = origin.location(); up != null && found == null; up = up.getParent()) {
        found = memberLists.get(importer, up);
      }
      list = found;
    }

    @Override
    public void add(RepositoryFolder folder, String file, Manifest manifest) {
      add(new FoundPackage(importer.name(), origin, folder, file, manifest, false));
    }

    private void add(FoundPackage found) {
      reported.put(importer, found.folder());
      packages.add(found);
      hasSources |= !found.sources().isEmpty();
      if (list != null) {
        leftOut.putIfAbsent(found.path(), "not listed in " + list);
      }
    }

    @Override
    public void config(RepositoryFolder folder, String file, Manifest manifest, String replaces) {
      add(new FoundPackage(replaces, origin, folder, file, manifest, true));
    }

    @Override
    public void listsMembers(String file) {
      ownList = origin.shown(file);
    }

    /** A list whose members have no sources at all says nothing of other packages. */
    void finish() {
      if (ownList != null && hasSources) {
        memberLists.put(importer, origin.location(), ownList);
      }
    }

    @Override
    public void leaveOut(RepositoryFolder folder, String file, String reason) {
      leftOut.put(folder.location().resolve(file).normalize(), reason);
    }

    @Override
    public void guides(List<Guide> more) {
      guides.addAll(more);
    }

    @Override
    public void guideFiles(RepositoryFolder folder, List<String> patterns) {
      guideFiles.putAll(folder, patterns);
    }

    @Override
    public void inventory(RepositoryFolder folder, String file, String siteUrl) {
      if (folder.hasFile(file)) {
        inventories.putIfAbsent(folder.location().resolve(file).normalize(), siteUrl);
      }
    }

    @Override
    public void report(Diagnostic diagnostic) {
      if (list == null) {
        diagnostics.add(diagnostic);
      }
    }
  }
}
