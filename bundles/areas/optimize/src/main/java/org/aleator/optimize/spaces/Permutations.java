package org.aleator.optimize.spaces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.SearchSpace;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/** The orders of 1 to n. */
@Component
@Algorithm(
    name = "permutation",
    summary = "The orders of 1 to n; a move swaps two, or reverses a stretch")
public record Permutations(
    @Option("Swap two places, or reverse the stretch between them") Move move,
    @Option("How two parents make a child") Crossover crossover)
    implements SpaceFamily {
  /** A move between two places. */
  public enum Move {
    SWAP,
    TWO_OPT
  }

  /** How two orders make a child. */
  public enum Crossover {
    /** A stretch of the mother stays, and the rest follow in the father's order; Davis (1985). */
    ORDER,
    /**
     * Each next item is a neighbour in either parent, the one with the fewest left; Whitley and
     * others (1989).
     */
    EDGE
  }

  /** With the defaults. */
  public Permutations() {
    this(Move.SWAP, Crossover.ORDER);
  }

  @Override
  public SearchSpace<double[]> of(int n, Run run) {
    if (n < 2) {
      throw new InputException("A permutation needs at least 2 items, not " + n + ".");
    }
    return new SearchSpace<>() {
      @Override
      public int dimension() {
        return n;
      }

      @Override
      public double[] random(RandomStream stream) {
        int[] order = IntStream.rangeClosed(1, n).toArray();
        Order.shuffle(order, stream);
        return Arrays.stream(order).asDoubleStream().toArray();
      }

      @Override
      public double[] neighbor(double[] state, RandomStream stream) {
        int i = stream.index(n);
        int j = (i + 1 + stream.index(n - 1)) % n;
        return moved(state, Math.min(i, j), Math.max(i, j));
      }

      @Override
      public Stream<double[]> neighbors(double[] state) {
        return IntStream.range(0, n)
            .boxed()
            .flatMap(j -> IntStream.range(0, j).mapToObj(i -> moved(state, i, j)));
      }

      @Override
      public double[] cross(double[] mother, double[] father, RandomStream stream) {
        return crossover == Crossover.ORDER
            ? byOrder(mother, father, stream)
            : byEdges(mother, father, stream);
      }
    };
  }

  private double[] moved(double[] state, int i, int j) {
    double[] copy = state.clone();
    for (int k = 0; k <= (move == Move.SWAP ? 0 : (j - i) / 2); k++) {
      copy[i + k] = state[j - k];
      copy[j - k] = state[i + k];
    }
    return copy;
  }

  private static double[] byOrder(double[] mother, double[] father, RandomStream stream) {
    int n = mother.length;
    int from = stream.index(n);
    int length = 1 + stream.index(n - 1);
    double[] child = mother.clone();
    BitSet kept = new BitSet();
    IntStream.range(0, length).forEach(k -> kept.set((int) mother[(from + k) % n]));
    int next = from + length;
    for (int k = 0; k < n; k++) {
      double item = father[(from + length + k) % n];
      if (!kept.get((int) item)) {
        child[next++ % n] = item;
      }
    }
    return child;
  }

  private static double[] byEdges(double[] mother, double[] father, RandomStream stream) {
    int n = mother.length;
    BitSet[] edges = Stream.generate(BitSet::new).limit(n + 1L).toArray(BitSet[]::new);
    for (double[] parent : List.of(mother, father)) {
      for (int i = 0; i < n; i++) {
        edges[(int) parent[i]].set((int) parent[(i + 1) % n]);
        edges[(int) parent[(i + 1) % n]].set((int) parent[i]);
      }
    }
    BitSet left = new BitSet();
    left.set(1, n + 1);
    double[] child = new double[n];
    int[] candidates = {(int) mother[0]};
    for (int i = 0; i < n; i++) {
      int item = candidates[stream.index(candidates.length)];
      child[i] = item;
      left.clear(item);
      edges[item].stream().forEach(other -> edges[other].clear(item));
      int fewest = edges[item].stream().map(other -> edges[other].cardinality()).min().orElse(-1);
      candidates =
          (fewest < 0
                  ? left.stream()
                  : edges[item].stream().filter(other -> edges[other].cardinality() == fewest))
              .toArray();
    }
    return child;
  }
}
