package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.Fingerprints;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.track.Facet;
import java.util.ArrayList;
import java.util.List;

/** The sums of a documentation at the time of a build. Immutable. */
final class Snapshot {
  static final Snapshot EMPTY = new Snapshot(List.of(), new int[0], 0, 0);

  final List<String> addresses;

  /** For each page and {@link Facet}, the two halves of its sum. */
  private final int[] sums;

  final long menu;
  final long listings;

  private Snapshot(List<String> addresses, int[] sums, long menu, long listings) {
    this.listings = listings;
    this.addresses = addresses;
    this.sums = sums;
    this.menu = menu;
  }

  static Snapshot of(LinkedProject documentation) {
    Fingerprints fingerprints = new Fingerprints(documentation);
    List<String> addresses = new ArrayList<>();
    int[] sums = new int[documentation.pages().size() * Facet.COUNT * 2];
    int at = 0;
    for (Page page : documentation.pages()) {
      for (long sum : fingerprints.facets(addresses.size())) {
        sums[at++] = (int) sum;
        sums[at++] = (int) (sum >>> Integer.SIZE);
      }
      addresses.add(page.address());
    }
    long listings = 0;
    for (Listing listing : documentation.listings()) {
      listings = Checksums.mix(listings, Checksums.of(listing.address() + " " + listing.path()));
    }
    return new Snapshot(addresses, sums, fingerprints.menu(), listings);
  }

  /** Returns the set of facets in which a page differs from one of another snapshot. */
  int difference(int page, Snapshot other, int otherPage) {
    int facets = 0;
    for (int half = 0; half < Facet.COUNT * 2; half++) {
      if (sums[page * Facet.COUNT * 2 + half] != other.sums[otherPage * Facet.COUNT * 2 + half]) {
        facets |= 1 << (half / 2);
      }
    }
    return facets;
  }

  void writeTo(ByteWriter out) {
    out.texts(addresses).ints(sums).wide(menu).wide(listings);
  }

  static Snapshot read(ByteReader in) {
    return new Snapshot(in.texts(), in.ints(), in.wide(), in.wide());
  }
}
