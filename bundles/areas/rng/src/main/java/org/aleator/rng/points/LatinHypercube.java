package org.aleator.rng.points;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/** One point in each of n equal slices of every coordinate, with the slices paired at random. */
@Component
@Algorithm(
    name = "latin-hypercube",
    summary = "One point in each slice of every coordinate",
    advice = "For functions that are nearly sums of functions of one variable",
    literature = "McKay, Beckman and Conover (1979)")
public record LatinHypercube(@Option("Whether to randomise the points") boolean scramble)
    implements PointSet {
  private static final int MOST_CELLS = 1 << 27;

  /** With the defaults. Unscrambled points lie at the centres of their slices. */
  public LatinHypercube() {
    this(true);
  }

  @Override
  public Points points(int dimension, long size, Run run) {
    if ((double) dimension * size > MOST_CELLS) {
      throw new InputException(
          "A Latin hypercube is held in memory, so points times dimension must be at most 2^27. Use sobol.");
    }
    return CubePoints.of(
        dimension, MOST_CELLS, size, run, j -> coordinate((int) size, run.stream()));
  }

  private CubePoints.Coordinate coordinate(int size, RandomStream stream) {
    int[] slices = new int[size];
    for (int i = 0; i < size; i++) {
      int other = stream.index(i + 1);
      slices[i] = slices[other];
      slices[other] = i;
    }
    long key = stream.nextLong();
    return (first, out, count) -> {
      for (int i = 0; i < count; i++) {
        double within =
            scramble
                ? (double) (SeedSequence.mix(key ^ SeedSequence.mix(first + i)) >>> 11) * 0x1p-53
                : 0.5;
        out[i] = CubePoints.inside((slices[(int) first + i] + within) / size);
      }
    };
  }
}
