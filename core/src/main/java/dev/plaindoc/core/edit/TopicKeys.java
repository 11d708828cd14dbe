package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Keys that identify the topics of one file. A key is a topic's type, its symbol and its index
 * among the topics of that name, so it is valid for only one version of the code. A signature
 * identifies an overload across versions.
 */
final class TopicKeys {
  private TopicKeys() {}

  /** Returns the key of each topic. */
  static List<String> of(SourceFile file) {
    Map<String, Integer> counts = new HashMap<>();
    List<String> keys = new ArrayList<>();
    for (SourceTopic topic : file.content()) {
      String name =
          (topic.is(Trait.AUTOMATIC) ? "automatic " : "")
              + topic.type().name()
              + " "
              + String.join(".", topic.symbol());
      keys.add(name + " " + counts.merge(name, 1, Integer::sum));
    }
    return keys;
  }

  /** Returns the types of a topic's parameters; in a language without types, a mark for each. */
  static String signature(Topic topic) {
    StringJoiner types = new StringJoiner(",", "(", ")");
    for (Parameter parameter : topic.prototype().map(Prototype::parameters).orElse(List.of())) {
      types.add(parameter.type().orElse("_"));
    }
    return types.toString().replaceAll("\\s+", " ");
  }

  /**
   * Returns the keys that a topic with an earlier key may have now, with that key first.
   *
   * @param signature the topic's; empty if it is not known
   */
  static List<String> candidates(SourceFile file, String key, String signature) {
    String name = nameOf(key);
    List<String> keys = of(file);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (nameOf(keys.get(i)).equals(name)
          && (signature.isEmpty() || signature.equals(signature(file.content().get(i))))) {
        found.add(keys.get(i).equals(key) ? 0 : found.size(), keys.get(i));
      }
    }
    return found;
  }

  private static String nameOf(String key) {
    return key.substring(0, key.lastIndexOf(' ') + 1);
  }
}
