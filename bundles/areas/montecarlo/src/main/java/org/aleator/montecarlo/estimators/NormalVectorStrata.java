package org.aleator.montecarlo.estimators;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.montecarlo.engine.CountingStream;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.engine.Stratification;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.NormalScores;
import org.aleator.montecarlo.models.Quantity;

/** Strata of the whole vector Z of normals that stands behind a run. */
final class NormalVectorStrata {
  private static final int MOST_DIMENSIONS = 2000;

  private NormalVectorStrata() {}

  /** The sum of a path's increments is its end; given that, the rest is a Brownian bridge. */
  static Stratification.Bend terminal(SamplingDesign design, Run run) {
    return along(DoubleStream.generate(() -> 1).limit(dimension(design, run)).toArray());
  }

  /**
   * The direction in Z of a formula, of v'X or of the value: exact if that is linear in normal
   * variables.
   */
  static Stratification.Bend projection(
      SamplingDesign design, Optional<String> by, Optional<double[]> direction, Run run) {
    int d = dimension(design, run);
    if (direction.isPresent()
        && !(design.source() instanceof CompiledStatements program
            && program.each().isEmpty()
            && !program.variables().isEmpty())) {
      return along(sized(direction.get(), d));
    }
    Quantity quantity =
        direction
            .map(v -> linear(sized(v, design.source().variables().size())))
            .or(() -> by.map(text -> design.quantity(text, run)))
            .orElse(design.value());
    double[] ends =
        quantity.values(
            Batch.of(
                design.source(),
                2 * d,
                new CountingStream((j, i) -> i == j ? 1 : i == d + j ? -1 : 0, run.stream())));
    return along(IntStream.range(0, d).mapToDouble(j -> ends[j] - ends[d + j]).toArray());
  }

  /** A chi radius times a uniform direction. */
  static Stratification.Bend radial(SamplingDesign design, Run run) {
    int d = dimension(design, run);
    Distribution squaredRadius = run.use(Family.class, "gamma").of(d / 2.0, 0.5);
    return new Stratification.Bend(
        d,
        (u, z) -> {
          squaredRadius.quantiles(u, u, u.length);
          for (int i = 0; i < u.length; i++) {
            double squares = 0;
            for (double[] coordinate : z) {
              squares += coordinate[i] * coordinate[i];
            }
            double factor = Math.sqrt(u[i] / squares);
            for (double[] coordinate : z) {
              coordinate[i] *= factor;
            }
          }
        });
  }

  /** Replaces the part of Z along a direction, and leaves the rest, which is independent of it. */
  private static Stratification.Bend along(double[] v) {
    double length = Vectors.norm(v);
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException(
          "The projection has no direction, since what it follows is flat at the centre. Give --direction or --by.");
    }
    return new Stratification.Bend(
        v.length,
        (u, z) -> {
          Arrays.setAll(u, i -> NormalScores.quantile(u[i]));
          for (int j = 0; j < v.length; j++) {
            Vectors.axpy(-v[j] / length, z[j], 0, u, 0, u.length);
          }
          for (int j = 0; j < v.length; j++) {
            Vectors.axpy(v[j] / length, u, 0, z[j], 0, u.length);
          }
        });
  }

  private static Quantity linear(double[] v) {
    return Quantity.of(x -> Vectors.dot(v, x), v.length);
  }

  private static double[] sized(double[] direction, int size) {
    if (direction.length != size) {
      throw new InputException(
          "--direction needs " + size + " numbers, not " + direction.length + ".");
    }
    return direction;
  }

  private static int dimension(SamplingDesign design, Run run) {
    int d = design.source().stops() ? 0 : CountingStream.dimension(design, run);
    if (d == 0 || d > MOST_DIMENSIONS) {
      throw new InputException(
          "These strata need runs that each take the same count of random numbers, from 1 to "
              + MOST_DIMENSIONS
              + ".");
    }
    return d;
  }
}
