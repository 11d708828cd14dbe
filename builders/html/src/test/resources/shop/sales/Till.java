package shop.sales;

/**
 * Class: Till
 * Takes money for goods.
 *
 * Write to help@example.com, or see https://example.com/tills.
 *
 * Example:
 * (start code)
 * Till till = new Till(); // "new"
 * till.open(2);
 * (end)
 */
public class Till extends Device {
  /**
   * Function: open
   * Opens the drawer. Prints a <Receipt> if asked to.
   *
   * Parameters:
   *   force - How hard, in *newtons*.
   */
  public void open(int force) {}

  /**
   * Function: addLineItem
   * Rings up one product. A voucher may lower its price.
   */
  public Receipt addLineItem(String productCode, int quantity, Receipt receipt, boolean taxed) {}

  /**
   * Reopens yesterday's books.
   *
   * @deprecated Books stay closed.
   */
  protected static void reopen() {}

  /**
   * Function: reset
   * Empties the drawer.
   */
  public void reset() {}

  /**
   * Variable: openingFloat
   * The coins that a day starts with.
   */
  private int openingFloat = 100;
}
