package dev.plaindoc.benchmarks;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Changes an editor's buffer in java.base, and asks what is at a line and what is wrong. */
@State(Scope.Benchmark)
public class BufferBenchmark {
  /** What the edit changes. A declaration makes the whole project resolve again. */
  @Param({"comment", "declaration"})
  public String edit = "";

  private final Path file = Inputs.folder("java.base").resolve("java/util/ArrayList.java");
  private final Workspace workspace =
      Plaindoc.create().open(Project.builder().input(Inputs.folder("java.base")).build());
  private String text = "";
  private int round;

  /** Reads the sources. */
  @Setup
  public void load() throws IOException {
    text = Files.readString(file);
    workspace.documentation();
  }

  /** Makes the edit, and returns the answers. */
  @Benchmark
  public List<Object> answer() {
    String place = edit.equals("comment") ? "Trims the capacity" : "trimToSize";
    workspace.setUnsavedText(file, text.replace(place, place + round++));
    return List.of(workspace.topicAt(file, 200), workspace.check(file));
  }
}
