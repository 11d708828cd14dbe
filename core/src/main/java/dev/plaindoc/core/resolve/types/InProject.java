package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A declaration in the sources. */
final class InProject extends Declared {
  private final TopicShape topic;

  InProject(TypeResolver types, TopicShape topic) {
    super(types);
    this.topic = topic;
  }

  @Override
  public TopicShape inProject() {
    return topic;
  }

  @Override
  public TopicShape shape() {
    return topic;
  }

  @Override
  public @Nullable Declared holder() {
    TopicShape holder = types.catalog.holder(topic);
    return holder == null || !holder.isDeclaration() ? null : types.of(holder);
  }

  @Override
  Declared whole() {
    return types.of(types.catalog.firstPart(topic));
  }

  @Override
  List<Declared> parts() {
    if (!topic.is(TopicType.Role.CALLABLE)) {
      return all(types.catalog.parts(topic));
    }

    List<TopicShape> overloads = new ArrayList<>(types.catalog.at(topic.nameNumber()));
    overloads.removeIf(
        other ->
            !other.is(TopicType.Role.CALLABLE)
                || other.is(Trait.WITHHELD)
                || !Objects.equals(types.catalog.moduleOf(other), types.catalog.moduleOf(topic)));
    return overloads.isEmpty() ? List.of(this) : all(overloads);
  }

  @Override
  List<Declared> members() {
    return all(types.catalog.members(topic));
  }

  @Override
  List<Declared> members(String name) {
    return all(types.catalog.membersNamed(topic, name));
  }

  private List<Declared> all(List<TopicShape> topics) {
    List<Declared> all = topics.isEmpty() ? List.of() : new ArrayList<>(topics.size());
    for (TopicShape each : topics) {
      if (each.isDeclaration()) {
        all.add(types.of(each));
      }
    }
    return all;
  }

  @Override
  @Nullable Declared lookUp(String name, int arity, Place place) {
    return types.names.find(topic, name, arity, place);
  }

  @Override
  public List<String> name() {
    List<List<String>> names = types.catalog.publicNames(topic);
    return names.isEmpty() ? topic.symbol() : names.get(0);
  }

  @Override
  public Optional<ResolvedTopic> topic() {
    return Optional.ofNullable(types.context.shown(topic));
  }

  @Override
  public Optional<String> url() {
    return Optional.ofNullable(types.context.url(topic));
  }

  @Override
  public boolean isPublic() {
    return !types.catalog.publicNames(topic).isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InProject that && topic.equals(that.topic);
  }

  @Override
  public int hashCode() {
    return topic.hashCode();
  }
}
