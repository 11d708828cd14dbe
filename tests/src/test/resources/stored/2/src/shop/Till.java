package shop;

/** Holds the takings. It replaces {@link CashBox}. */
public class Till {
  /**
   * Takes a card. Mind the chipp.
   *
   * @param card its number
   */
  public void pay(String card) {}

  /**
   * Takes coins. Count them twise.
   *
   * @param amount in cents
   */
  public void pay(int cents) {}

  /** Opens the drawer, as {@link #pay(long)} does. */
  public void open() {}

  /** Closes it, unlike {@link Gone}. <!-- plaindoc-ignore: unresolved-link --> */
  public void close() {}

  /** Is for the owner alone. */
  private void count() {}
}
