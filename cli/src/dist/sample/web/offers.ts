/** A reduction on one article. */
export interface Offer {
  /** Its name in the catalogue. */
  article: string;
  /** How much is taken off, from `0` to `100`. */
  percent: number;
}

/**
 * Finds the best {@link Offer} for each article.
 *
 * @param offers - all that are valid today
 * @returns a {@link Map} from an article to its offer
 */
export function bestOffers(offers: Offer[]): Map<string, Offer> {
  const rising = [...offers].sort((a, b) => a.percent - b.percent);
  return new Map(rising.map((offer) => [offer.article, offer]));
}
