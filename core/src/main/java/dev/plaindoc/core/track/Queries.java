package dev.plaindoc.core.track;

import com.google.common.collect.Maps;
import java.util.ArrayList;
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
  private final List<Keys> keys;

  /** For each subject, the checksum of each answer that does not depend on text; 0 if unknown. */
  private final Map<Integer, long[]> known;

  /** Is the same for the documentations that differ only in text. */
  final Object model;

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
    keys = alike == null ? new ArrayList<>() : alike.keys;
    model = alike == null ? new Object() : alike.model;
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
    if (keys.size() == kinds.size()) {
      keys.add(new Keys(all.size()));
    }
    FixedSubjects<S> listed = new FixedSubjects<>(all, key, keys.get(kinds.size()));
    Subjects<S> kind = new Subjects<>(tracker, next, listed, position, ofText);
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

  int subjectCount() {
    return next + names.count();
  }

  boolean isOfText(int kind) {
    return kinds.get(kind).ofText;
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

  /** The keys of one kind of subject, which are made when they are first needed. */
  private static final class Keys {
    final List<String> all;
    final Map<String, Integer> positions;

    Keys(int count) {
      all = new ArrayList<>(count);
      positions = Maps.newHashMapWithExpectedSize(count);
    }
  }

  private record FixedSubjects<S>(List<S> all, Function<S, String> key, Keys keys)
      implements Subjects.Numbering<S> {
    @Override
    public S at(int position) {
      return all.get(position);
    }

    private Keys filled() {
      synchronized (keys) {
        for (int i = keys.all.size(); i < all.size(); i++) {
          keys.all.add(key.apply(all.get(i)));
          keys.positions.put(keys.all.get(i), i);
        }
        return keys;
      }
    }

    @Override
    public String keyAt(int position) {
      return filled().all.get(position);
    }

    @Override
    public int positionOf(String wanted) {
      return filled().positions.getOrDefault(wanted, -1);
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

    synchronized int count() {
      return all.size();
    }

    private synchronized int add(String name) {
      all.add(name);
      return all.size() - 1;
    }
  }
}
