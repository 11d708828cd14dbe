package dev.plaindoc.text.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WikiBuildersTest {
  @TempDir Path folder;

  private String page(String format, String file) throws IOException {
    Path sources = Files.createDirectories(folder.resolve("sources"));
    Files.writeString(sources.resolve("plan.png"), "pixels");
    Files.writeString(
        sources.resolve("till.lua"),
        """
        -- Class: Till
        -- Takes *money* for BigShop. See <open>.
        --
        -- (see plan.png)

        -- Function: open
        -- Parameters:
        --   force - How hard.
        function open(force)
        end
        """);
    Path output = folder.resolve("out");
    Plaindoc.create()
        .run(
            Project.builder()
                .site(Site.builder().title("Documentation").build())
                .input(sources)
                .autoGroups(false)
                .output(format, output)
                .build());
    assertThat(output.resolve("images/files--plan.png")).hasContent("pixels");
    return Files.readString(output.resolve(file)).replaceAll("(topic \\S+|end)( [0-9a-z]+)+", "$1");
  }

  @Test
  void writesMediaWiki() throws IOException {
    assertThat(page("mediawiki", "files/till-lua.wiki"))
        .isEqualTo(
            """
        [[Main_Page|Documentation]] / till.lua

        = <span id="Till"></span>Till =

        <!-- topic Till -->

        Takes '''money''' for BigShop. See [[#Till.open|open]].

        [[File:files--plan.png]]

        <!-- end -->

        == <span id="Till.open"></span>open ==

        <syntaxhighlight lang="lua">
        function open(force)
        </syntaxhighlight>

        <!-- topic Till.open -->

        === Parameters ===

        ; force
        : How hard.

        <!-- end -->
        """);
  }

  @Test
  void writesMoinMoin() throws IOException {
    assertThat(page("moinmoin", "files/till-lua.moin"))
        .isEqualTo(
            """
        [[FrontPage|Documentation]] / till.lua

        <<Anchor(Till)>>
        = Till =

        ## topic Till

        Takes '''money''' for !BigShop. See [[#Till.open|open]].

        {{attachment:FrontPage/files--plan.png| }}

        ## end

        <<Anchor(Till.open)>>
        == open ==

        {{{#!highlight lua numbers=disable
        function open(force)
        }}}

        ## topic Till.open

        === Parameters ===

         force:: How hard.

        ## end
        """);
  }
}
