package org.aleator.linalg.iterative;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;
import org.aleator.linalg.sparse.MatrixStructure;

/**
 * A guess and its residual, for one right side. Both are in units of b's size, so that no square
 * overflows.
 */
final class Iterate {
  static final Verdict INDEFINITE =
      Verdict.undefined(
          "The matrix is not positive definite: it is singular or indefinite along a search direction. Use --method lu.");

  final double[] x;
  final double[] b;
  final double[] residual;
  final double unit;
  final Iteration iteration;
  private final LinearMap a;
  private final Run run;
  private final double size;
  private double leastCurvature = Double.POSITIVE_INFINITY;
  private double mostCurvature;

  Iterate(LinearMap a, double[] right, Optional<double[]> start, Iteration iteration, Run run) {
    this.a = a;
    this.iteration = iteration;
    this.run = run;
    unit = Norms.unit(Vectors.largest(right));
    b = scaled(right);
    size = Vectors.norm(b);
    x = start.filter(guess -> size > 0).map(this::scaled).orElseGet(() -> new double[right.length]);
    residual = new double[b.length];
    refresh();
  }

  private double[] scaled(double[] values) {
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }

  /** Computes the residual afresh. */
  void refresh() {
    MatrixStructure.apply(a, x, residual, run);
    for (int i = 0; i < b.length; i++) {
      residual[i] = b[i] - residual[i];
    }
  }

  double relativeResidual() {
    return size == 0 ? 0 : Vectors.norm(residual) / size;
  }

  /** Adds a correction, and returns its length. */
  double correct(double[] correction) {
    Vectors.axpy(1, correction, 0, x, 0, x.length);
    refresh();
    return Vectors.norm(correction);
  }

  /**
   * Moves to the least of x'A x / 2 - b'x along a direction, and leaves A times the direction in
   * the image. Returns the distance; NaN if there is no least.
   */
  double descend(double[] direction, double[] image) {
    MatrixStructure.apply(a, direction, image, run);
    double curvature = Vectors.dot(direction, image);
    if (!(curvature > 0)) {
      return Double.NaN;
    }
    double squares = Vectors.dot(direction, direction);
    leastCurvature = Math.min(leastCurvature, curvature / squares);
    mostCurvature = Math.max(mostCurvature, curvature / squares);
    double step = Vectors.dot(direction, residual) / curvature;
    Vectors.axpy(step, direction, 0, x, 0, x.length);
    Vectors.axpy(-step, image, 0, residual, 0, x.length);
    return Math.abs(step) * Math.sqrt(squares);
  }

  /** A lower bound of the condition number, from the curvatures that were met. */
  double condition() {
    return mostCurvature / leastCurvature;
  }
}
