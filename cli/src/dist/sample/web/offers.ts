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

/** What lasts for a while. */
export abstract class Timed<T> {
  /** Takes what is valid until a day. */
  constructor(
    /** What is valid. */
    readonly subject: T,
    /** Its last day. */
    readonly until: Date,
  ) {}

  /**
   * Returns whether it still holds.
   *
   * <p>The last day counts <b>in full</b>.</p>
   *
   * @param today - the day of the sale
   */
  abstract holds(today: Date): boolean;
}

/** An offer for the weekend only. */
export class WeekendOffer extends Timed<Offer> {
  /** {@inheritDoc} */
  holds(today: Date) {
    return today.getDay() % 6 === 0 && today <= this.until;
  }
}

/** The changes to an offer, such as `{ percent: 10 }`. */
export type Change = { [Key in keyof Offer]?: Offer[Key] } | ((old: Offer) => Offer);

/** Returns the only item of a list. */
export function only<T extends Offer>(items: readonly T[]): T;
/** Returns the only item of a list, or else a fallback. */
export function only<T extends Offer>(items: readonly T[], fallback: T): T;
export function only<T extends Offer>(items: readonly T[], fallback?: T) {
  return items.length === 1 ? items[0] : fallback;
}

/** What a new customer gets. */
export const welcome = only([{ article: "coffee", percent: 100 }]);

/** The offer that is printed on the receipt. */
export const advertised = new WeekendOffer(welcome, new Date(0));
