package dev.plaindoc.core.track;

import dev.plaindoc.core.binary.Checksums;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One kind of thing that queries are asked about, such as files. Its queries are defined before any
 * is asked, and from then on it is thread-safe.
 */
public final class Subjects<S> {
  private final Tracker tracker;
  private final ToIntFunction<S> position;
  private final List<Function<S, ? extends @Nullable Object>> answers = new ArrayList<>();

  /** The number of the first subject. */
  final int first;

  final Numbering<S> numbering;

  /** Whether an answer can change while the shapes of all files stay the same. */
  final boolean ofText;

  /** The subjects of one kind, by position and by the key that identifies one across builds. */
  interface Numbering<S> {
    S at(int position);

    String keyAt(int position);

    /** Returns -1 if there is no such subject. */
    int positionOf(String key);
  }

  Subjects(
      Tracker tracker,
      int first,
      Numbering<S> numbering,
      ToIntFunction<S> position,
      boolean ofText) {
    this.tracker = tracker;
    this.first = first;
    this.numbering = numbering;
    this.position = position;
    this.ofText = ofText;
  }

  /** A question about a subject. Asking it makes the current call depend on the answer. */
  public final class Query<V extends @Nullable Object> {
    private final int bit;
    private final Function<S, V> answer;

    private Query(int bit, Function<S, V> answer) {
      this.bit = bit;
      this.answer = answer;
    }

    /** Returns the answer, and records the question. */
    public V of(S subject) {
      record(subject);
      return answer.apply(subject);
    }

    /** Records the question, for a caller that takes only a part of the answer, more directly. */
    public void record(S subject) {
      Reads reads = tracker.current();
      if (reads != null) {
        reads.ask(first + position.applyAsInt(subject), bit);
      }
    }
  }

  /**
   * Defines a query. The next build asks it again, and compares the answers' checksums.
   *
   * @param answer must ask no other query, and return what {@link Checksums#ofValue} takes
   */
  public <V extends @Nullable Object> Query<V> query(Function<S, V> answer) {
    if (answers.size() == Integer.SIZE) {
      throw new IllegalStateException("too many queries about one kind of subject");
    }
    answers.add(answer);
    return new Query<>(1 << (answers.size() - 1), answer);
  }

  int queryCount() {
    return answers.size();
  }

  long checksum(int number, int query) {
    return Checksums.ofValue(answers.get(query).apply(numbering.at(number - first)));
  }
}
