package org.aleator.rng.points;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/** Sobol's digital sequence in base 2, in Gray-code order. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "sobol",
    summary = "Sobol points, in up to 21,201 dimensions",
    advice = "The best all-round choice; take a power of 2 points",
    literature = "Sobol (1967); Joe and Kuo (2008); Matousek (1998); Owen (1995)")
public record Sobol(
    @Option("Whether to randomise the points") boolean scramble,
    @Option(
            value = "How: a random triangular matrix and digital shift, or nested permutations",
            usedWith = "scramble!=false")
        Scrambling scrambling)
    implements PointSet {
  /** The ways to scramble. Both give the same variance; Owen's gives errors nearer to normal. */
  public enum Scrambling {
    LINEAR_MATRIX,
    OWEN
  }

  /** With the defaults. */
  public Sobol() {
    this(true, Scrambling.LINEAR_MATRIX);
  }

  @Override
  public Points points(int dimension, long size, Run run) {
    DirectionNumbers table = new DirectionNumbers(dimension);
    int digits = Long.SIZE - Long.numberOfLeadingZeros(size - 1);
    return CubePoints.of(
        dimension,
        DirectionNumbers.DIMENSIONS,
        size,
        run,
        j -> coordinate(table.of(j, digits + 1), digits, run));
  }

  private CubePoints.Coordinate coordinate(long[] v, int digits, Run run) {
    boolean nested = scramble && scrambling == Scrambling.OWEN;
    long key = scramble ? run.stream().nextLong() : 0;
    if (scramble && !nested) {
      multiply(v, run.stream());
    }
    double offset = scramble ? 0.5 : 0;
    return (first, out, count) -> {
      long x = nested ? 0 : key;
      for (long gray = first ^ (first >>> 1); gray != 0; gray &= gray - 1) {
        x ^= v[Long.numberOfTrailingZeros(gray)];
      }
      for (int i = 0; i < count; i++) {
        out[i] = ((double) ((nested ? permute(x, digits, key) : x) >>> 12) + offset) * 0x1p-52;
        x ^= v[Long.numberOfTrailingZeros(first + i + 1)];
      }
    };
  }

  /** Multiplies each number's digits by one random unit lower triangular matrix. */
  private static void multiply(long[] v, RandomStream stream) {
    long[] columns = new long[v.length];
    Arrays.setAll(columns, k -> (stream.nextLong() | Long.MIN_VALUE) >>> k);
    for (int k = 0; k < v.length; k++) {
      long product = 0;
      for (long rest = v[k]; rest != 0; rest &= rest - 1) {
        product ^= columns[Long.numberOfLeadingZeros(Long.lowestOneBit(rest))];
      }
      v[k] = product;
    }
  }

  /**
   * Flips each digit by a coin that depends on the digits before it. One hash holds the 63 coins of
   * six levels. The leading digits tell the points apart, so all later ones are simply random.
   */
  private static long permute(long x, int digits, long key) {
    long flips = SeedSequence.mix(SeedSequence.mix(x) ^ ~key) >>> digits;
    long coins = 0;
    int node = 1;
    for (int k = 0; k < digits; k++) {
      if (k % 6 == 0) {
        coins = SeedSequence.mix(key + SeedSequence.mix((x & ~(-1L >>> k)) + k));
        node = 1;
      }
      flips |= ((coins >>> node) & 1) << (63 - k);
      node = 2 * node + (int) ((x >>> (63 - k)) & 1);
    }
    return x ^ flips;
  }
}
