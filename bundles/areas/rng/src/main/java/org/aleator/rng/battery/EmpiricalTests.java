package org.aleator.rng.battery;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomnessTest.Score;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The classical tests, from Knuth's section 3.3.2, of at least 1,000 values in (0, 1). */
public final class EmpiricalTests {

  private EmpiricalTests() {}

  /**
   * Chi-square on the cells of successive tuples, with 20 or more expected in each where that
   * leaves two a side.
   */
  public static Score tuples(double[] u, int size, int mostCells) {
    int tuples = u.length / size;
    int side = Math.max(2, (int) Math.pow(Math.min(mostCells, tuples / 20.0), 1.0 / size));
    double[] counts = new double[(int) Math.pow(side, size)];
    if (tuples < 5 * counts.length) {
      throw new InputException(
          "Tuples of " + size + " need --n of at least " + 5L * size * counts.length + ".");
    }
    for (int t = 0; t < tuples; t++) {
      int cell = 0;
      for (int j = 0; j < size; j++) {
        cell = cell * side + (int) (u[t * size + j] * side);
      }
      counts[cell]++;
    }
    return pearson(counts, cell -> 1.0 / counts.length);
  }

  /** Kolmogorov's distance, with Stephens's correction to its limiting law. */
  public static Score ks(double[] u) {
    double[] sorted = u.clone();
    Arrays.sort(sorted);
    double n = u.length;
    double distance =
        IntStream.range(0, u.length)
            .mapToDouble(i -> Math.max((i + 1) / n - sorted[i], sorted[i] - i / n))
            .max()
            .orElseThrow();
    double t = distance * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
    double p =
        IntStream.rangeClosed(1, 100)
            .mapToDouble(k -> (k % 2 == 1 ? 2 : -2) * Math.exp(-2.0 * k * k * t * t))
            .sum();
    return new Score(distance, t < 0.2 ? 1 : Math.min(1, p));
  }

  /** The sum of the squared standardised autocorrelations at lags 1 to k. */
  public static Score serial(double[] u, int lags) {
    double[] centred = Arrays.stream(u).map(x -> x - 0.5).toArray();
    return chiSquare(
        IntStream.rangeClosed(1, lags)
            .mapToDouble(
                lag ->
                    Math.pow(12 * Vectors.dot(centred, 0, centred, lag, u.length - lag), 2)
                        / (u.length - lag))
            .sum(),
        lags);
  }

  /** The number of runs up and down, standardised. */
  public static Score runs(double[] u) {
    double runs =
        1.0
            + (double)
                IntStream.range(2, u.length)
                    .filter(i -> (u[i] > u[i - 1]) != (u[i - 1] > u[i - 2]))
                    .count();
    double z = (runs - (2.0 * u.length - 1) / 3) / Math.sqrt((16.0 * u.length - 29) / 90);
    return new Score(z, Erfc.value(Math.abs(z) / Math.sqrt(2)));
  }

  /** Chi-square on the waits between values under 1/4, with the long ones pooled. */
  public static Score gap(double[] u) {
    int longest = (int) (Math.log(20.0 * 16 / u.length) / Math.log(0.75)) + 1;
    double[] counts = new double[longest + 1];
    int wait = 0;
    for (double x : u) {
      if (x < 0.25) {
        counts[Math.min(wait, longest)]++;
      }
      wait = x < 0.25 ? 0 : wait + 1;
    }
    return pearson(counts, k -> Math.pow(0.75, k) * (k < longest ? 0.25 : 1));
  }

  /**
   * Marsaglia's count of repeated spacings between sorted birthdays, each a cell of a pair. With m
   * birthdays in d days it is nearly Poisson, of mean m^3 / 4d.
   */
  public static Score birthday(double[] u) {
    int m = Math.min(1 << 14, u.length / 2);
    long side = (long) Math.sqrt(Math.pow(m, 3) / 16);
    int years = u.length / (2 * m);
    long[] days = new long[m];
    int repeats = 0;
    for (int year = 0; year < years; year++) {
      int first = 2 * m * year;
      Arrays.setAll(
          days,
          i ->
              ((long) (u[first + 2 * i] * (double) side)) * side
                  + (long) (u[first + 2 * i + 1] * (double) side));
      Arrays.sort(days);
      for (int i = m - 1; i > 0; i--) {
        days[i] -= days[i - 1];
      }
      Arrays.sort(days);
      repeats += (int) IntStream.range(1, m).filter(i -> days[i] == days[i - 1]).count();
    }
    double mean = years * Math.pow(m, 3) / (4 * (double) (side * side));
    double atLeast = repeats == 0 ? 1 : RegularizedGamma.P.value(repeats, mean);
    return new Score(
        repeats, Math.min(1, 2 * Math.min(atLeast, RegularizedGamma.Q.value(repeats + 1.0, mean))));
  }

  /**
   * Counts that are too even are as suspect as those that are too uneven, where there are cells
   * enough to tell.
   */
  private static Score pearson(double[] counts, IntToDoubleFunction chance) {
    double total = Math.max(1, Arrays.stream(counts).sum());
    double sum =
        IntStream.range(0, counts.length)
            .mapToDouble(
                k ->
                    Math.pow(counts[k] - total * chance.applyAsDouble(k), 2)
                        / (total * chance.applyAsDouble(k)))
            .sum();
    Score upper = chiSquare(sum, counts.length - 1);
    return counts.length < 16
        ? upper
        : new Score(
            sum,
            2
                * Math.min(
                    upper.pValue(), RegularizedGamma.P.value((counts.length - 1) / 2.0, sum / 2)));
  }

  private static Score chiSquare(double statistic, int df) {
    return new Score(statistic, RegularizedGamma.Q.value(df / 2.0, statistic / 2));
  }
}
