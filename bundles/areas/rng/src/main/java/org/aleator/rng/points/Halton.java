package org.aleator.rng.points;

import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.osgi.service.component.annotations.Component;

/**
 * Each coordinate reflects the digits of the point's index in a prime base of its own. Scrambling
 * multiplies them by a random triangular matrix, and shifts them.
 */
@Component
@Algorithm(
    name = "halton",
    summary = "Halton points: radical inverses in prime bases",
    advice = "For few dimensions and any number of points",
    literature = "Halton (1960); Matousek (1998)")
public record Halton(@Option("Whether to randomise the points") boolean scramble)
    implements PointSet {
  private static final int DIMENSIONS = 10_000;

  /** With the defaults. */
  public Halton() {
    this(true);
  }

  @Override
  public Points points(int dimension, long size, Run run) {
    PrimitiveIterator.OfInt primes =
        IntStream.iterate(2, k -> k + 1).filter(Halton::isPrime).iterator();
    return CubePoints.of(dimension, DIMENSIONS, size, run, j -> coordinate(primes.nextInt(), run));
  }

  private static boolean isPrime(int k) {
    return IntStream.rangeClosed(2, (int) Math.sqrt(k)).noneMatch(d -> k % d == 0);
  }

  private CubePoints.Coordinate coordinate(int base, Run run) {
    int digits = (int) Math.ceil(53 * Math.log(2) / Math.log(base));
    int[][] columns = new int[digits][digits];
    int[] shift = new int[digits];
    for (int k = 0; k < digits; k++) {
      columns[k][k] = 1;
      if (scramble) {
        run.stream().indices(columns[k], digits, base);
        columns[k][k] = 1 + run.stream().index(base - 1);
        shift[k] = run.stream().index(base);
      }
    }
    return (first, out, count) -> {
      int[] y = shift.clone();
      long rest = first;
      for (int k = 0; rest > 0; k++, rest /= base) {
        for (int r = k; r < digits; r++) {
          y[r] = (int) ((y[r] + rest % base * columns[k][r]) % base);
        }
      }
      for (int i = 0; i < count; i++) {
        double u = 0;
        for (int r = digits - 1; r >= 0; r--) {
          u = (u + y[r]) / base;
        }
        out[i] = scramble ? CubePoints.inside(u) : u;
        advance(y, columns, base, first + i + 1);
      }
    };
  }

  /**
   * Each digit of the index that changes, a carry included, goes up by 1 modulo the base, and so
   * adds its column once.
   */
  private static void advance(int[] y, int[][] columns, int base, long index) {
    long rest = index;
    for (int k = 0; k < y.length; k++, rest /= base) {
      for (int r = k; r < y.length; r++) {
        int sum = y[r] + columns[k][r];
        y[r] = sum < base ? sum : sum - base;
      }
      if (rest % base != 0) {
        return;
      }
    }
  }
}
