package dev.plaindoc.languages.sites;

import dev.plaindoc.api.importer.Inventory.Entry;
import dev.plaindoc.api.importer.Inventory.Role;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a jar of classes, for a site that javadoc has made of their sources. */
final class ClassJar {
  private static final String SUFFIX = ".class";

  /** Where a class file has its version, and the first version that has modules. */
  private static final int VERSION_OFFSET = 7;

  private static final byte MODULAR_VERSION = 53;

  private ClassJar() {}

  /** Passes each named type to a sink, and returns the folder of each package. */
  static Map<String, String> read(ZipFile jar, Consumer<Entry> sink) throws IOException {
    String top = moduleFolder(jar);
    Map<String, String> folders = new HashMap<>();
    for (String file : jar.stream().map(ZipEntry::getName).toList()) {
      int slash = file.lastIndexOf('/');
      if (slash > 0
          && file.endsWith(SUFFIX)
          && file.indexOf('-') < 0
          && !file.matches(".*\\$\\d.*")) {
        String name = file.substring(0, slash).replace('/', '.');
        String folder = top + file.substring(0, slash + 1);
        String type = file.substring(slash + 1, file.length() - SUFFIX.length()).replace('$', '.');
        folders.put(name, folder);
        sink.accept(new Entry(Role.TYPE, name + "." + type, folder + type + ".html"));
      }
    }
    return folders;
  }

  private static String moduleFolder(ZipFile jar) throws IOException {
    ZipEntry entry = jar.getEntry("module-info.class");
    if (entry == null) {
      return "";
    }
    try (InputStream in = jar.getInputStream(entry)) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(SiteImporter.LARGEST_BYTES));
      // The JDK rejects class files newer than itself, so lower the version. The module's name is
      // unaffected.
      return ModuleDescriptor.read(bytes.put(VERSION_OFFSET, MODULAR_VERSION)).name() + "/";
    } catch (InvalidModuleDescriptorException | IndexOutOfBoundsException damaged) {
      throw new IOException("its module-info.class is damaged", damaged);
    }
  }
}
