package dev.plaindoc.core.symbol;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the segments of names, and the names themselves as paths of segments, so that trying a
 * name in a scope builds no string and allocates nothing. Safe to read from several threads once it
 * is filled.
 */
public final class SymbolTable {
  /** The empty name, which is the global scope. */
  public static final int ROOT = 0;

  /** What stands for a segment or name that is not in the table. */
  public static final int NONE = -1;

  private static final int FIRST_SEGMENTS = 16;

  /** Open addressing: a segment's hash code in the high half, and one more than its number. */
  private long[] segmentSlots;

  private @Nullable String[] segments;
  private int segmentCount;

  /** Open addressing, three ints to a slot: the name (0 when free), its scope, its last segment. */
  private int[] edges;

  private int edgeMask;
  private int[] scopes;
  private int[] lastSegments;
  private int nameCount = 1;

  /**
   * For each segment, a 64-bit filter with a bit set for each scope (modulo 64) that it is used in.
   * Most lookups fail, and this detects that without touching the much larger table of edges.
   */
  private long[] scopeFilters;

  /** Creates a table with an initial capacity. It grows as needed. */
  public SymbolTable(int expectedNames) {
    int slots = Integer.highestOneBit(Math.max(8, expectedNames)) * 4;
    segmentSlots = new long[FIRST_SEGMENTS * 2];
    segments = new String[FIRST_SEGMENTS];
    scopeFilters = new long[FIRST_SEGMENTS];
    edges = new int[slots * 3];
    edgeMask = slots - 1;
    scopes = new int[slots / 2];
    lastSegments = new int[scopes.length];
    scopes[ROOT] = NONE;
  }

  /** Returns how many names there are; each is a number below this. */
  public int size() {
    return nameCount;
  }

  /** Returns the number of a segment, or {@link #NONE}. */
  public int segment(String segment) {
    return (int) segmentSlots[segmentSlot(segment)] - 1;
  }

  private int segmentSlot(String segment) {
    long[] table = segmentSlots;
    int hash = segment.hashCode();
    for (int slot = spread(hash); ; slot++) {
      slot &= table.length - 1;
      long held = table[slot];
      if (held == 0 || (held >> Integer.SIZE == hash && segment.equals(segments[(int) held - 1]))) {
        return slot;
      }
    }
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  /** Returns the name that is a segment in a scope, or {@link #NONE}. */
  public int child(int scope, int segment) {
    if (segment == NONE || (scopeFilters[segment] & 1L << scope) == 0) {
      return NONE;
    }
    int name = edges[edgeSlot(edges, edgeMask, scope, segment)];
    return name == 0 ? NONE : name;
  }

  private static int edgeSlot(int[] table, int mask, int scope, int segment) {
    for (int slot = spread(scope * 0x01000193 + segment) & mask; ; slot = (slot + 1) & mask) {
      int at = slot * 3;
      if (table[at] == 0 || (table[at + 1] == scope && table[at + 2] == segment)) {
        return at;
      }
    }
  }

  /** Returns the name that segments lead to from a scope, or {@link #NONE}. */
  public int walk(int scope, int[] path, int from) {
    int name = scope;
    for (int i = from; i < path.length && name != NONE; i++) {
      name = child(name, path[i]);
    }
    return name;
  }

  /** Returns the number of a whole name, or {@link #NONE}. */
  public int find(List<String> symbol) {
    return walk(ROOT, path(symbol), 0);
  }

  /** Returns the numbers of some segments. */
  public int[] path(List<String> symbol) {
    int[] path = new int[symbol.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = segment(symbol.get(i));
    }
    return path;
  }

  /** Returns how many segments there are; each is a number below this. */
  public int segmentCount() {
    return segmentCount;
  }

  /** Returns the number of the last segment of a name other than the root. */
  public int lastSegment(int name) {
    return lastSegments[name];
  }

  /** Returns the text of a segment. */
  public String text(int segment) {
    return requireNonNull(segments[segment]);
  }

  /** Returns a name without its last segment; {@link #NONE} for the root. */
  public int scopeOf(int name) {
    return scopes[name];
  }

  /** Adds the name that the segments from a position on make in a scope, and returns it. */
  public int add(int scope, List<String> symbol, int from) {
    int name = scope;
    for (int i = from; i < symbol.size(); i++) {
      name = add(name, symbol.get(i));
    }
    return name;
  }

  /** Adds a name unless it is there, and returns it. */
  public int add(int scope, String segment) {
    int number = intern(segment);
    int at = edgeSlot(edges, edgeMask, scope, number);
    if (edges[at] != 0) {
      return edges[at];
    }
    int name = nameCount++;
    edges[at] = name;
    edges[at + 1] = scope;
    edges[at + 2] = number;
    scopes[name] = scope;
    lastSegments[name] = number;
    scopeFilters[number] |= 1L << scope;
    if (nameCount == scopes.length) {
      growEdges();
    }
    return name;
  }

  private int intern(String segment) {
    int slot = segmentSlot(segment);
    if (segmentSlots[slot] != 0) {
      return (int) segmentSlots[slot] - 1;
    }
    // Fresh copies are adjacent in memory, which makes comparisons with them about a sixth faster.
    segments[segmentCount++] = new String(segment.toCharArray());
    segmentSlots[slot] = (long) segment.hashCode() << Integer.SIZE | segmentCount;
    if (segmentCount == segments.length) {
      growSegments();
    }
    return segmentCount - 1;
  }

  private void growSegments() {
    long[] larger = new long[segmentSlots.length * 2];
    for (long held : segmentSlots) {
      if (held != 0) {
        int slot = spread((int) (held >> Integer.SIZE));
        while (larger[slot & (larger.length - 1)] != 0) {
          slot++;
        }
        larger[slot & (larger.length - 1)] = held;
      }
    }
    segmentSlots = larger;
    segments = Arrays.copyOf(segments, segmentCount * 2);
    scopeFilters = Arrays.copyOf(scopeFilters, segmentCount * 2);
  }

  private void growEdges() {
    int[] larger = new int[edges.length * 2];
    edgeMask = edgeMask * 2 + 1;
    for (int at = 0; at < edges.length; at += 3) {
      if (edges[at] != 0) {
        int slot = edgeSlot(larger, edgeMask, edges[at + 1], edges[at + 2]);
        System.arraycopy(edges, at, larger, slot, 3);
      }
    }
    edges = larger;
    scopes = Arrays.copyOf(scopes, scopes.length * 2);
    lastSegments = Arrays.copyOf(lastSegments, scopes.length);
  }
}
