package dev.plaindoc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where this program is installed, as jars or as a native executable with the jars near it. */
final class Installation {
  private Installation() {}

  static boolean isNative() {
    return "runtime".equals(System.getProperty("org.graalvm.nativeimage.imagecode"));
  }

  /** Returns the folder that holds {@code lib} and {@code plugins}. */
  static Optional<Path> home() {
    if (!isNative()) {
      return Optional.ofNullable(System.getProperty("plaindoc.home")).map(Path::of);
    }
    return ProcessHandle.current().info().command().map(Path::of).stream()
        .flatMap(program -> Stream.of(".", "..", "../share/plaindoc").map(program::resolveSibling))
        .filter(home -> Files.exists(home.resolve("lib/plaindoc-cli.jar")))
        .findFirst()
        .map(Path::normalize);
  }

  /** Runs the command in Java, for the sake of a plugin, and returns its exit status. */
  static int runInJava(List<String> words, Path plugin, Map<String, String> environment)
      throws IOException, InterruptedException {
    String start = "the plugin " + plugin + " has code, which only Java can load; ";
    Path home =
        home()
            .orElseThrow(() -> new UsageException(start + "install Plaindoc with its lib folder"));
    Stream<Path> folders =
        Stream.concat(
            Stream.ofNullable(environment.get("JAVA_HOME")).map(java -> Path.of(java, "bin")),
            Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(Path::of));
    Path java =
        folders
            .filter(Path::isAbsolute)
            .flatMap(folder -> Stream.of("java", "java.exe").map(folder::resolve))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(
                () -> new UsageException(start + "install Java 17 or later, or set JAVA_HOME"));
    List<String> command = new ArrayList<>(List.of(java.toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of("-Dplaindoc.home=" + home, "-cp", home.resolve("lib") + File.separator + "*"));
    command.add(Main.class.getName());
    command.addAll(words);
    Process process = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }
}
