package farm.animal;

/** Lives here. */
public interface Animal {
  /** Eats its fill. */
  void eat();
}
