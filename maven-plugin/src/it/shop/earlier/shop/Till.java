package shop;

/** Keeps the money. */
public class Till {
  /** Opens the drawer. */
  public void open() {}

  /** Rings the bell. */
  public void ring() {}
}
