package shop;

import java.util.List;

/**
 * Takes the money. A till is a {@link Device} with a drawer.
 *
 * <ul>
 *   <li>Amounts are in cents.
 *   <li>The drawer opens only after {@link #charge(List, int) a charge}.
 * </ul>
 *
 * <pre>{@code
 * int change = new Till().charge(List.of(250, 120), 500);
 * }</pre>
 */
public class Till implements Device {
  /** The most change that the drawer gives. */
  public static final int MOST_CHANGE = 20_000;

  /**
   * Adds up prices and gives change.
   *
   * @param prices what each article costs
   * @param paid what the customer handed over
   * @return the change, at most {@link #MOST_CHANGE}
   * @throws IllegalArgumentException if that is <em>too little</em>
   */
  public int charge(List<Integer> prices, int paid) {
    int change = paid - prices.stream().mapToInt(Integer::intValue).sum();
    if (change < 0) {
      throw new IllegalArgumentException("not enough");
    }
    return Math.min(change, MOST_CHANGE);
  }

  /**
   * Sells one article.
   *
   * @deprecated use {@link #charge}, which takes a whole {@link List}
   */
  @Deprecated
  public int sell(int price, int paid) {
    return charge(List.of(price), paid);
  }

  @Override
  public String name() {
    return "till";
  }
}
