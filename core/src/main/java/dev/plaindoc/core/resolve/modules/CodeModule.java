package dev.plaindoc.core.resolve.modules;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A module, put together from what its files report. Immutable once {@link Members} is made. */
public final class CodeModule implements Checksummed {
  private final List<Part> parts = new ArrayList<>(1);
  private final List<TopicShape> descriptions = new ArrayList<>(1);
  private final ListMultimap<String, TopicShape> declared =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  /** What one file says of the module. */
  public record Part(DefinedFile file, SourceModule report) {}

  CodeModule() {}

  void add(Part part) {
    parts.add(part);
  }

  /**
   * Adds a topic that is about the module. The first one with a comment heads the module's page.
   */
  void describe(TopicShape topic) {
    boolean first =
        topic.is(Trait.DOCUMENTED) && !descriptions.isEmpty() && !topic().is(Trait.DOCUMENTED);
    descriptions.add(first ? 0 : descriptions.size(), topic);
  }

  void declare(TopicShape topic) {
    declared.put(topic.bareName(), topic);
  }

  /** Adds an extension of a type from outside the project, under that type's whole name. */
  void declareForeign(TopicShape extension) {
    List<String> symbol = extension.symbol();
    declared.put(
        String.join(
            ".", symbol.subList(Math.min(scope().size(), symbol.size() - 1), symbol.size())),
        extension);
  }

  /** Returns what each file declares about the module, in the order of the files. */
  public List<Part> parts() {
    return parts;
  }

  /** Returns the topic that stands for the module. The engine adds one where no file has any. */
  public TopicShape topic() {
    return descriptions.get(0);
  }

  /** Returns all topics that are about the module itself. */
  public List<TopicShape> descriptions() {
    return descriptions;
  }

  /** Returns the top-level declarations by name. */
  ListMultimap<String, TopicShape> declared() {
    return declared;
  }

  /** Returns the name of its module system. */
  public String system() {
    return parts.get(0).report.system();
  }

  /** Returns its name in import paths. */
  public List<String> name() {
    return parts.get(0).report.name();
  }

  /** Returns the scope of its top-level declarations. */
  public List<String> scope() {
    return parts.get(0).report.scope();
  }

  /** Returns the names by which users import it directly. */
  public Set<List<String>> publicNames() {
    Set<List<String>> names = new LinkedHashSet<>();
    parts.forEach(part -> names.addAll(part.report.publicNames()));
    return names;
  }

  /** Returns the address that its language gives its page. */
  public Optional<String> address() {
    return parts.stream().flatMap(part -> part.report.address().stream()).findFirst();
  }

  /** Returns whether a name must be imported explicitly, and is left out of wildcard imports. */
  public boolean exportsByNameOnly(String name) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).report.exportsByNameOnly().contains(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the module's name is not part of its members' symbols, as with a JavaScript
   * file. Other modules may then use the same symbols for other things.
   */
  public boolean isDetached() {
    return !scope().equals(name());
  }

  @Override
  public String toString() {
    return String.join(".", name());
  }

  @Override
  public long checksum() {
    return Checksums.mix(topic().checksum(), Checksums.mix(name().hashCode(), scope().hashCode()));
  }
}
