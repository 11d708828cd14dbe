package dev.plaindoc.html;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Sources, a project folder and the site that is built from them, in one temporary folder. */
final class BuiltSite {
  private static final Path SHOP = Path.of("src/test/resources/shop");

  final Path sources;
  final Path project;
  final Path output;
  Site.Builder site = Site.builder().title("Shop");
  Consumer<Project.Builder> settings = builder -> {};
  BuildReport report;

  BuiltSite(Path folder) throws IOException {
    sources = Files.createDirectories(folder.resolve("sources"));
    project = Files.createDirectories(folder.resolve("project"));
    output = folder.resolve("site");
  }

  BuiltSite shop() throws IOException {
    try (Stream<Path> files = Files.walk(SHOP)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        source(SHOP.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  BuiltSite source(String path, String text) throws IOException {
    return put(sources.resolve(path), text);
  }

  BuiltSite config(String path, String text) throws IOException {
    return put(project.resolve(path), text);
  }

  private BuiltSite put(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  BuiltSite build() {
    Project.Builder builder =
        Project.builder()
            .input(sources)
            .projectFolder(project)
            .site(site.build())
            .output("HTML", output);
    settings.accept(builder);
    report = Plaindoc.create().run(builder.build());
    return this;
  }

  String text(String path) throws IOException {
    return Files.readString(output.resolve(path));
  }

  Document page(String path) throws IOException {
    Document page = Jsoup.parse(text(path));
    page.outputSettings().prettyPrint(false);
    return page;
  }

  /** Returns the text of every file, by path. */
  Map<String, String> files() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = output.relativize(file).toString().replace('\\', '/');
        if (!path.startsWith(".")) {
          texts.put(path, Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return texts;
  }
}
