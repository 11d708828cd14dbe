package dev.plaindoc.cli;

import java.util.List;
import java.util.Map;

/**
 * Documents the current folder in the usual ways, so that Java can record the classes that they
 * load. The launcher runs it once for an installation, on the sample.
 */
final class TrainingRun {
  private TrainingRun() {}

  /** Takes an empty folder to write into. */
  public static void main(String[] words) {
    String work = words[0];
    List<String> ofFiles = List.of("-i", ".", "-o", "HTML", work + "/files", "-p", work);
    List<String> bare = List.of("-o", "HTML", work + "/api");
    for (List<String> command : List.of(ofFiles, ofFiles, bare, List.of("check"))) {
      Main.run(command, Terminal.ofProcess(), Map.of("XDG_CACHE_HOME", work + "/cache"));
    }
  }
}
