package dev.plaindoc.core.track;

/** A map from ints to sets of bits, without boxing. */
final class IntMasks {
  /** Pairs of a key and its mask; a mask of 0 marks a free slot. */
  private int[] slots = new int[16];

  private int count;

  void add(int key, int mask) {
    int at = slot(slots, key);
    if (slots[at + 1] == 0) {
      slots[at] = key;
      count++;
    }
    slots[at + 1] |= mask;
    if (count * 4 > slots.length) {
      int[] pairs = pairs();
      slots = new int[slots.length * 2];
      for (int i = 0; i < pairs.length; i += 2) {
        System.arraycopy(pairs, i, slots, slot(slots, pairs[i]), 2);
      }
    }
  }

  private static int slot(int[] table, int key) {
    int mask = table.length - 2;
    int at = ((key * 0x9E3779B9) >>> 7) & mask;
    while (table[at + 1] != 0 && table[at] != key) {
      at = (at + 2) & mask;
    }
    return at;
  }

  /** Returns each key followed by its mask. */
  int[] pairs() {
    int[] pairs = new int[count * 2];
    int length = 0;
    for (int at = 0; at < slots.length; at += 2) {
      if (slots[at + 1] != 0) {
        pairs[length++] = slots[at];
        pairs[length++] = slots[at + 1];
      }
    }
    return pairs;
  }

  /** Adds what {@link #pairs} gave. */
  void addAll(int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      add(pairs[i], pairs[i + 1]);
    }
  }
}
