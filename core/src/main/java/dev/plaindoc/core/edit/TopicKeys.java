package dev.plaindoc.core.edit;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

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
      String name = nameOf(topic);
      keys.add(name + " " + counts.merge(name, 1, Integer::sum));
    }
    return keys;
  }

  /** Returns the start of a topic's key. */
  static String nameOf(SourceTopic topic) {
    return (topic.is(Trait.AUTOMATIC) ? "automatic " : "")
        + topic.type().name()
        + " "
        + String.join(".", topic.symbol());
  }

  /** Returns the indexes of the topics that have a name. */
  static List<Integer> namesakes(SourceFile file, String name) {
    return IntStream.range(0, file.content().size())
        .filter(index -> nameOf(file.content().get(index)).equals(name))
        .boxed()
        .toList();
  }

  /**
   * Returns what tells a topic from its namesakes: a checksum of its prototype, and its place among
   * those with the same one, as in {@code 9f3c 2/2}. Comments play no part, since twins often have
   * the same one.
   */
  static String twin(SourceFile file, int index) {
    SourceTopic topic = file.content().get(index);
    List<Integer> twins = new ArrayList<>(namesakes(file, nameOf(topic)));
    twins.removeIf(other -> !file.content().get(other).code().equals(topic.code()));
    return Long.toHexString(Checksums.of(topic.code()))
        + " "
        + (twins.indexOf(index) + 1)
        + "/"
        + twins.size();
  }

  /**
   * Returns {@link #twin} if a namesake has the topic's signature too, and else an empty string.
   */
  static String twinIfNeeded(SourceFile file, int index) {
    String signature = signature(file.content().get(index));
    return candidates(file, of(file).get(index), signature, "").size() > 1 ? twin(file, index) : "";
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
   * @param twin what {@link #twinIfNeeded} gave
   */
  static List<String> candidates(SourceFile file, String key, String signature, String twin) {
    String name = nameOf(key);
    List<String> keys = of(file);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (nameOf(keys.get(i)).equals(name)
          && (signature.isEmpty() || signature.equals(signature(file.content().get(i))))
          && (twin.isEmpty() || twin.equals(twin(file, i)))) {
        found.add(keys.get(i).equals(key) ? 0 : found.size(), keys.get(i));
      }
    }
    return found;
  }

  private static String nameOf(String key) {
    return key.substring(0, key.lastIndexOf(' ') + 1);
  }
}
