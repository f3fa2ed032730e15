package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.aleator.numerical.SmallCholesky;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.laws.ChiSquare;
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

    /** That of Bartlett's variates, with their Jacobian, which does not cancel at a huge df. */
    @Override
    public double logDensity(double[] x) {
      int n = scale.rows();
      Optional<double[]> own = SmallCholesky.definite(x, n, NormalVector.NONE_LEFT);
      if (own.isEmpty() || !ParameterChecks.isSymmetric(Matrix.wrap(n, n, x))) {
        return LogArithmetic.ZERO;
      }
      double[] a = SmallCholesky.forward(root.lower().values(), own.get(), n);
      double sum = -(n + 1) * root.logDeterminant() / 2;
      for (int j = 0; j < n; j++) {
        double chi = a[j * n + j];
        sum +=
            IncompleteGamma.logDensity((df - j) / 2, chi * chi / 2)
                - Math.log(2)
                - (n - j - 1) * Math.log(chi);
        sum -= Vectors.dot(a, j * n, a, j * n, j) / 2 + j * LogArithmetic.ROOT_TWO_PI;
      }
      return sum;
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
