package dev.plaindoc.languages.signature;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import java.util.Set;
import java.util.function.Function;

/** The type rules of a language whose prototypes are read by a {@link Notation}. */
public class NotatedTypes implements TypeRules {
  private final Notation notation;
  private final Function<String, Tokens> tokenizer;
  private final Set<Feature> features;
  private final SharedStrings strings = new SharedStrings();

  public NotatedTypes(Notation notation, Function<String, Tokens> tokenizer, Feature... features) {
    this.notation = notation;
    this.tokenizer = tokenizer;
    this.features = Set.of(features);
  }

  private PrototypeCode code(String text) {
    return new PrototypeCode(text, tokenizer.apply(notation.blanking.apply(text)), strings);
  }

  @Override
  public final Signature signature(TopicType type, String name, String text) {
    return new SignatureReader(type, name, code(text), notation).read();
  }

  /** Returns what a topic's prototype means. */
  protected static Signature signature(Topic topic) {
    return topic.prototype().map(Prototype::signature).orElse(Signature.EMPTY);
  }

  @Override
  public final TypeExpr inferredType(String text) {
    PrototypeCode code = code(text);
    return new TypeReader(code, notation).type(0, code.count);
  }

  @Override
  public final Set<Feature> features() {
    return features;
  }

  /** Returns a topic's own name. */
  public static String name(Topic topic) {
    return topic.symbol().get(topic.symbol().size() - 1);
  }

  /** Returns a method that the compiler adds. */
  protected static Declaration method(String name, String prototype) {
    return Declaration.builder("Function", name, 0).prototype(prototype).build();
  }

  /** Returns a property that the compiler adds. */
  protected static Declaration property(String name, String prototype) {
    return Declaration.builder("Property", name, 0).prototype(prototype).build();
  }
}
