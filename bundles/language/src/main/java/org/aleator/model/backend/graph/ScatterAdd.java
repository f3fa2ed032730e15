package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.kernels.Vectors;

/** Adds each value of each argument to its place: the reverse of picking. */
final class ScatterAdd implements ArrayOp {
  /**
   * Sums that stay in a register pay for their branches when the same place comes this often in a
   * row.
   */
  private static final int LONG_REPEAT = 8;

  private enum Spacing {
    RUN,
    REPEATS,
    ANY
  }

  private final int[][] places;
  private final Spacing[] spacings;

  ScatterAdd(List<int[]> places) {
    this.places = places.toArray(int[][]::new);
    this.spacings = places.stream().map(ScatterAdd::spacingOf).toArray(Spacing[]::new);
  }

  private static Spacing spacingOf(int[] places) {
    long changes =
        IntStream.range(1, places.length).filter(i -> places[i] != places[i - 1]).count();
    return places.length > 0 && Gather.isRun(places)
        ? Spacing.RUN
        : changes * LONG_REPEAT < places.length ? Spacing.REPEATS : Spacing.ANY;
  }

  @Override
  public void apply(double[][] x, double[] out) {
    Arrays.fill(out, 0);
    for (int part = 0; part < places.length; part++) {
      switch (spacings[part]) {
        case RUN -> addRun(x[part], places[part][0], out, part == 0);
        case REPEATS -> addRepeats(x[part], places[part], out);
        case ANY -> add(x[part], places[part], out);
      }
    }
  }

  private static void addRun(double[] values, int from, double[] out, boolean first) {
    if (first) {
      System.arraycopy(values, 0, out, from, values.length);
    } else {
      Vectors.axpy(1, values, 0, out, from, values.length);
    }
  }

  private static void addRepeats(double[] values, int[] to, double[] out) {
    double total = 0;
    for (int i = 0; i < to.length; i++) {
      total += values[i];
      if (i + 1 == to.length || to[i + 1] != to[i]) {
        out[to[i]] += total;
        total = 0;
      }
    }
  }

  private static void add(double[] values, int[] to, double[] out) {
    for (int i = 0; i < to.length; i++) {
      out[to[i]] += values[i];
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    return Optional.of(adjoint.length() == 1 ? adjoint : graph.gather(adjoint, places[argument]));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return true;
  }
}
