package dev.plaindoc.core.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.core.topic.SourceFile;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/**
 * Where a topic was when an edit began, from which it is found again in a later parse.
 *
 * @param name the topic's type and symbol
 * @param twin what {@link TopicKeys#twin} gave
 * @param position its index among the topics of that name, which only guides a guess
 */
record Bookmark(int input, String path, String name, String twin, int position) {
  private static final int FIELDS = 5;

  /** A topic of a file. */
  record Found(SourceFile file, int index) {}

  static Bookmark of(SourceFile file, int index) {
    String name = TopicKeys.nameOf(file.content().get(index));
    int position = TopicKeys.namesakes(file, name).indexOf(index);
    return new Bookmark(file.input(), file.path(), name, TopicKeys.twin(file, index), position);
  }

  /** Reads what {@link #encoded} gave. */
  static Optional<Bookmark> decode(String text) {
    try {
      String[] fields = new String(Base64.getUrlDecoder().decode(text), UTF_8).split("\0", -1);
      return fields.length != FIELDS
          ? Optional.empty()
          : Optional.of(
              new Bookmark(
                  Integer.parseInt(fields[0]),
                  fields[1],
                  fields[2],
                  fields[3],
                  Integer.parseInt(fields[4])));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  String encoded() {
    String fields = String.join("\0", "" + input, path, name, twin, "" + position);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(fields.getBytes(UTF_8));
  }

  /** Returns whether another bookmark is certainly about the same declaration. */
  boolean agreesWith(Bookmark other) {
    return equals(new Bookmark(other.input, other.path, other.name, other.twin, position));
  }

  /**
   * Returns the topic or, if its declaration or its file has changed, the one that most likely took
   * its place.
   */
  Optional<Found> findIn(List<SourceFile> files) {
    List<Found> moved = new ArrayList<>();
    boolean fileIsGone = files.stream().noneMatch(this::isIn);
    for (SourceFile file : files) {
      List<Integer> namesakes = isIn(file) ? TopicKeys.namesakes(file, name) : List.of();
      if (!namesakes.isEmpty()) {
        int nearest = namesakes.get(Math.max(0, Math.min(position, namesakes.size() - 1)));
        int index =
            namesakes.stream()
                .filter(other -> TopicKeys.twin(file, other).equals(twin))
                .findFirst()
                .orElse(nearest);
        return Optional.of(new Found(file, index));
      }
      for (int index = 0; index < file.content().size(); index++) {
        // A module that is named after its file is renamed with it.
        String other = TopicKeys.nameOf(file.content().get(index));
        if ((other.equals(name) || (fileIsGone && unscoped(other).equals(unscoped(name))))
            && TopicKeys.twin(file, index).equals(twin)) {
          moved.add(new Found(file, index));
        }
      }
    }
    return moved.size() == 1 ? Optional.of(moved.get(0)) : Optional.empty();
  }

  private boolean isIn(SourceFile file) {
    return file.input() == input && file.path().equals(path);
  }

  private static String unscoped(String name) {
    return name.replaceFirst(" .*\\.", " ");
  }
}
