package dev.plaindoc.core.build;

import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.PartChecksums;
import dev.plaindoc.core.track.Facet;
import dev.plaindoc.core.track.GlobalPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a documentation differs from the one that an output was last built from.
 *
 * <p>A lookup whose result has changed or gone is detected through the file of that result. A
 * lookup that would now find something else is detected by name: all names in files with a new
 * shape count as changed.
 */
final class ModelChanges {
  private static final int EVERY_FACET = -1;

  private final int[] facets;
  private final int[] newPositions;
  private final List<String> removed = new ArrayList<>();
  private final Set<Integer> names = new HashSet<>();

  /** A one-hash Bloom filter over {@link #names}, which avoids most lookups in that set. */
  private final BitSet nameFilter = new BitSet();

  private int globalParts = GlobalPart.ALL.bit();

  ModelChanges(ModelChecksums before, ModelChecksums now, LinkedProject documentation) {
    facets = new int[before.keys.size()];
    newPositions = new int[facets.length];
    Map<String, Integer> added = new HashMap<>();
    boolean sameKeys = before.keys.equals(now.keys);
    if (!sameKeys) {
      now.keys.forEach(address -> added.put(address, added.size()));
    }
    List<Integer> reshaped = new ArrayList<>();
    for (int page = 0; page < facets.length; page++) {
      Integer position = sameKeys ? Integer.valueOf(page) : added.remove(before.keys.get(page));
      facets[page] = position == null ? EVERY_FACET : before.difference(page, now, position);
      newPositions[page] = position == null ? -1 : position;
      if (position == null && !before.keys.get(page).startsWith(PartChecksums.NO_PAGE)) {
        removed.add(before.keys.get(page));
      } else if (position != null && (facets[page] & 1 << Facet.SHAPE) != 0) {
        reshaped.add(position);
      }
    }
    reshaped.addAll(added.values());
    boolean samePages = sameKeys && before.listings == now.listings;
    globalParts |= samePages ? 0 : GlobalPart.PAGES.bit();
    globalParts |= samePages && reshaped.isEmpty() ? 0 : GlobalPart.SHAPES.bit();
    globalParts |= before.menu == now.menu ? 0 : GlobalPart.MENU.bit();
    globalParts |= before.groups == now.groups ? 0 : GlobalPart.GROUPS.bit();
    globalParts |= before.exports == now.exports ? 0 : GlobalPart.EXPORTS.bit();
    for (int position : facets.length == 0 ? List.<Integer>of() : reshaped) {
      documentation.checksums().names(position, this::addName);
    }
    globalParts = facets.length == 0 ? -1 : globalParts;
  }

  private void addName(int hash) {
    names.add(hash);
    nameFilter.set(hash & 0xFFFF);
  }

  /** Returns the set of changed {@link GlobalPart}s. */
  int globalParts() {
    return globalParts;
  }

  /** Returns the set of changed facets of the page that was at a position. */
  int facets(int oldPosition) {
    return facets[oldPosition];
  }

  int newPosition(int oldPosition) {
    return newPositions[oldPosition];
  }

  boolean touchesAny(int[] searchedNames) {
    if (facets.length == 0) {
      return true;
    }
    for (int i = 0; i < searchedNames.length && !names.isEmpty(); i++) {
      if (nameFilter.get(searchedNames[i] & 0xFFFF) && names.contains(searchedNames[i])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the addresses of the pages that are gone. */
  List<String> removed() {
    return List.copyOf(removed);
  }
}
