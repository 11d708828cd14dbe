package dev.plaindoc.core.discover;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.LanguageModule;

/** The importer of a language that reads its one kind of manifest by itself. */
public final class LanguageImporter implements ProjectImporter {
  private final LanguageModule language;

  /** Takes the language. */
  public LanguageImporter(LanguageModule language) {
    this.language = language;
  }

  @Override
  public String name() {
    return language.name();
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    language.manifest(folder, folder.names()).ifPresent(found -> findings.add(folder, "", found));
  }
}
