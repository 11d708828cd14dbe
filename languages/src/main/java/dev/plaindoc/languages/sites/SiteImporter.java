package dev.plaindoc.languages.sites;

import dev.plaindoc.api.importer.FormerSite;
import dev.plaindoc.api.importer.Inventory;
import dev.plaindoc.api.importer.Inventory.Entry;
import dev.plaindoc.api.importer.Inventory.Role;
import dev.plaindoc.api.importer.ProjectImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;

/** The sites of javadoc, Doxygen, Sphinx, TypeDoc, rustdoc and Dokka. */
public final class SiteImporter implements ProjectImporter {
  /** The most bytes that are decompressed from one file. */
  static final int LARGEST_BYTES = 256 << 20;

  @Override
  public String name() {
    return "Sites";
  }

  @Override
  public Optional<Inventory> readInventory(Path file) throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (isZip(file)) {
      try (ZipFile jar = new ZipFile(file.toFile())) {
        Map<String, String> folders =
            JavadocSite.readJar(jar, entries::add) ? Map.of() : ClassJar.read(jar, entries::add);
        return Optional.of(new JavadocInventory(entries, folders));
      }
    }
    byte[] content = Files.readAllBytes(file);
    if (SphinxInventory.isOne(content)) {
      SphinxInventory.read(content, entries::add);
    } else if (TagFileReader.isOne(content)) {
      TagFileReader.read(
          content, (name, address) -> entries.add(new Entry(Role.TYPE, name, address)));
    } else if (JavadocSite.isList(file, content)) {
      return Optional.of(new JavadocInventory(entries, JavadocSite.folders(content)));
    } else {
      throw new IOException("it is no objects.inv, element-list, jar or Doxygen tag file");
    }
    return Optional.of(() -> entries);
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(3);
      return head.length == 3 && head[0] == 'P' && head[1] == 'K' && head[2] < '\t';
    }
  }

  @Override
  public Optional<FormerSite> readFormerSite(Path site) throws IOException {
    return Optional.of(new MovedPages.Site(OldSite.read(site)));
  }
}
