package dev.plaindoc.core.track;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that can be asked of one documentation. A <em>question</em> is a query about a subject, and
 * is recorded as the subject's number and a bit. Thread-safe once the queries are defined.
 */
public final class Queries {
  private final Tracker tracker;
  private final List<Subjects<?>> kinds = new ArrayList<>();
  private final Names names;

  /** For each subject, the checksum of each answer that does not depend on text; 0 if unknown. */
  private final Map<Integer, long[]> known;

  private int next;

  /**
   * Starts with no queries.
   *
   * @param alike the queries of a documentation that differs only in text, whose checksums still
   *     hold
   */
  public Queries(Tracker tracker, @Nullable Queries alike) {
    this.tracker = tracker;
    names = alike == null ? new Names() : alike.names;
    known = alike == null ? new ConcurrentHashMap<>() : alike.known;
  }

  /**
   * Adds a kind of subject.
   *
   * @param key identifies a subject across builds
   * @param ofText whether the answers depend on the text or lines of comments
   */
  public <S> Subjects<S> about(
      List<S> all, ToIntFunction<S> position, Function<S, String> key, boolean ofText) {
    Subjects<S> kind = new Subjects<>(tracker, next, new Listed<>(all, key), position, ofText);
    kinds.add(kind);
    next += all.size();
    return kind;
  }

  /** Adds the last kind of subject: any name, whether or not the project has it. */
  public Subjects<String> aboutNames() {
    Subjects<String> kind = new Subjects<>(tracker, next, names, names::positionOf, false);
    kinds.add(kind);
    return kind;
  }

  int kindOf(int subject) {
    int kind = kinds.size() - 1;
    while (kinds.get(kind).first > subject) {
      kind--;
    }
    return kind;
  }

  String keyOf(int subject) {
    Subjects<?> kind = kinds.get(kindOf(subject));
    return kind.numbering.keyAt(subject - kind.first);
  }

  /** Returns the number of a subject, or -1 if it is gone. */
  int numberOf(int kind, String key) {
    int position = kinds.get(kind).numbering.positionOf(key);
    return position < 0 ? -1 : kinds.get(kind).first + position;
  }

  /** Returns the checksums of the answers to some questions, in the order of their bits. */
  long[] checksums(int subject, int bits) {
    Subjects<?> kind = kinds.get(kindOf(subject));
    long[] row =
        kind.ofText
            ? new long[kind.queryCount()]
            : known.computeIfAbsent(subject, key -> new long[kind.queryCount()]);
    long[] sums = new long[Integer.bitCount(bits)];
    int count = 0;
    synchronized (row) {
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        int query = Integer.numberOfTrailingZeros(rest);
        if (row[query] == 0) {
          row[query] = kind.checksum(subject, query);
        }
        sums[count++] = row[query];
      }
    }
    return sums;
  }

  private static final class Listed<S> implements Subjects.Numbering<S> {
    private final List<S> all;
    private final Function<S, String> key;
    private final Map<String, Integer> positions = new HashMap<>();

    Listed(List<S> all, Function<S, String> key) {
      this.all = all;
      this.key = key;
    }

    @Override
    public S at(int position) {
      return all.get(position);
    }

    @Override
    public String keyAt(int position) {
      return key.apply(all.get(position));
    }

    @Override
    public synchronized int positionOf(String wanted) {
      for (int i = positions.isEmpty() ? 0 : all.size(); i < all.size(); i++) {
        positions.put(keyAt(i), i);
      }
      return positions.getOrDefault(wanted, -1);
    }
  }

  /** Numbers names as they are asked for. */
  private static final class Names implements Subjects.Numbering<String> {
    private final Map<String, Integer> positions = new ConcurrentHashMap<>();
    private final List<String> all = new ArrayList<>();

    @Override
    public synchronized String at(int position) {
      return all.get(position);
    }

    @Override
    public String keyAt(int position) {
      return at(position);
    }

    @Override
    public int positionOf(String name) {
      Integer position = positions.get(name);
      return position != null ? position : positions.computeIfAbsent(name, this::add);
    }

    private synchronized int add(String name) {
      all.add(name);
      return all.size() - 1;
    }
  }
}
