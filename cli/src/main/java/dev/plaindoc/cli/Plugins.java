package dev.plaindoc.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jars in the installation's plugin folder, and in those that the command line names. */
final class Plugins {
  private final List<Path> jars = new ArrayList<>();

  Plugins(Arguments arguments) throws IOException {
    List<Path> folders = new ArrayList<>();
    Installation.home()
        .map(home -> home.resolve("plugins"))
        .filter(Files::isDirectory)
        .ifPresent(folders::add);
    for (String word : arguments.all(Flag.PLUGINS)) {
      if (!Files.isDirectory(Arguments.path(word))) {
        throw new UsageException("the plugin folder " + word + " does not exist");
      }
      folders.add(Arguments.path(word));
    }
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(jars::add);
      }
    }
  }

  /** Returns the first jar that has classes, which a native executable cannot load. */
  Optional<Path> firstJarWithCode() {
    for (Path jar : jars) {
      try (ZipFile entries = new ZipFile(jar.toFile())) {
        if (entries.stream().anyMatch(entry -> entry.getName().endsWith(".class"))) {
          return Optional.of(jar);
        }
      } catch (IOException unreadable) {
        throw new UsageException(
            "the plugin " + jar + " cannot be read: " + FileErrors.reason(unreadable));
      }
    }
    return Optional.empty();
  }

  ClassLoader classLoader() throws IOException {
    ClassLoader own = Plugins.class.getClassLoader();
    if (jars.isEmpty()) {
      return own;
    }
    if (Installation.isNative()) {
      return new ResourceLoader(own);
    }
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), own);
  }

  /** Offers the resources of the jars, which a native executable's URLClassLoader cannot open. */
  private final class ResourceLoader extends ClassLoader {
    private final ClassLoader own;

    ResourceLoader(ClassLoader own) {
      super(own);
      this.own = own;
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public Enumeration<URL> getResources(String name) throws IOException {
      List<URL> found = Collections.list(own.getResources(name));
      for (Path jar : jars) {
        try (ZipFile entries = new ZipFile(jar.toFile())) {
          ZipEntry entry = entries.getEntry(name);
          if (entry != null) {
            Content content = new Content(entries.getInputStream(entry).readAllBytes());
            found.add(new URL("jar", "", -1, jar.toUri().toURL() + "!/" + name, content));
          }
        }
      }
      return Collections.enumeration(found);
    }
  }

  private static final class Content extends URLStreamHandler {
    private final byte[] bytes;

    Content(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(bytes);
        }
      };
    }
  }
}
