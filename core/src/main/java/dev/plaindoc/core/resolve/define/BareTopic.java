package dev.plaindoc.core.resolve.define;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A topic with no text and no lines, for a language's rules to look at. */
record BareTopic(TopicShape shape) implements Topic {
  @Override
  public TopicType type() {
    return shape.type();
  }

  @Override
  public String title() {
    return shape.title();
  }

  @Override
  public List<String> symbol() {
    return shape.symbol();
  }

  @Override
  public List<String> scope() {
    return shape.scope();
  }

  @Override
  public int line() {
    return 0;
  }

  @Override
  public int column() {
    return 0;
  }

  @Override
  public boolean isDeclared() {
    return shape.is(Trait.DECLARED);
  }

  @Override
  public boolean isDocumented() {
    return shape.is(Trait.DOCUMENTED);
  }

  @Override
  public Optional<Visibility> visibility() {
    return Optional.ofNullable(shape.access());
  }

  @Override
  public Set<Modifier> modifiers() {
    return shape.modifiers();
  }

  @Override
  public List<String> labels() {
    return shape.labels();
  }

  @Override
  public List<String> parents() {
    return shape.parents();
  }

  @Override
  public Optional<Prototype> prototype() {
    return shape.prototype();
  }

  @Override
  public List<Markup> summary() {
    return List.of();
  }

  @Override
  public List<Markup> body() {
    return comment().blocks();
  }

  @Override
  public DocComment comment() {
    return DocComment.EMPTY;
  }

  @Override
  public List<Topic> entries() {
    return List.of();
  }

  @Override
  public List<String> groups() {
    return shape.grouping().groups();
  }
}
