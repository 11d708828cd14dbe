package shop.sales;

/**
 * Class: Device
 * Anything with a plug.
 */
public class Device {
  /**
   * Function: switchOff
   * Cuts the power.
   */
  public void switchOff() {}

  /**
   * Function: switchOff
   * Cuts the power later.
   */
  public void switchOff(int delay) {}

  /**
   * Function: reset
   * Starts afresh.
   */
  public void reset() {}

  /**
   * Function: hum
   * Makes a noise.
   */
  private void hum() {}
}
