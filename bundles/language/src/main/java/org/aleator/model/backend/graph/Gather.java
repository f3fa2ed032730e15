package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Picks places of its argument. Two are the same if their places are. */
final class Gather implements ArrayOp {
  private final int[] places;
  private final boolean run;

  Gather(int[] places) {
    this.places = places;
    this.run = isRun(places);
  }

  /** Whether each place is one after the last. */
  static boolean isRun(int[] places) {
    for (int i = 1; i < places.length; i++) {
      if (places[i] != places[0] + i) {
        return false;
      }
    }
    return true;
  }

  int[] places() {
    return places;
  }

  @Override
  public void apply(double[][] x, double[] out) {
    double[] from = x[0];
    if (run) {
      System.arraycopy(from, places[0], out, 0, out.length);
      return;
    }
    for (int i = 0; i < places.length; i++) {
      out[i] = from[places[i]];
    }
  }

  /** {@link Gradient} does better, with one scatter for all the picks of a node. */
  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    return Optional.of(
        graph.scatter(graph.spread(adjoint, places.length), places, node.argument(0).length()));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gather that && Arrays.equals(places, that.places);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places);
  }
}
