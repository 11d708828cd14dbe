package dev.plaindoc.example.lua;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a rock's name, version and modules from its rockspec. */
public final class RockspecImporter implements ProjectImporter {
  private static final Pattern MODULE =
      Pattern.compile("= *[\"']((?:src|lua)/)?([^\"']+\\.lua)[\"']");

  @Override
  public String name() {
    return "LuaRocks";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    for (String file : folder.filesEndingIn(".rockspec")) {
      String text = folder.read(file).orElse("");
      String name =
          field("package", text)
              .orElseThrow(
                  () -> new ManifestException(folder.shown(file), 1, "it names no package"));
      Manifest.Builder rock = Manifest.builder(name).version(field("version", text).orElse(""));
      for (Matcher module = MODULE.matcher(text); module.find(); ) {
        rock.sources(Objects.toString(module.group(1), ""), List.of("/" + module.group(2)));
      }
      findings.add(folder, file, rock.build());
    }
  }

  private static Optional<String> field(String name, String text) {
    Matcher value = Pattern.compile("(?m)^" + name + " *= *[\"']([^\"']+)").matcher(text);
    return value.find() ? Optional.of(value.group(1)) : Optional.empty();
  }
}
