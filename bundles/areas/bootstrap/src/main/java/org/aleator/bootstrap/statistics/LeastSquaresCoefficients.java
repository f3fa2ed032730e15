package org.aleator.bootstrap.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.kernels.Vectors;

/** The least-squares coefficients of a column on an intercept and other columns. */
public record LeastSquaresCoefficients(String response, List<String> predictors)
    implements Statistic {
  /** The share of its length that a column must keep once the earlier ones are taken out of it. */
  private static final double COLLINEAR = 1e-10;

  @Override
  public List<String> names() {
    return Stream.concat(Stream.of("(Intercept)"), predictors.stream()).toList();
  }

  @Override
  public int size() {
    return predictors.size() + 1;
  }

  @Override
  public double of(Table table, Run run) {
    return values(table, run)[0];
  }

  @Override
  public double[] values(Table table, Run run) {
    return basis(table).coefficients(table.column(response).numbers());
  }

  /** Each row's fitted value. */
  public double[] fitted(Table table) {
    double[] y = table.column(response).numbers();
    double[] fitted = new double[y.length];
    for (double[] column : basis(table).q) {
      Vectors.axpy(Vectors.dot(column, y), column, 0, fitted, 0, y.length);
    }
    return fitted;
  }

  /** The coefficients for any response on this table's predictors, which are factored once. */
  public UnaryOperator<double[]> onFixedDesign(Table table) {
    return basis(table)::coefficients;
  }

  /**
   * The data's orthonormal basis is nearly orthogonal on a resample too, so its normal equations
   * lose nothing.
   */
  @Override
  public Statistic.Prepared prepare(Table table) {
    Basis basis = basis(table);
    double[] y = table.column(response).numbers();
    int p = size();
    return () -> {
      double[] copies = new double[y.length];
      double[] weighted = new double[y.length];
      return Statistic.Evaluator.several(
          (rows, run) -> {
            count(rows, copies);
            double[][] gram = new double[p][p + 1];
            for (int i = 0; i < p; i++) {
              multiply(copies, basis.q[i], weighted);
              for (int j = i; j <= p; j++) {
                gram[i][j] = Vectors.dot(weighted, j < p ? basis.q[j] : y);
              }
            }
            return backSubstitute(basis.r, solve(gram));
          });
    };
  }

  private static void count(int[] rows, double[] copies) {
    Arrays.fill(copies, 0);
    for (int row : rows) {
      copies[row]++;
    }
  }

  private static void multiply(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /**
   * Eliminates in the upper triangle of a symmetric system, whose right side is its last column.
   */
  private static double[] solve(double[][] a) {
    int p = a.length;
    double[] right = new double[p];
    for (int k = 0; k < p; k++) {
      a[k][k] = a[k][k] > COLLINEAR ? a[k][k] : Double.NaN;
      for (int i = k + 1; i < p; i++) {
        double factor = a[k][i] / a[k][k];
        for (int j = i; j <= p; j++) {
          a[i][j] -= factor * a[k][j];
        }
      }
      right[k] = a[k][p];
    }
    return backSubstitute(a, right);
  }

  private static double[] backSubstitute(double[][] upper, double[] x) {
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= upper[i][j] * x[j];
      }
      x[i] /= upper[i][i];
    }
    return x;
  }

  /** Gram-Schmidt, done twice for orthogonality. Collinear columns give NaN. */
  private Basis basis(Table table) {
    int n = table.rowCount();
    double[][] q = new double[size()][];
    double[][] r = new double[size()][size()];
    for (int j = 0; j < q.length; j++) {
      double[] v =
          j == 0
              ? DoubleStream.generate(() -> 1).limit(n).toArray()
              : table.column(predictors.get(j - 1)).numbers().clone();
      double before = Math.sqrt(Vectors.dot(v, v));
      for (int k = 0; k < 2 * j; k++) {
        double along = Vectors.dot(q[k % j], v);
        Vectors.axpy(-along, q[k % j], 0, v, 0, n);
        r[k % j][j] += along;
      }
      double after = Math.sqrt(Vectors.dot(v, v));
      double length = after > COLLINEAR * before ? after : Double.NaN;
      Arrays.setAll(v, i -> v[i] / length);
      r[j][j] = length;
      q[j] = v;
    }
    return new Basis(q, r);
  }

  private record Basis(double[][] q, double[][] r) {
    double[] coefficients(double[] y) {
      double[] along = new double[q.length];
      Arrays.setAll(along, j -> Vectors.dot(q[j], y));
      return backSubstitute(r, along);
    }
  }
}
