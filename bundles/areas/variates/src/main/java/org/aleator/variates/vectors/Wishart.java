package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Parameter;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.api.variates.VectorFamily;
import org.aleator.kernels.Vectors;
import org.aleator.variates.laws.ChiSquare;
import org.aleator.variates.numerics.LogArithmetic;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/** The law of a sum of outer products of normal vectors. Draws are by Bartlett's decomposition. */
@Component
@Algorithm(name = "wishart", summary = "A random covariance matrix: wishart(df, [[scale]])")
public final class Wishart implements VectorFamily {
  private static final ParameterChecks SIGNATURE = new ParameterChecks("wishart(df, scale)");

  @Override
  public Law of(List<double[]> parameters, Run run) {
    SIGNATURE.count(parameters, 2);
    double df = SIGNATURE.number(parameters.get(0), "df", Parameter.Domain.POSITIVE);
    int n = (int) Math.round(Math.sqrt(parameters.get(1).length));
    if (df <= n - 1) {
      throw SIGNATURE.refusal("df must be greater than " + (n - 1) + ", not " + df);
    }
    Matrix scale = SIGNATURE.symmetric(parameters.get(1), n, "scale");
    Cholesky root = run.use(CholeskyMethod.class).factor(scale, run);
    if (!root.verdict().isOk()) {
      throw SIGNATURE.refusal(
          "scale must be positive definite, and its leading minor of order "
              + root.failingMinor()
              + " is not positive");
    }
    return new Matrices(df, scale, root);
  }

  private record Matrices(double df, Matrix scale, Cholesky root) implements VectorDistribution {
    @Override
    public int dimension() {
      return scale.values().length;
    }

    @Override
    public double[] mean() {
      return Arrays.stream(scale.values()).map(entry -> df * entry).toArray();
    }

    @Override
    public double logDensity(double[] x) {
      int n = scale.rows();
      Matrix w = Matrix.wrap(n, n, x);
      Matrix own =
          ParameterChecks.isSymmetric(w)
              ? CovarianceRoots.semidefinite(w, () -> {}).orElse(null)
              : null;
      if (own == null || CovarianceRoots.logDeterminant(own) == LogArithmetic.ZERO) {
        return LogArithmetic.ZERO;
      }
      Matrix ratio = root.solve(w);
      double sum =
          (df - n - 1) * CovarianceRoots.logDeterminant(own)
              - df * (root.logDeterminant() + n * Math.log(2));
      for (int j = 0; j < n; j++) {
        sum -= ratio.get(j, j) + 2 * LogGamma.value((df - j) / 2) + j * Math.log(Math.PI);
      }
      return sum / 2;
    }

    /**
     * Adds up the outer products of the columns of L A, where the triangular A has chi variates on
     * its diagonal and normal ones under it.
     */
    @Override
    public void draw(RandomStream stream, double[][] out, int count) {
      int n = scale.rows();
      double[] a = new double[count];
      Arrays.stream(out).forEach(entry -> Arrays.fill(entry, 0, count, 0));
      for (int k = 0; k < n; k++) {
        double[][] column = new double[n][count];
        for (int r = k; r < n; r++) {
          if (r == k) {
            new ChiSquare().of(df - k).draw(stream, a, count);
            Arrays.setAll(a, i -> Math.sqrt(a[i]));
          } else {
            stream.normals(a, count);
          }
          for (int j = r; j < n; j++) {
            Vectors.axpy(root.lower().get(j, r), a, 0, column[j], 0, count);
          }
        }
        for (int entry = 0; entry < n * n; entry++) {
          for (int i = 0; i < count; i++) {
            out[entry][i] += column[entry / n][i] * column[entry % n][i];
          }
        }
      }
    }
  }
}
