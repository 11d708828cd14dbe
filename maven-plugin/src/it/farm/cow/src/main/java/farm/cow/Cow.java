package farm.cow;

import farm.animal.Animal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says mü, and has to {@link Animal#eat}. Never {@link Nullable}. */
public class Cow implements Animal {
  @Override
  public void eat() {}

  public void join(List<Animal> herd) {}
}
