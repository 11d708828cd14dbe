package shop;

/** Something on the counter. */
public interface Device {
  /** Returns the name that the staff know it by. */
  String name();
}
