package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Optional;

/** Answers the questions that a check has about a topic, which the public model does not. */
public final class Probe {
  private final Entity topic;
  private final TextResolver text;

  /** Wraps a topic that came from resolving. */
  public Probe(ResolvedTopic topic) {
    if (!(topic instanceof LinkedTopic linked)) {
      throw new IllegalArgumentException("not made by resolving: " + topic.title());
    }
    this.topic = linked.entity;
    this.text = linked.text;
  }

  /** Returns the topic as it was parsed. */
  public SourceTopic source() {
    return text.model.text(topic);
  }

  /** Returns the file that the topic was parsed from. */
  public SourceFile file() {
    return text.model.fileOf(topic);
  }

  /** Returns the path of the topic's file as diagnostics give it. */
  public String shownPath() {
    return text.files.shownPath(topic.file());
  }

  /** Returns blocks resolved as if they were the topic's. */
  public List<Markup> resolve(List<Markup> blocks) {
    List<Markup> resolved = new BodyResolver(text, topic).resolveText(blocks);
    return topic.is(Trait.DOCUMENTED) ? new Inheritance(text, topic, 0).body(resolved) : resolved;
  }

  /** Returns where a link leads: nowhere, to one topic, or to two that fit equally. */
  public List<ResolvedTopic> targets(String link) {
    Linker.Target target = text.linker.link(topic, link);
    Entity rival = target == null ? null : target.rival();
    return target == null
        ? List.of()
        : text.model.shown(
            rival == null ? List.of(target.topic()) : List.of(target.topic(), rival));
  }

  /** Returns whether a link leads to a topic, be it on no page. */
  public boolean isKnown(String link) {
    return text.linker.link(topic, link) != null || text.model.groups().labelled(link) != null;
  }

  /** Returns a warning for each relative address in a guide's topic that leads nowhere. */
  public List<Diagnostic> deadAddresses() {
    BodyResolver resolver = new BodyResolver(text, topic);
    resolver.resolveText(topic.file().isCode() ? List.of() : source().body());
    return resolver.deadAddresses();
  }

  /** Returns whether a link that the project has no target for may lead into another library. */
  public boolean mayBeOutside(Markup link) {
    return text.outside.find(topic, link).possible();
  }

  /** Returns whether the project has a package, class or topic with a symbol. */
  public boolean knows(List<String> symbol) {
    return text.model.table().find(symbol) != SymbolTable.NONE;
  }

  /** Returns whether the project has the module or type that an import names. */
  public boolean knowsModule(List<String> path) {
    return knows(path) || text.model.library().modules().named(topic.file().system(), path) != null;
  }

  /** Returns whether a picture can be found. */
  public boolean hasImage(String reference) {
    return text.images.find(text.files.locate(topic.file()), reference) != null;
  }

  /** Returns the problem with a snippet, if it cannot be found. */
  public Optional<Diagnostic> missingSnippet(String reference, int line) {
    return new Snippets(text).find(topic, text.files.locate(topic.file()), reference) == null
        ? Optional.of(Snippets.missing(shownPath(), line, reference))
        : Optional.empty();
  }
}
