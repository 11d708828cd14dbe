package dev.plaindoc.core.resolve.inventory;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.topic.Reference;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The names that other projects document. The first inventory that has a name wins. Immutable. */
public final class Inventories {
  /** The most bytes that are decompressed from one file. */
  static final int LARGEST_BYTES = 256 << 20;

  private final Map<Key, String> urls = new HashMap<>();

  /**
   * The URL of each package's folder, for sites whose packages are known but whose members may not
   * be.
   */
  private final Map<String, String> folders = new HashMap<>();

  private record Key(InventoryRole role, String name) {}

  /** Reads the inventories of a project, and adds a problem for each that cannot be read. */
  public Inventories(Project project, List<Diagnostic> problems) {
    project
        .inventories()
        .forEach(
            (file, base) -> {
              try {
                read(file, base.endsWith("/") ? base : base + "/");
              } catch (IOException failure) {
                String message = "the inventory cannot be read: " + ErrorMessages.of(failure);
                problems.add(Diagnostic.warning("inventory", file.toString(), 0, message));
              }
            });
  }

  private void read(Path file, String base) throws IOException {
    if (isZip(file)) {
      try (ZipFile jar = new ZipFile(file.toFile())) {
        if (!JavadocSite.readJar(jar, entry -> add(entry, base))) {
          addFolders(ClassJar.read(jar, entry -> add(entry, base)), base);
        }
      }
      return;
    }
    byte[] content = Files.readAllBytes(file);
    if (SphinxInventory.isOne(content)) {
      SphinxInventory.read(content, entry -> add(entry, base));

    } else if (TagFileReader.isOne(content)) {
      TagFileReader.read(
          content,
          (name, address) -> add(new InventoryEntry(InventoryRole.TYPE, name, address), base));
    } else if (JavadocSite.isList(file, content)) {
      addFolders(JavadocSite.folders(content), base);
    } else {
      throw new IOException("it is no objects.inv, element-list, jar or Doxygen tag file");
    }
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(3);
      return head.length == 3 && head[0] == 'P' && head[1] == 'K' && head[2] < '\t';
    }
  }

  private void addFolders(Map<String, String> more, String base) {
    more.forEach((name, folder) -> folders.putIfAbsent(name, base + folder));
  }

  private void add(InventoryEntry entry, String base) {
    String url = base + entry.address();
    String name = String.join(".", Symbols.parse(Symbols.withoutParameters(entry.name())));
    if (entry.role() == InventoryRole.TERM || entry.role() == InventoryRole.LABEL) {
      urls.putIfAbsent(new Key(entry.role(), asLabel(name)), url);
      return;
    }
    urls.putIfAbsent(new Key(entry.role(), name), url);
    if (entry.name().endsWith(")")) {
      urls.putIfAbsent(
          new Key(
              InventoryRole.CODE, name + ParameterTypes.of(Reference.parse(entry.name())).types()),
          url);
    }
  }

  /** Sphinx ignores the case of terms and labels. */
  private static String asLabel(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** Returns whether there are no names at all. */
  public boolean isEmpty() {
    return urls.isEmpty() && folders.isEmpty();
  }

  /** Returns the URL of a term or a label. */
  public @Nullable String prose(InventoryRole role, String name) {
    return urls.get(new Key(role, asLabel(String.join(".", Symbols.parse(name)))));
  }

  /** Returns the URL of a type that is listed by name. */
  public @Nullable String type(List<String> path) {
    return urls.isEmpty() ? null : urls.get(new Key(InventoryRole.TYPE, String.join(".", path)));
  }

  /** Returns the URL of anything in code that is listed by name. The parameters may be empty. */
  public @Nullable String code(List<String> path, String parameters) {
    if (urls.isEmpty()) {
      return null;
    }
    String name = String.join(".", path);
    String url =
        parameters.isEmpty()
            ? type(path)
            : urls.get(
                new Key(
                    InventoryRole.CODE,
                    name + ParameterTypes.of(Reference.parse(name + parameters)).types()));
    url = url != null ? url : urls.get(new Key(InventoryRole.CODE, name));
    return url != null ? url : type(path);
  }

  /**
   * Returns where javadoc would document a name that is known to exist, if its package is listed.
   *
   * @param parameters with the full names of their types, or empty
   */
  public @Nullable String inPackage(List<String> path, String parameters) {
    for (int length = path.size(); length > 0 && !folders.isEmpty(); length--) {
      String folder = folders.get(String.join(".", path.subList(0, length)));
      if (folder != null) {
        return length == path.size()
            ? folder + "package-summary.html"
            : page(folder, path.subList(length, path.size()), parameters);
      }
    }
    return null;
  }

  /**
   * Returns the javadoc URL of a name in a package. Only capitalisation distinguishes a nested type
   * from a member.
   */
  private static @Nullable String page(String folder, List<String> name, String parameters) {
    if (!Character.isUpperCase(name.get(0).charAt(0))) {
      return null;
    }
    String last = Symbols.last(name);
    boolean type =
        Character.isUpperCase(last.charAt(0)) && last.chars().anyMatch(Character::isLowerCase);
    if (name.size() == 1 || (type && parameters.isEmpty())) {
      return folder + String.join(".", name) + ".html";
    }
    String anchor =
        (last.equals(name.get(name.size() - 2)) ? "%3Cinit%3E" : last)
            + parameters.replace("[]", "%5B%5D");
    return folder + String.join(".", name.subList(0, name.size() - 1)) + ".html#" + anchor;
  }
}
