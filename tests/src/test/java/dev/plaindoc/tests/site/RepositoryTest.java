package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a repository's build files give with no settings. */
class RepositoryTest {
  @TempDir Path root;

  private Project discover(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      Docs.write(root, files[i], files[i + 1]);
    }
    return Docs.ENGINE.discover(root);
  }

  private static List<String> titles(Project project) {
    return Docs.of(project).pages().stream().map(Page::title).toList();
  }

  private static String name(Project project) {
    return project.site().title().orElseThrow() + " " + project.site().subtitle().orElse("");
  }

  @Test
  void mavenModulesGiveOneSiteWithoutTestsOrBuildOutput() {
    Project project =
        discover(
            "pom.xml",
                "<project><artifactId>shop-parent</artifactId><version>${revision}</version><properties><revision>2.1</revision>"
                    + "<project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties><modules><module>till</module></modules></project>",
            "till/pom.xml",
                "<project><parent><artifactId>shop-parent</artifactId></parent><artifactId>till</artifactId></project>",
            "till/src/main/java/shop/build/Till.java", "package shop.build; public class Till {}",
            "till/src/test/java/shop/TillTest.java", "package shop; public class TillTest {}",
            "till/target/Made.java", "package shop; public class Made {}",
            "examples/pom.xml", "<project><artifactId>example</artifactId></project>",
            "examples/src/main/java/ex/Demo.java", "package ex; public class Demo {}");
    assertThat(name(project)).isEqualTo("shop 2.1");
    assertThat(titles(project)).containsExactly("shop.build", "Till");
    assertThat(project.encodings())
        .extracting(Encoding::charset)
        .containsExactly(StandardCharsets.ISO_8859_1);
  }

  @Test
  void javadocsDocFilesAreGuides() {
    Project project =
        discover(
            "pom.xml", "<project><artifactId>shop</artifactId></project>",
            "src/main/java/shop/Till.java", "package shop; public class Till {}",
            "src/main/java/shop/doc-files/rules.html",
                "<title>Rules</title><body>Pay first.</body>",
            "src/main/java/shop/form.html", "<title>Form</title><body>A resource.</body>");
    assertThat(titles(project)).containsExactlyInAnyOrder("shop", "Till", "Rules");
  }

  @Test
  void aMethodOfRustsLibraryIsSearchedByItsName() {
    Project project =
        discover(
            "Cargo.toml",
            "[package]\nname = \"pot\"\n",
            "src/lib.rs",
            "#[derive(Clone)] pub struct Pot;");
    Path pages = root.resolve("pages");
    Docs.ENGINE.build(Docs.of(project), "Markdown", pages);
    assertThat(pages.resolve("api/pot/Pot.md")).content().contains("search=Clone::clone)");
  }

  @Test
  void aCargoWorkspaceGivesItsPublishedLibraries() {
    Project project =
        discover(
            "Cargo.toml",
                "[workspace]\nmembers = [\"*\"]\n[workspace.package]\nversion = \"3.1\"\n",
            "pot/Cargo.toml", "[package]\nname = \"tea-pot\"\nversion.workspace = true\n",
            "pot/src/lib.rs", "pub struct Pot;",
            "pot/tests/trial.rs", "pub struct Trial;",
            "task/Cargo.toml", "[package]\nname = \"task\"\npublish = false\n",
            "task/src/lib.rs", "pub struct Task;");
    assertThat(project.site().subtitle()).contains("3.1");
    assertThat(titles(project)).containsExactly("tea_pot", "Pot");
  }

  @Test
  void composerGivesWhatItAutoloads() {
    Project project =
        discover(
            "composer.json",
                "{\"name\": \"bank/vault\", \"autoload\": {\"psr-4\": {\"Bank\\\\\": [\"lib/\"]}, \"files\": [\"boot/f.php\"]},"
                    + " \"autoload-dev\": {\"psr-4\": {\"T\\\\\": \"t\"}}}",
            "lib/Vault.php", "<?php namespace Bank; class Vault {}",
            "boot/f.php", "<?php namespace Boot; function f() {}",
            "boot/other.php", "<?php namespace Other; class Other {}",
            "t/Trial.php", "<?php namespace T; class Trial {}");
    assertThat(name(project)).isEqualTo("bank/vault ");
    assertThat(titles(project)).containsExactly("Bank", "Vault", "Boot");
  }

  @Test
  void aPythonLibraryInSrcWinsOverAPackageBesideIt() {
    Project project =
        discover(
            "pyproject.toml", "[project]\nname = \"duck-pond\"\n",
            "src/duck_pond/__init__.py", "class Duck: ...\n",
            "release/__init__.py", "class Upload: ...\n");
    assertThat(titles(project)).containsExactly("duck_pond", "Duck");
  }

  @Test
  void aPackageOfTestsIsNoPythonLibrary() {
    Project project =
        discover(
            "pyproject.toml", "[project]\nname = \"pypond\"\n",
            "src/pond/__init__.py", "class Duck: ...\n",
            "typing_tests/__init__.py", "class Trial: ...\n");
    assertThat(titles(project)).containsExactly("pond", "Duck");
  }

  @Test
  void aGemspecGivesItsLibraryAndVersion() {
    Project project =
        discover(
            "hive.gemspec",
                "Gem::Specification.new do |s|\n s.name = 'bee-hive'\n s.version = Bee::VERSION\nend",
            "lib/bee/hive/version.rb", "module Bee\n VERSION = '0.4'\nend",
            "spec/trial.rb", "class Trial; end");
    assertThat(name(project)).isEqualTo("bee-hive 0.4");
    assertThat(titles(project)).contains("Bee").doesNotContain("Trial");
  }

  @Test
  void aSwiftPackageGivesItsLibraryTargets() {
    Project project =
        discover(
            "Package.swift",
                "let p = Package(name: \"Sky\", targets: [.target(name: \"Kites\", path: \"Lib\"), .testTarget(name: \"T\")])",
            "Lib/Kite.swift", "public struct Kite {}",
            "Tests/T/Trial.swift", "public struct Trial {}");
    assertThat(name(project)).isEqualTo("Sky ");
    assertThat(titles(project)).containsExactly("Kites", "Kite");
  }

  @Test
  void aWorkspaceAtTheTopIsTheMainEcosystem() {
    Project project =
        discover(
            "package.json",
                "{\"name\": \"root\", \"private\": true, \"workspaces\": [\"packages/*\"]}",
            "packages/a/package.json",
                "{\"name\": \"@tea/a\", \"version\": \"1.0\", \"main\": \"dist/index.js\"}",
            "packages/a/src/index.ts", "export { Pot } from '@tea/b';",
            "packages/a/src/index.test.ts", "export class Trial {}",
            "packages/b/package.json", "{\"name\": \"@tea/b\", \"version\": \"1.0\"}",
            "packages/b/index.js", "export class Pot {}",
            "packages/b/node_modules/c/index.js", "export class Foreign {}",
            "server/go.mod", "module example.org/tea/v2\n",
            "server/tea.go", "package tea\nfunc Brew() {}\n",
            "dotnet/Tea.csproj", "<Project/>",
            "dotnet/Cup.cs", "namespace Tea { public class Cup {} }",
            "dotnet/obj/Made.cs", "namespace Tea { public class Made {} }",
            "app/build.gradle", "version = '3'",
            "app/src/main/java/tea/Tin.java", "package tea; public class Tin {}");
    assertThat(titles(project)).containsExactlyInAnyOrder("@tea/a", "@tea/b", "Pot");
    assertThat(project.site().title()).contains(root.getFileName().toString());
  }

  @Test
  void whatGitIgnoresIsSkippedAndGuidesKeepTheirOrder() {
    Project project =
        discover(
            "setup.cfg", "[metadata]\nname = pond\n",
            ".gitignore", "old*\n!older.py\n",
            "pond/__init__.py", "__version__ = '0.3'\ndef swim(): ...\n",
            "pond/.gitignore", "/made.py\n",
            "pond/made.py", "def a(): ...\n",
            "pond/old.py", "def b(): ...\n",
            "pond/older.py", "def c(): ...\n",
            "README.md", "# Pond\n\nRead [this](docs/start.md), then [that](docs/deep.md).\n",
            "docs/appendix.md", "# Appendix\n",
            "docs/deep.md", "# Deep\n",
            "docs/start.md", "# Start\n");
    assertThat(name(project)).isEqualTo("pond 0.3");
    assertThat(project.site().homePage()).contains(root.resolve("README.md"));
    assertThat(Docs.of(project).menu().subList(0, 2))
        .hasToString("[Guides[Start, Deep, Appendix], pond[Overview, older]]");
  }

  @ParameterizedTest
  @CsvSource({
    "git@github.com:tea/pot.git, https://github.com/tea/pot/blob/SHA/lib/Pot.pm#L1",
    "https://me:secret@gitlab.example.org:8443/a/b/pot, https://gitlab.example.org:8443/a/b/pot/-/blob/SHA/lib/Pot.pm#L1",
    "/srv/git/pot.git, none"
  })
  void sourceLinksComeFromTheRemoteWithoutItsPassword(String remote, String link) {
    String commit = "0123456789".repeat(4);
    Project project =
        discover(
            ".git/config", "[remote \"origin\"]\n\turl = " + remote + "\n",
            ".git/HEAD", "ref: refs/heads/main\n",
            ".git/packed-refs", commit + " refs/heads/main\n",
            "dist.ini", "name = Pot\n",
            "lib/Pot.pm", "package Pot;\nsub pour {}\n");
    assertThat(Docs.of(project).pages().get(0).sourceUrl(1).orElse("none"))
        .isEqualTo(link.replace("SHA", commit));
  }

  @Test
  void withNoManifestAllButTestsAndHiddenFoldersIsRead() {
    Project project =
        discover(
            "add.h",
            "int add(int a);",
            "tests/try.h",
            "int try_it(void);",
            ".cache/x.h",
            "int x(void);");
    assertThat(titles(project)).containsExactly("add.h");
  }

  @Test
  void aMalformedManifestAboveNamedSourcesIsAWarning() {
    Docs.write(root, "package.json", "{\n\"name\": kettle}");
    Docs.write(root, "src/index.js", "export function boil() {}");
    Project project = Project.builder().input(root.resolve("src")).apiOnly(true).build();
    assertThat(Docs.of(project).diagnostics())
        .singleElement()
        .asString()
        .contains("package.json:2: warning: not valid JSON");
  }

  @Test
  void eachPathHasItsReason() {
    Discovery discovery =
        discover(
                "package.json", "{\"private\": true, \"workspaces\": [\"*\"]}",
                "pot/package.json", "{\"name\": \"pot\"}",
                "pot/src/index.js", "export class Pot {}",
                "pot/scripts/clean.js", "",
                "rig/package.json", "{\"name\": \"rig\", \"private\": true}",
                "rig/index.js", "",
                "docs/use.md", "# Use")
            .discovery()
            .orElseThrow();
    assertThat(
            Stream.of("pot/src", "pot/scripts/clean.js", "rig/index.js", "docs/use.md", "gone")
                .map(path -> discovery.explain(root.resolve(path)).replace(root + "/", "")))
        .containsExactly(
            "pot/src is read: pot/package.json declares sources there.",
            "pot/scripts/clean.js is left out: it is not among the sources that pot/package.json declares.",
            "rig/index.js is left out: it belongs to rig/package.json (private).",
            "docs/use.md is read for its guides.",
            "gone does not exist.");
  }

  @Test
  void namedSourcesGetTheTitleOfTheirPackage() {
    Docs.write(root, "src/a.js", "function a() {}");
    Project project =
        Project.builder()
            .input(root.resolve("src"))
            .cacheFolder(root.resolve("cache"))
            .output("markdown", root.resolve("out"))
            .build();
    for (String name : List.of("kettle", "urn")) {
      Docs.write(root, "package.json", "{\"name\": \"" + name + "\"}");
      Docs.ENGINE.run(project);
      assertThat(root.resolve("out/README.md")).content().contains("# " + name);
    }
  }
}
