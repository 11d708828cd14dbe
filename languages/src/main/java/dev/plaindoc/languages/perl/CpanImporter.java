package dev.plaindoc.languages.perl;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.List;

/** Reads the name of a Perl distribution, whose modules are in {@code lib}. */
public final class CpanImporter implements ProjectImporter {
  @Override
  public String name() {
    return "CPAN";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    for (String file : List.of("dist.ini", "Makefile.PL", "Build.PL")) {
      if (folder.names().contains(file)) {
        String name =
            TextValues.find(
                "(?i)^\\W*(?:module_)?name\\W+([\\w:-]+)",
                ManifestText.of(folder, file).orElse(""));
        findings.add(
            folder, file, Manifest.builder(name).sources("lib", List.of("*.pm", "*.pod")).build());
        return;
      }
    }
  }
}
