package org.aleator.hypothesis.laws;

import java.util.Arrays;

/** A sample's size, mean, and sum of squares about it. */
public record SampleMean(int n, double mean, double squares) {
  /** In two passes, so that a far origin costs no digits. */
  public static SampleMean of(double[] x) {
    double mean = x[0] + Arrays.stream(x).map(value -> value - x[0]).sum() / x.length;
    return new SampleMean(
        x.length, mean, Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum());
  }

  /** With the divisor n - 1. */
  public double variance() {
    return squares / (n - 1);
  }

  /** Whether the values differ by no more than their rounding. */
  public boolean isConstant() {
    return Math.sqrt(squares / n) <= 0x1p-51 * Math.abs(mean);
  }
}
