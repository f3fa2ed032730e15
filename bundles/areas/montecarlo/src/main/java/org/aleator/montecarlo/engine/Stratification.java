package org.aleator.montecarlo.engine;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aleator.montecarlo.models.Quantity;

/**
 * A partition of the runs.
 *
 * @param edges the cumulative probabilities, from 0 to 1
 * @param placement how a run is put into a stratum
 * @param shares each stratum's share of the runs
 * @param pilot if positive, so many trial runs in each stratum set the shares instead
 */
public record Stratification(double[] edges, Placement placement, double[] shares, int pilot) {
  /** How a run is put into a stratum. */
  public sealed interface Placement {}

  /** The uniform number behind this variable is confined; the very first, if the name is empty. */
  public record Coordinate(String variable) implements Placement {}

  /**
   * All of a run's numbers are made as normals, and then bent to agree with one confined uniform.
   */
  public record Bend(int dimension, BiConsumer<double[], double[][]> toUniforms)
      implements Placement {}

  /** Runs are drawn freely, and sorted by a quantity until every stratum is full. */
  public record Sorted(Quantity by, double[] cuts) implements Placement {}

  /** The probability of each stratum. */
  public double[] probabilities() {
    return IntStream.range(1, edges.length).mapToDouble(k -> edges[k] - edges[k - 1]).toArray();
  }
}
