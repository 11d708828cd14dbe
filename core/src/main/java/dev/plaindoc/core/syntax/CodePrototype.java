package dev.plaindoc.core.syntax;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A prototype that is read as a signature when that is first asked for. */
public final class CodePrototype implements Prototype {
  private final String text;
  private final String name;
  private final TopicType type;
  private final List<String> parents;
  private final CompiledLanguage syntax;

  /** Threads that race set equal, immutable values. */
  private @Nullable Signature signature;

  /** Wraps the code that declares a name. */
  public CodePrototype(
      String text, String name, TopicType type, List<String> parents, CompiledLanguage syntax) {
    this.text = text;
    this.name = name;
    this.type = type;
    this.parents = parents;
    this.syntax = syntax;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public List<Parameter> parameters() {
    return signature().parameters();
  }

  @Override
  public Signature signature() {
    Signature known = signature;
    if (known == null) {
      known = read();
      signature = known;
    }
    return known;
  }

  /** A macro has no types, and what the language's rules fail on is read as plain words too. */
  private Signature read() {
    ParameterFinder finder = new ParameterFinder(text, name, type, parents, syntax);
    if (!syntax.hasTypeRules() || finder.isDirective()) {
      return PlainSignatures.read(finder);
    }
    try {
      return syntax.typeRules().signature(type, name, text);
    } catch (IllegalArgumentException | IndexOutOfBoundsException misread) {
      return PlainSignatures.read(finder);
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
