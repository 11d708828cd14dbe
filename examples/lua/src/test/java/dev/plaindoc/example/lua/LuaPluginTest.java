package dev.plaindoc.example.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuaPluginTest {
  @TempDir Path rock;

  @Test
  void aRockIsDocumentedWithNoSettings() throws IOException {
    Files.writeString(
        rock.resolve("kettle-1.0-1.rockspec"),
        "package = 'kettle'\nversion = '1.0-1'\nbuild = { modules = { kettle = 'src/kettle.lua' } }\n");
    Files.createDirectory(rock.resolve("src"));
    Files.writeString(rock.resolve("src/draft.lua"), "function M.leak() end\n");
    Files.writeString(
        rock.resolve("src/kettle.lua"),
        """
        ---Heats water.
        ---@param cups integer how much
        ---@return boolean whether it boiled
        function M.boil(cups) end
        """);
    Plaindoc plaindoc = Plaindoc.create();
    Project project = plaindoc.discover(rock);
    Documentation docs = plaindoc.resolve(plaindoc.parse(project));
    assertThat(project.site().title()).contains("kettle");
    assertThat(Markup.plainText(docs.find("kettle.boil").orElseThrow().body()))
        .containsSubsequence("Heats water.", "Parameters", "cups", "how much", "Returns", "boiled")
        .doesNotContain("@");
    assertThat(docs.find("draft.leak")).isEmpty();
  }
}
