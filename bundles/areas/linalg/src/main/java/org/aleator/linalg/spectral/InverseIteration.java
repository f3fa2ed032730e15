package org.aleator.linalg.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Rotation;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;

/**
 * The eigenvectors of a general matrix, whose real and imaginary parts are the columns of two
 * matrices.
 */
public record InverseIteration(Matrix real, Matrix imaginary) {
  private static final int STEPS = 3;

  /**
   * Each has length 1, and its largest entry is real and positive. The work is one factorisation
   * for each.
   */
  public static InverseIteration of(Matrix a, Spectrum spectrum, Run run) {
    int n = a.rows();
    double unit = Norms.unit(Vectors.largest(a.values()));
    Matrix scaled = Matrix.tabulate(n, n, (i, j) -> a.get(i, j) / unit);
    double[][] vectors = new double[n][];
    Arrays.setAll(
        vectors,
        k -> vector(scaled, spectrum.real()[k] / unit, spectrum.imaginary()[k] / unit, k, run));
    return new InverseIteration(
        Matrix.tabulate(n, n, (i, k) -> vectors[k][i]),
        Matrix.tabulate(n, n, (i, k) -> vectors[k][n + i]));
  }

  /**
   * The complex system is written as a real one of twice the order. Each eigenvalue has a start of
   * its own, so that a repeated one gets independent vectors.
   */
  private static double[] vector(Matrix a, double real, double imaginary, int index, Run run) {
    int n = a.rows();
    int order = imaginary == 0 ? n : 2 * n;
    Matrix shifted =
        Matrix.tabulate(
            order,
            order,
            (i, j) -> {
              if (i / n == j / n) {
                return a.get(i % n, j % n) - (i == j ? real : 0);
              }
              return i % n != j % n ? 0 : i < j ? imaginary : -imaginary;
            });
    Lu lu = run.use(LuMethod.class).factor(shifted, run);
    Matrix packed =
        Matrix.tabulate(
            order,
            order,
            (i, j) ->
                i == j && Math.abs(lu.packed().get(i, j)) < 0x1p-52
                    ? 0x1p-52
                    : lu.packed().get(i, j));
    Lu nudged = new Lu(packed, lu.order(), lu.parity(), Verdict.OK);
    double[] x =
        IntStream.range(0, order).mapToDouble(i -> Math.sin((i + 1.0) * (index + 1))).toArray();
    double[] best = x;
    double least = Double.POSITIVE_INFINITY;
    // Near a defective eigenvalue the first step is the best, so the least residual decides.
    for (int step = 0; step < STEPS; step++) {
      double[] next = nudged.solve(x);
      double length = Vectors.norm(next);
      x = Arrays.stream(next).map(value -> value / length).toArray();
      double residual = Vectors.norm(shifted.times(x));
      if (residual < least) {
        least = residual;
        best = x;
      }
    }
    if (!(least < 1e-8 * n)) {
      run.warn(
          "Eigenvector "
              + (index + 1)
              + " is inaccurate: its eigenvalue is defective or very ill-conditioned.");
    }
    return turned(Arrays.copyOf(best, 2 * n), n);
  }

  private static double[] turned(double[] z, int n) {
    int top =
        IntStream.range(0, n)
            .reduce(
                0,
                (i, j) ->
                    Math.hypot(z[j], z[n + j]) > Math.hypot(z[i], z[n + i]) * (1 + 1e-9) ? j : i);
    double modulus = Math.hypot(z[top], z[n + top]);
    new Rotation(z[top] / modulus, z[n + top] / modulus).apply(z, 0, n, n);
    z[n + top] = 0;
    return Arrays.stream(z).map(x -> x + 0.0).toArray();
  }
}
