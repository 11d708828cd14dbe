package dev.plaindoc.core.resolve.types;

import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A member that the compiler adds to a type. Its names mean what they do in that type. */
final class Implicit extends Declared {
  private final Declared type;
  private final TopicShape shape;

  Implicit(Declared type, TopicShape shape) {
    super(type.types);
    this.type = type;
    this.shape = shape;
  }

  @Override
  public TopicShape shape() {
    return shape;
  }

  @Override
  public Declared holder() {
    return type;
  }

  @Override
  List<Declared> parts() {
    return List.of(this);
  }

  @Override
  List<Declared> members() {
    return List.of();
  }

  @Override
  List<Declared> members(String name) {
    return List.of();
  }

  @Override
  @Nullable Declared lookUp(String name, int arity, Place place) {
    return type.lookUp(name, arity, place);
  }

  @Override
  public List<String> name() {
    return Symbols.join(type.name(), List.of(shape.bareName()));
  }

  @Override
  public Optional<String> url() {
    return Optional.empty();
  }

  @Override
  public boolean isPublic() {
    return type.isPublic();
  }
}
