package dev.plaindoc.core.build;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.PartChecksums;
import dev.plaindoc.core.track.Facet;
import java.util.List;

/**
 * The checksums of a documentation at the time of a build, stored for comparison by the next.
 * Immutable.
 */
final class ModelChecksums {
  static final ModelChecksums EMPTY = new ModelChecksums(List.of(), new int[0], 0, 0, 0, 0);

  /** The key of each part; see {@link PartChecksums}. */
  final List<String> keys;

  /** For each part and {@link Facet}, the low and high halves of its checksum. */
  private final int[] sums;

  final long menu;
  final long listings;
  final long exports;
  final long groups;

  private ModelChecksums(
      List<String> keys, int[] sums, long menu, long listings, long exports, long groups) {
    this.groups = groups;
    this.exports = exports;
    this.listings = listings;
    this.keys = keys;
    this.sums = sums;
    this.menu = menu;
  }

  static ModelChecksums of(LinkedProject documentation) {
    PartChecksums checksums = documentation.checksums();
    List<String> keys = checksums.keys();
    int[] sums = new int[keys.size() * Facet.COUNT * 2];
    int at = 0;
    for (int part = 0; part < keys.size(); part++) {
      for (long sum : checksums.facets(part, documentation.sources())) {
        sums[at++] = (int) sum;
        sums[at++] = (int) (sum >>> Integer.SIZE);
      }
    }
    return new ModelChecksums(
        keys,
        sums,
        checksums.menu(),
        checksums.listings(),
        checksums.exports(),
        checksums.groups());
  }

  /** Returns the mask of the facets in which a part differs from a part of another build. */
  int difference(int page, ModelChecksums other, int otherPage) {
    int facets = 0;
    for (int half = 0; half < Facet.COUNT * 2; half++) {
      if (sums[page * Facet.COUNT * 2 + half] != other.sums[otherPage * Facet.COUNT * 2 + half]) {
        facets |= 1 << (half / 2);
      }
    }
    return facets;
  }

  void writeTo(ByteWriter out) {
    out.texts(keys).ints(sums).wide(menu).wide(listings).wide(exports).wide(groups);
  }

  static ModelChecksums read(ByteReader in) {
    return new ModelChecksums(in.texts(), in.ints(), in.wide(), in.wide(), in.wide(), in.wide());
  }
}
