package shop;

/** Keeps the money. */
public class Till {
  private int combination;

  /** Opens the drawer. */
  public void open() {}
}
