package org.aleator.api.result;

/** A closed interval. Results show it as a pair. */
public record Interval(double lower, double upper) implements Shown {
  /** Whether the value lies in it. */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  @Override
  public Object shown() {
    return new double[] {lower, upper};
  }
}
