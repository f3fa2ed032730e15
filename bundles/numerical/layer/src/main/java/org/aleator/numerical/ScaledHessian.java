package org.aleator.numerical;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * The eigensystem of a Hessian's free part, scaled to a unit diagonal so that units do not matter.
 */
public final class ScaledHessian {
  private static final double LEAST = 1e-14;

  private final int dimension;
  private final int[] free;
  private final double[] scales;
  private final Eigen spectrum;
  private final double scale;

  private ScaledHessian(double[] hessian, double[] x, int[] free, Run run) {
    int n = x.length;
    int m = free.length;
    this.dimension = n;
    this.free = free;
    this.scales =
        Arrays.stream(free)
            .mapToDouble(
                i ->
                    Math.abs(hessian[i * n + i]) > 1e-280
                        ? 1 / Math.sqrt(Math.abs(hessian[i * n + i]))
                        : 1)
            .toArray();
    this.scale =
        Arrays.stream(free)
            .mapToDouble(i -> Math.abs(hessian[i * n + i]) * Math.max(1, x[i] * x[i]))
            .max()
            .orElse(0);
    double[] scaled = new double[m * m];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j <= i; j++) {
        scaled[i * m + j] = hessian[free[i] * n + free[j]] * scales[i] * scales[j];
        scaled[j * m + i] = scaled[i * m + j];
      }
    }
    this.spectrum =
        m == 1
            ? new Eigen(scaled, Matrix.identity(1), Verdict.OK)
            : run.use(EigenMethod.class).symmetric(Matrix.wrap(m, m, scaled), run);
  }

  /** None if the Hessian is not finite. */
  public static Optional<ScaledHessian> of(double[] hessian, double[] x, int[] free, Run run) {
    boolean finite =
        Arrays.stream(free)
            .allMatch(
                i ->
                    Arrays.stream(free).allMatch(j -> Math.abs(hessian[i * x.length + j]) < 1e150));
    return finite && free.length > 0
        ? Optional.of(new ScaledHessian(hessian, x, free, run))
        : Optional.empty();
  }

  int size() {
    return free.length;
  }

  /** About how much the objective changes over a move of the point's own size. */
  double scale() {
    return scale;
  }

  /** An eigenvalue; the largest is the first. */
  double value(int k) {
    return spectrum.values()[k];
  }

  double[] direction(int k) {
    double[] direction = new double[dimension];
    for (int i = 0; i < free.length; i++) {
      direction[free[i]] = spectrum.vectors().get(i, k) * scales[i];
    }
    return direction;
  }

  /** Solves with each eigenvalue replaced by its size, which makes Newton's step go downhill. */
  public double[] solve(double[] right) {
    double[] solution = new double[dimension];
    for (int k = 0; k < free.length; k++) {
      double[] direction = direction(k);
      Vectors.axpy(
          Vectors.dot(direction, right) / Math.max(LEAST, Math.abs(value(k))),
          direction,
          0,
          solution,
          0,
          dimension);
    }
    return solution;
  }
}
