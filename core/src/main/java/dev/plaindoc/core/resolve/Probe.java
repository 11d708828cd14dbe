package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.List;
import java.util.Optional;

/** Answers the questions that a check has about a topic, which the public model does not. */
public final class Probe {
  private final LinkedTopic topic;
  private final LinkedProject project;

  /** Wraps a topic that came from resolving. */
  public Probe(ResolvedTopic topic) {
    if (!(topic instanceof LinkedTopic linked)) {
      throw new IllegalArgumentException("not made by resolving: " + topic.title());
    }
    this.topic = linked;
    this.project = linked.page.project;
  }

  /** Returns the topic as it was parsed. */
  public SourceTopic source() {
    return topic.source;
  }

  /** Returns the file that the topic was parsed from. */
  public SourceFile file() {
    return topic.page.file;
  }

  /** Returns the path of the topic's file as diagnostics give it. */
  public String shownPath() {
    return topic.page.shownPath();
  }

  /** Returns blocks resolved as if they were the topic's. */
  public List<Markup> resolve(List<Markup> blocks) {
    List<Markup> resolved = new BodyResolver(topic).resolve(blocks);
    return topic.isDocumented() ? new Inheritance(topic, 0).body(resolved) : resolved;
  }

  /** Returns where a link leads: nowhere, to one topic, or to two that fit equally. */
  public List<ResolvedTopic> targets(String link) {
    Linker.Target target = project.linker().link(topic, link);
    LinkedTopic rival = target == null ? null : target.rival();
    return target == null
        ? List.of()
        : rival == null ? List.of(target.topic()) : List.of(target.topic(), rival);
  }

  /** Returns whether another project's inventory has a link's target. */
  public boolean isElsewhere(String link) {
    return project.inventories().find(topic, link) != null;
  }

  /** Returns whether the project has a package, class or topic with a symbol. */
  public boolean knows(List<String> symbol) {
    return project.definitions().table().find(symbol) != SymbolTable.NONE;
  }

  /** Returns whether a picture can be found. */
  public boolean hasImage(String reference) {
    return project.images().find(topic.page.location(), reference) != null;
  }

  /** Returns the problem with a snippet, if it cannot be found. */
  public Optional<Diagnostic> missingSnippet(String reference, int line) {
    return new Snippets(project).find(topic, topic.page.location(), reference) == null
        ? Optional.of(Snippets.missing(shownPath(), line, reference))
        : Optional.empty();
  }
}
