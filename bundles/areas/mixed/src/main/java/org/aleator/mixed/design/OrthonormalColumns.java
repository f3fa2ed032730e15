package org.aleator.mixed.design;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;

/**
 * The estimable columns X of a design as Q R, where Q is orthonormal under some weights. A fit that
 * sees only Q cannot depend on units or origin.
 *
 * @param kept the positions of those columns among all
 */
public record OrthonormalColumns(double[][] q, Matrix r, int[] kept) {
  /** By the least-squares service, which finds the rank. */
  public static OrthonormalColumns of(double[][] columns, double[] weights, Run run) {
    LinearFit fit =
        run.use(LinearFitter.class)
            .fit(new RegressionProblem(columns, new double[weights.length], weights), run);
    int[] kept = fit.kept();
    Matrix r = fit.r();
    double[][] q = new double[kept.length][];
    for (int j = 0; j < q.length; j++) {
      run.checkpoint();
      q[j] = columns[kept[j]].clone();
      for (int k = 0; k < j; k++) {
        addTimes(-r.get(k, j), q[k], q[j]);
      }
      double[] column = q[j];
      double pivot = r.get(j, j);
      Arrays.setAll(column, i -> column[i] / pivot);
    }
    return new OrthonormalColumns(q, r, kept);
  }

  /** Adds a multiple of x to y. */
  public static void addTimes(double factor, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** The sum of the products. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** A start plus Q times coefficients, as a new array. */
  public double[] plusTimes(double[] start, double[] coefficients) {
    double[] sum = start.clone();
    for (int j = 0; j < q.length; j++) {
      addTimes(coefficients[j], q[j], sum);
    }
    return sum;
  }

  /** The coefficients of X, from those of Q. */
  public double[] original(double[] coefficients) {
    double[] b = coefficients.clone();
    Triangular.UPPER.solve(r.values(), b.length, b, 1);
    return b;
  }

  /**
   * The inverse of R, whose rows are the derivatives of the coefficients of X with respect to those
   * of Q.
   */
  public Matrix inverse() {
    double[] inverse = Matrix.identity(q.length).values().clone();
    Triangular.UPPER.solve(r.values(), q.length, inverse, q.length);
    return Matrix.wrap(q.length, q.length, inverse);
  }

  /** The log of the determinant of R'R. */
  public double logDeterminant() {
    return 2 * Arrays.stream(r.diagonal()).map(pivot -> Math.log(Math.abs(pivot))).sum();
  }
}
