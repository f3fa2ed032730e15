package org.aleator.hypothesis.laws;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The ranks of some values, from 1, with ties given their mean.
 *
 * @param ties the size of each run of equal values that has more than one
 */
public record Ranks(double[] values, double[] ties) {
  /** Of these values. */
  public static Ranks of(double[] x) {
    double[] sorted = Arrays.stream(x).map(value -> value + 0.0).sorted().toArray();
    double[] rankAt = new double[x.length];
    DoubleStream.Builder ties = DoubleStream.builder();
    int from = 0;
    while (from < sorted.length) {
      int to = from + 1;
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      Arrays.fill(rankAt, from, to, (from + 1.0 + to) / 2);
      if (to > from + 1) {
        ties.add(to - from);
      }
      from = to;
    }
    return new Ranks(
        Arrays.stream(x).map(value -> rankAt[Arrays.binarySearch(sorted, value + 0.0)]).toArray(),
        ties.build().toArray());
  }

  /** Of several samples, one after another. */
  public static Ranks pooled(List<double[]> samples) {
    return of(samples.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** Whether any values are equal. */
  public boolean hasTies() {
    return ties.length > 0;
  }

  /** The sum of t^3 - t over the ties, by which they lower a rank statistic's variance. */
  public double tieCubes() {
    return Arrays.stream(ties).map(t -> (t - 1) * t * (t + 1)).sum();
  }
}
