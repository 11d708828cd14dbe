package dev.plaindoc.core.resolve.define;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source file, without the text of its topics. Immutable. */
public final class DefinedFile implements Checksummed {
  private final int position;
  private final long identity;
  private final SourceFile parsed;
  private final List<TopicShape> topics = new ArrayList<>();
  private final Map<String, List<String>> aliases = new HashMap<>(0);
  private final List<List<String>> wholeImports = new ArrayList<>(0);

  DefinedFile(int position, SourceFile parsed) {
    this.position = position;
    this.parsed = parsed;
    identity = Checksums.mix(parsed.input(), parsed.path().hashCode());
    for (Import taken : parsed.imports()) {
      if (taken.alias().isEmpty()) {
        wholeImports.add(taken.symbol());
      } else {
        aliases.putIfAbsent(taken.alias(), taken.symbol());
      }
    }
  }

  void add(TopicShape topic) {
    topics.add(topic);
  }

  /** Returns the position among the project's files. */
  public int position() {
    return position;
  }

  /** Returns the position of the file's input folder; -1 if it is in memory. */
  public int input() {
    return parsed.input();
  }

  /** Returns the path from that folder. */
  public String path() {
    return parsed.path();
  }

  /** Returns the title of the file's page. */
  public String title() {
    return parsed.title();
  }

  /** Returns the file's language. */
  public CompiledLanguage syntax() {
    return parsed.syntax();
  }

  /** Returns whether the file holds code, and not prose alone. */
  public boolean isCode() {
    return syntax().language().content() == Language.Content.CODE;
  }

  /** Returns the file's imports and modules. */
  public FileConnections connections() {
    return parsed.connections();
  }

  /**
   * Returns the file's module system: a name shared by the languages that can import one another's
   * modules.
   */
  public String system() {
    List<SourceModule> modules = connections().modules();
    return modules.isEmpty() ? syntax().name() : modules.get(0).system();
  }

  /** Returns the path that an imported name stands for. */
  public @Nullable List<String> imported(String alias) {
    return aliases.get(alias);
  }

  /** Returns the paths of the modules and types whose members are all imported. */
  public List<List<String>> wholeImports() {
    return wholeImports;
  }

  /** Returns the topics in the order of the file's page, without their entries. */
  public List<TopicShape> topics() {
    return topics;
  }

  /** Returns a hash of the input folder and path, which identifies the file across builds. */
  public long identity() {
    return identity;
  }

  /** Returns the checksum of the shapes of its topics. */
  public long shapeChecksum() {
    return parsed.checksums().shape();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** An identity hash code is slow to get. */
  @Override
  public int hashCode() {
    return position;
  }

  @Override
  public String toString() {
    return path();
  }

  @Override
  public long checksum() {
    return Checksums.mix(identity(), parsed.checksums().head());
  }

  /** Returns where a library that the file may use documents a path, if that is known. */
  public @Nullable String urlInDependency(List<String> path) {
    for (SourceModule module : connections().modules()) {
      String url = module.dependencies().get(path.get(0));
      if (url != null) {
        return url
            + String.join(syntax().language().memberOperator(), path.subList(1, path.size()));
      }
    }
    return null;
  }
}
