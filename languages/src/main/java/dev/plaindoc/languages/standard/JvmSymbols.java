package dev.plaindoc.languages.standard;

import dev.plaindoc.api.language.SymbolProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The types of the JDK and of a project's jars. Thread-safe. */
public final class JvmSymbols implements SymbolProvider {
  private static final String SUFFIX = ".class";
  private static final int LARGEST_CLASS = 16 << 20;

  private final Jdk jdk = new Jdk();
  private final List<Path> jars;
  private @Nullable Map<String, Entry> classes;

  private record Entry(Path jar, String file) {}

  /** Takes the class path. A file that is no jar is passed over. */
  public JvmSymbols(List<Path> jars) {
    this.jars = jars;
  }

  @Override
  public Optional<Stub> find(List<String> name) {
    Optional<Stub> standard = jdk.stub(name);
    Entry entry =
        standard.isPresent() || jars.isEmpty() ? null : classes().get(String.join(".", name));
    if (entry == null) {
      return standard;
    }
    int packageLength = entry.file.split("/", -1).length - 1;
    String own = name.get(name.size() - 1);
    return Optional.of(JavaStubs.of(name, packageLength, () -> read(entry, own)));
  }

  private synchronized Map<String, Entry> classes() {
    if (classes == null) {
      classes = new HashMap<>();
      for (Path jar : jars) {
        for (String file : filesIn(jar)) {
          String name = file.substring(0, file.length() - SUFFIX.length());
          classes.putIfAbsent(name.replace('/', '.').replace('$', '.'), new Entry(jar, file));
        }
      }
    }
    return classes;
  }

  private static List<String> filesIn(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(SUFFIX)).toList();
    } catch (IOException | RuntimeException noJar) {
      return List.of();
    }
  }

  private static String read(Entry entry, String name) {
    try (ZipFile zip = new ZipFile(entry.jar.toFile());
        InputStream in = zip.getInputStream(zip.getEntry(entry.file))) {
      return ClassFileCode.of(in.readNBytes(LARGEST_CLASS), name);
    } catch (IOException | RuntimeException damaged) {
      return "";
    }
  }
}
