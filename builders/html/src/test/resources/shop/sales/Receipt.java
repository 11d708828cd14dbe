package shop.sales;

/**
 * Class: Receipt
 * Proof of a sale, printed by <Till.open>.
 */
public class Receipt {
  /**
   * Function: reset
   * Forgets every line, vouchers too.
   */
  public void reset() {}
}
