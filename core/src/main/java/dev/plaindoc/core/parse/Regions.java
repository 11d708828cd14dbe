package dev.plaindoc.core.parse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.core.parse.Outline.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the innermost of some nested regions at offsets that are asked for in rising order. */
final class Regions {
  private final List<Region> regions;
  private final Deque<Region> open = new ArrayDeque<>();
  private int next;

  Regions(List<Region> regions) {
    this.regions = new ArrayList<>(regions);
    this.regions.sort(Comparator.comparingInt(Region::start));
  }

  /** Returns the regions of the declarations that start a scope. */
  static Regions ofTypes(List<Draft> declared) {
    List<Region> regions = new ArrayList<>();
    for (Draft draft : declared) {
      Declaration found = draft.declaration;
      if (found != null && draft.startsScope()) {
        regions.add(new Region(draft.name.symbol(), found.start(), found.end()));
      }
    }
    return new Regions(regions);
  }

  @Nullable Region at(int offset) {
    while (next < regions.size() && regions.get(next).start() <= offset) {
      open.add(regions.get(next++));
    }
    while (!open.isEmpty() && open.getLast().end() <= offset) {
      open.removeLast();
    }
    return open.peekLast();
  }

  List<String> symbolAt(int offset) {
    Region region = at(offset);
    return region == null ? List.of() : region.symbol();
  }
}
