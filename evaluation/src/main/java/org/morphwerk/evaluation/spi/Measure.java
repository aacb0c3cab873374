package org.morphwerk.evaluation.spi;

/** One of the figures that a metric gives. */
public final class Measure {
  private final String name;
  private final boolean cost;
  private final boolean count;

  private Measure(String name, boolean cost, boolean count) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a measure needs a name");
    }
    this.name = name;
    this.cost = cost;
    this.count = count;
  }

  /** Returns a figure from 0 to 100, of which more is better. It is printed with two decimals. */
  public static Measure percentage(String name) {
    return new Measure(name, false, false);
  }

  /** Returns a figure of which less is better. It is printed with two decimals. */
  public static Measure cost(String name) {
    return new Measure(name, true, false);
  }

  /**
   * Returns a number of errors. It is printed as a whole number, and has no confidence interval.
   */
  public static Measure count(String name) {
    return new Measure(name, true, true);
  }

  /** Returns the name that reports and {@code expect} use. */
  public String name() {
    return name;
  }

  /** Tells whether less is better. */
  public boolean isCost() {
    return cost;
  }

  /** Tells whether it is a whole number of errors. */
  public boolean isCount() {
    return count;
  }
}
