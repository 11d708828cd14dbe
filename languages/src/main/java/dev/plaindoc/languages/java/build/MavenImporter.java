package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a POM and the modules that it declares. */
public final class MavenImporter implements ProjectImporter {
  private static final String JAVADOC = "maven-javadoc-plugin";
  private static final String CENTRAL = "central-publishing-maven-plugin";

  @Override
  public String name() {
    return "Maven";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (!folder.names().contains(Pom.FILE)) {
      return;
    }
    Map<Path, Pom> known = new LinkedHashMap<>();
    Set<Pom> reactor = new LinkedHashSet<>();
    Pom.at(folder, Pom.FILE, known).ifPresent(top -> collect(top, known, reactor, findings));
    List<Pom> code = reactor.stream().filter(pom -> !isAggregator(pom)).toList();
    Map<String, Predicate<Pom>> skips = new LinkedHashMap<>();
    skips.put("not deployed", MavenImporter::isNotDeployed);
    skips.put("not deployed to Central", MavenImporter::isNotInCentral);
    skips.put("javadoc is skipped", pom -> pom.isOn(JAVADOC, "skip", "maven.javadoc.skip"));
    skips.put("a web application", pom -> pom.project.first("packaging").matches("war|ear"));
    // If every module skips deploying, a release profile must turn it back on.
    skips.values().removeIf(skip -> code.stream().allMatch(skip));
    LocalRepository jars = LocalRepository.ofUser();
    for (Pom pom : reactor) {
      Manifest.Builder manifest =
          describe(pom).libraries(isAggregator(pom) ? List.of() : jars.jarsOf(pom));
      skips.forEach(
          (reason, skip) -> {
            if (skip.test(pom)) {
              manifest.unpublished(reason);
            }
          });
      findings.add(pom.folder, pom.file, manifest.build());
    }
    findings.listsMembers(Pom.FILE);
  }

  private static void collect(Pom pom, Map<Path, Pom> known, Set<Pom> reactor, Findings findings) {
    if (!reactor.add(pom)) {
      return;
    }
    for (String path : List.of("modules/module", "subprojects/subproject")) {
      for (XmlElement module : pom.active(path)) {
        Pom.at(pom.folder, pom.filled(module.text()), known)
            .ifPresentOrElse(
                inner -> collect(inner, known, reactor, findings),
                () ->
                    findings.report(
                        Diagnostic.warning(
                            "manifest",
                            pom.folder.shown(pom.file),
                            module.line(),
                            "the module " + module.text() + " has no POM in the repository")));
      }
    }
  }

  private static boolean isAggregator(Pom pom) {
    return pom.project.first("packaging").equals("pom") || !pom.project.all("modules/*").isEmpty();
  }

  private static boolean isNotDeployed(Pom pom) {
    return pom.isOn("maven-deploy-plugin", "skip", "maven.deploy.skip");
  }

  private static boolean isNotInCentral(Pom pom) {
    String nexus = "skipNexusStagingDeployMojo";
    return pom.isOn(CENTRAL, "skipPublishing", "skipPublishing")
        || pom.isOn("nexus-staging-maven-plugin", nexus, nexus)
        || pom.configured(CENTRAL, "excludeArtifacts/*").contains(pom.project.first("artifactId"));
  }

  private static Manifest.Builder describe(Pom pom) {
    String name = pom.filled(pom.project.first("name"));
    String version =
        pom.filled(
            TextValues.firstOf(pom.project.first("version"), pom.project.first("parent/version")));
    Manifest.Builder manifest =
        Manifest.builder(
                name.isEmpty() || name.contains("${") ? pom.project.first("artifactId") : name)
            .version(version.contains("${") ? "" : version);
    if (isAggregator(pom)) {
      return manifest;
    }
    Stream.concat(
            pom.configured("maven-compiler-plugin", "encoding").stream(),
            Stream.of(pom.inherited("properties/project.build.sourceEncoding")))
        .flatMap(each -> Encoding.charsetNamed(each).stream())
        .findFirst()
        .ifPresent(manifest::charset);
    List<String> folders = new ArrayList<>();
    folders.add(TextValues.firstOf(pom.inherited("build/sourceDirectory"), "src/main/java"));
    folders.addAll(List.of("src/main/kotlin", "src/main/javadoc"));
    folders.addAll(pom.configured("build-helper-maven-plugin", "sources/*"));
    folders.addAll(pom.configured("kotlin-maven-plugin", "sourceDirs/*"));
    folders.removeIf(path -> path.matches("(?:\\./)?(?:target|src/test)(?:/.*)?"));
    JvmSources.add(manifest, pom.folder, folders);
    Stream<String> excluded =
        Stream.concat(
            pom.configured(JAVADOC, "sourceFileExcludes/*").stream(),
            pom.configured("maven-compiler-plugin", "excludes/*").stream());
    return manifest
        .excludedPatterns(
            excluded
                .filter(each -> !each.endsWith("-info.java"))
                .map("/"::concat)
                .toArray(String[]::new))
        .hiddenNames(hiddenPackages(pom));
  }

  /** Converts javadoc's patterns: a leading star spans segments, and any other is one. */
  private static List<String> hiddenPackages(Pom pom) {
    String names =
        pom.configured(JAVADOC, "excludePackageNames").stream()
            .findFirst()
            .orElseGet(() -> pom.inherited("properties/excludePackageNames"));
    return Stream.of(names.split("[\\s:,;]++"))
        .filter(name -> name.matches("[\\w.*]*\\w[\\w.*]*"))
        .map(name -> name.replaceFirst("^\\*", "**").replace(".*", ".[a-z]*") + ".")
        .toList();
  }
}
