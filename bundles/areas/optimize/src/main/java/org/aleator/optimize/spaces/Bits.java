package org.aleator.optimize.spaces;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Strings of 0 and 1. A move flips one bit. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "bits", summary = "Strings of 0 and 1; a move flips one")
public record Bits(@Option("How two parents make a child") Crossover crossover)
    implements SpaceFamily {
  /** How two strings make a child. */
  public enum Crossover {
    /** The mother's bits up to a random place, then the father's. */
    ONE_POINT,
    /** Each bit from either. */
    UNIFORM
  }

  /** With the defaults. */
  public Bits() {
    this(Crossover.ONE_POINT);
  }

  @Override
  public SearchSpace<double[]> of(int n, Run run) {
    if (n < 1) {
      throw new InputException("A string needs at least 1 bit, not " + n + ".");
    }
    return new SearchSpace<>() {
      @Override
      public int dimension() {
        return n;
      }

      @Override
      public double[] random(RandomStream stream) {
        return IntStream.range(0, n).mapToDouble(i -> stream.index(2)).toArray();
      }

      @Override
      public double[] neighbor(double[] state, RandomStream stream) {
        return flipped(state, stream.index(n));
      }

      @Override
      public Stream<double[]> neighbors(double[] state) {
        return IntStream.range(0, n).mapToObj(i -> flipped(state, i));
      }

      @Override
      public double[] cross(double[] mother, double[] father, RandomStream stream) {
        int cut = stream.index(n + 1);
        return IntStream.range(0, n)
            .mapToDouble(
                i ->
                    (crossover == Crossover.ONE_POINT ? i < cut : stream.index(2) == 0)
                        ? mother[i]
                        : father[i])
            .toArray();
      }
    };
  }

  private static double[] flipped(double[] state, int place) {
    double[] copy = state.clone();
    copy[place] = 1 - copy[place];
    return copy;
  }
}
