package dev.plaindoc.core.track;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps answers for all threads, each with the reads that gave it. Using an answer records those
 * reads again, so a call depends on the same things whether or not it worked the answer out.
 * Threads that race compute the same answer twice. Thread-safe.
 */
public final class TrackedCache<K, V> {
  private final Tracker tracker;
  private final Map<K, Answer<V>> answers = new ConcurrentHashMap<>();

  private static final class Answer<V> {
    final V value;
    final int[] questions;
    final Map<Path, FileStamp> files;

    /**
     * The serial of the reads that it was last added to. A stale one only costs time. A reference
     * here would make the collector scan every answer that has been used.
     */
    long addedTo;

    Answer(V value, Reads reads) {
      this.value = value;
      questions = reads.questions();
      files = reads.files().isEmpty() ? Map.of() : reads.files();
    }
  }

  /** Starts with no answers. */
  public TrackedCache(Tracker tracker) {
    this.tracker = tracker;
  }

  /** Returns the answer for a key. Working it out may ask for others. */
  public V get(K key, Function<K, V> compute) {
    Answer<V> answer = answers.get(key);
    if (answer == null) {
      Reads reads = new Reads();
      Reads before = tracker.start(reads);
      try {
        answer = new Answer<>(compute.apply(key), reads);
      } finally {
        tracker.stop(before);
      }
      answer = requireNonNullElse(answers.putIfAbsent(key, answer), answer);
    }
    Reads current = tracker.current();
    if (current != null && answer.addedTo != current.serial) {
      answer.addedTo = current.serial;
      current.add(answer.questions, answer.files);
    }
    return answer.value;
  }
}
