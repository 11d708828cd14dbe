package dev.plaindoc.text.live;

import java.util.Locale;

/**
 * Decides whether a push may retire the pages that the project no longer has. An input that is
 * empty by mistake, or a second project under the same prefix, looks as if most pages were gone.
 */
final class Retirement {
  private Retirement() {}

  /** Throws if more pages of earlier pushes would go than stay. Indexes do not count. */
  static void requireFew(WikiComparison comparison, WikiSite site) {
    String indexes = (site.prefix + "index/").toLowerCase(Locale.ROOT);
    String home = site.title(site.home());
    int going = 0;
    int staying = 0;
    for (Revision page : comparison.latest().values()) {
      if (page.title().equals(home) || page.title().toLowerCase(Locale.ROOT).startsWith(indexes)) {
        continue;
      }
      if (!comparison.wanted(page.title()).isEmpty()) {
        staying++;
      } else if (page.isPush() && !page.has(PagePush.RETIRED)) {
        going++;
      }
    }
    if (going > staying) {
      throw Connection.wrong(
          "",
          "nothing was pushed, since that would retire "
              + going
              + " of the "
              + (going + staying)
              + " pages that earlier pushes made; see that the inputs are right, give each project its own --prefix, or confirm it with --retire-all");
    }
  }
}
