package shop.front;

import java.util.*;
import java.util.Map.Entry;
import static java.lang.Math.max;
import module java.sql;

@SuppressWarnings("all")
public sealed abstract class Till<T extends Comparable<? super T>> extends Base<T>.Part
    implements java.io.Serializable, @Checked Closeable permits Till.Small {
  public static final int LIMIT = 1 << 4, OTHER = LIMIT < 3 ? 1 : 2;
  static final Map<String, int[]> SHARED = new HashMap<String, int[]>(), EMPTY = Map.<String, int[]>of();
  private boolean low = LIMIT < OTHER, high = LIMIT > OTHER;
  protected String record = """
      } class Ghost { \""" /*
      """, rows[];
  static { char c = '}'; }

  Till(
      int force // in newtons
  ) {}

  @Deprecated(since = "2") @Override
  public <U> @Nullable List<U>[] open(U key, int... more) throws IOException, Fault { return null; }

  abstract int legacy()[];

  non-sealed static class Small extends Till<String> {}

  enum Coin {
    @Deprecated PENNY(1) { int worth() { return 1; } },
    POUND,
    ;
    Coin() {}
  }

  record Line<A>(@Positive int count, A... items) implements Row {
    Line {}
  }

  interface Row {
    int WIDTH = 80;
    void print();
    default void skip() {}
    private void hidden() {}
  }

  @interface Audit {
    String[] value() default {"a", "b"};
  }
}
