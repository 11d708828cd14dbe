package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.Lines;
import java.util.List;

/** The reader in whose text a directive stands, and which reads what is nested in it. */
public interface HostReader {
  /** Returns where the reader puts what it reads. */
  BodyBuilder body();

  /** Reads blocks. The first may continue the open paragraph. */
  void blocks(Lines lines);

  /** Reads words into the open paragraph. */
  void inline(String text);

  /** Returns the blocks of an included file. */
  List<Markup> included(Lines lines);
}
