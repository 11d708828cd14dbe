package dev.plaindoc.core.parse;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.core.parse.DeclarationTree.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the innermost of some nested regions at an offset. */
final class Regions {
  private final RangeMap<Integer, Region> innermost = TreeRangeMap.create();

  Regions(List<Region> regions) {
    List<Region> outerFirst = new ArrayList<>(regions);
    outerFirst.sort(Comparator.comparingInt(Region::start));
    for (Region region : outerFirst) {
      if (region.start() < region.end()) {
        innermost.put(Range.closedOpen(region.start(), region.end()), region);
      }
    }
  }

  /** Returns the regions of the declarations that start a scope. */
  static Regions ofTypes(List<TopicDraft> declared) {
    List<Region> regions = new ArrayList<>();
    for (TopicDraft draft : declared) {
      Declaration found = draft.declaration;
      if (found != null && draft.startsScope()) {
        regions.add(new Region(draft.name.symbol(), found.start(), found.end()));
      }
    }
    return new Regions(regions);
  }

  @Nullable Region at(int offset) {
    return innermost.get(offset);
  }

  List<String> symbolAt(int offset) {
    Region region = at(offset);
    return region == null ? List.of() : region.symbol();
  }
}
