package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/** Refines how prototypes are found and split, where enders and a parameter style fall short. */
public interface PrototypeRules {
  /**
   * Decides what an ender outside brackets means.
   *
   * @param topicType the name of the topic's type
   * @param first the prototype's first token
   * @param ender the ender's first token
   * @return the token before which the prototype ends, or -1 to pass over this ender
   */
  default int end(String topicType, Tokens tokens, int first, int ender) {
    return ender;
  }

  /**
   * Finds the parameters of a prototype.
   *
   * @return the parameters, or nothing to take those in the parentheses after the name
   */
  default Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    return Optional.empty();
  }

  /** Splits a parameter list in the language's style. */
  interface Splitter {
    /** Returns the parameters from the first token up to but not including the second. */
    List<Parameter> split(int from, int to);
  }
}
