package dev.plaindoc.fuzz;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Parses and resolves a project, and reads all that is worked out only on demand. */
final class Exercise {
  private static final AtomicReference<@Nullable Throwable> CAUSE = new AtomicReference<>();

  static final Plaindoc PLAINDOC =
      Plaindoc.builder()
          .threads(1)
          .listener(
              new Listener() {
                @Override
                public void failure(Throwable cause) {
                  CAUSE.set(cause);
                }
              })
          .build();

  private Exercise() {}

  static void run(Project project) {
    Documentation documentation = PLAINDOC.resolve(PLAINDOC.parse(project));
    for (Page page : documentation.pages()) {
      for (ResolvedTopic topic : page.topics()) {
        topic.body();
        topic.summary();
        topic.prototype().ifPresent(Prototype::parameters);
      }
    }
    documentation.menu();
    documentation.indexes();
    PLAINDOC.check(documentation);
    // The engine survives its own faults by reporting them, which would hide them from the fuzzer.
    for (Diagnostic diagnostic : documentation.diagnostics()) {
      if (diagnostic.code().equals("failure")) {
        throw new AssertionError(diagnostic.toString(), CAUSE.get());
      }
    }
  }
}
