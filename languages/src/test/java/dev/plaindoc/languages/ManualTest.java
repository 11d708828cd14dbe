package dev.plaindoc.languages;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.testing.Docs;
import dev.plaindoc.testing.ManualTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void listsEveryLanguage() throws IOException {
    CompiledLanguages all =
        ((SourceProject) Docs.ENGINE.parse(Project.builder().build())).syntaxes();
    List<List<String>> rows = new ArrayList<>();
    for (Language language : all.configuration().languages().all()) {
      if (language.content() == Language.Content.CODE && hasComments(language)) {
        rows.add(
            List.of(
                language.name(),
                all.of(language).parser() == null ? "basic" : "full",
                ManualTable.code(
                    Stream.concat(language.extensions().stream(), language.fileNames().stream())
                        .toList()),
                String.join(", ", language.dialects())));
      }
    }
    rows.sort(
        Comparator.<List<String>, Boolean>comparing(row -> row.contains("basic"))
            .thenComparing(row -> row.get(0)));
    rows.add(0, List.of("Language", "Support", "Files", "Dialects"));
    ManualTable.require("languages.md", "languages", rows);
  }

  private static boolean hasComments(Language language) {
    return !language.lexicon().lineComments().isEmpty()
        || !language.lexicon().blockComments().isEmpty();
  }
}
