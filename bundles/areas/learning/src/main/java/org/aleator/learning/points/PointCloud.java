package org.aleator.learning.points;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.kernels.Vectors;

/** Arithmetic on a matrix whose rows are points. */
public final class PointCloud {
  private PointCloud() {}

  /** The named columns of a table without gaps. */
  public static Matrix of(Table table, List<String> names) {
    double[][] columns =
        names.stream().map(name -> table.column(name).numbers()).toArray(double[][]::new);
    return Matrix.tabulate(table.rowCount(), columns.length, (i, j) -> columns[j][i])
        .requireFinite();
  }

  /** These rows. */
  public static Matrix rows(Matrix x, int[] rows) {
    return Matrix.tabulate(rows.length, x.columns(), (i, j) -> x.get(rows[i], j));
  }

  /** The rows that have a label. */
  public static Matrix ofClass(Matrix x, int[] labels, int label) {
    return rows(x, IntStream.range(0, labels.length).filter(i -> labels[i] == label).toArray());
  }

  /** The mean of each column; that of a constant column is exact. */
  public static double[] mean(Matrix x) {
    double[] mean = new double[x.columns()];
    double[] values = x.values();
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < mean.length; j++) {
        mean[j] += values[i * mean.length + j] - values[j];
      }
    }
    Arrays.setAll(mean, j -> x.rows() == 0 ? 0 : values[j] + mean[j] / x.rows());
    return mean;
  }

  /** The standard deviation of each column, with divisor n - 1. */
  public static double[] sd(Matrix x) {
    double[] mean = mean(x);
    return IntStream.range(0, x.columns())
        .mapToDouble(
            j -> {
              double[] column = x.column(j);
              return Math.sqrt(
                  Vectors.centredDot(column, mean[j], column, mean[j], column.length)
                      / (column.length - 1));
            })
        .toArray();
  }

  /** The sums of squares and products about the mean. */
  public static Matrix scatter(Matrix x, Run run) {
    double[] mean = mean(x);
    return x.rows() == 0
        ? Matrix.ofDiagonal(mean)
        : run.use(Multiplier.class)
            .gram(Matrix.tabulate(x.rows(), x.columns(), (i, j) -> x.get(i, j) - mean[j]), run);
  }

  /** A multiple. */
  public static Matrix times(double factor, Matrix x) {
    return Matrix.tabulate(x.rows(), x.columns(), (i, j) -> factor * x.get(i, j));
  }

  /** The factor of a covariance, which is refused if it is singular. */
  public static Cholesky factor(Matrix covariance, String what, Run run) {
    Cholesky factor = run.use(CholeskyMethod.class).factor(covariance, run);
    int failing =
        factor.failingMinor() > 0
            ? factor.failingMinor()
            : 1
                + IntStream.range(0, covariance.rows())
                    .filter(j -> factor.lower().get(j, j) <= 1e-7 * Math.sqrt(covariance.get(j, j)))
                    .findFirst()
                    .orElse(-1);
    if (failing > 0) {
      throw new InputException(
          "The covariance "
              + what
              + " is singular: feature "
              + failing
              + " is constant, or collinear with those before it, or there are too few rows. Leave it out of --columns.");
    }
    return factor;
  }

  /** The log of a normal density. */
  public static double logNormal(double[] point, double[] mean, Cholesky covariance) {
    double[] z =
        covariance.whiten(
            IntStream.range(0, mean.length).mapToDouble(j -> point[j] - mean[j]).toArray());
    return -(Vectors.dot(z, z) + covariance.logDeterminant() + z.length * Math.log(2 * Math.PI))
        / 2;
  }

  /** The squared distance between so many values from two places. */
  public static double squaredDistance(double[] a, int fromA, double[] b, int fromB, int count) {
    double sum = 0;
    for (int j = 0; j < count; j++) {
      double difference = a[fromA + j] - b[fromB + j];
      sum += difference * difference;
    }
    return sum;
  }

  /** The first position of the greatest of so many scores. */
  public static int best(int count, IntToDoubleFunction score) {
    int best = 0;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double value = score.applyAsDouble(k);
      if (value > greatest) {
        greatest = value;
        best = k;
      }
    }
    return best;
  }

  /** Does a task for each of so many rows, in blocks side by side. */
  public static void forEach(int rows, Run run, IntConsumer task) {
    run.parallel(
        (rows + 63) / 64,
        block -> {
          for (int i = 64 * block; i < Math.min(rows, 64 * block + 64); i++) {
            if (i % 8 == 7) {
              run.checkpoint();
            }
            task.accept(i);
          }
        });
  }
}
