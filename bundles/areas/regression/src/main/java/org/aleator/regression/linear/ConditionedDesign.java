package org.aleator.regression.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;

/**
 * The estimable columns of a design, in a basis in which an iteration keeps its digits: a column
 * far from zero, such as a timestamp, is centred, and columns that are still nearly collinear are
 * made orthogonal. An intercept stays as it is. A fit of these depends on neither units nor origin.
 *
 * @param problem the new columns Z, with the response and the weights
 * @param kept the positions of the estimable columns X among all
 * @param basis the upper triangle U for which X = Z U
 * @param shift what was taken from the response
 */
public record ConditionedDesign(RegressionProblem problem, int[] kept, Matrix basis, double shift) {
  /** Up to this condition number a design is left alone, and so stays sparse and is not copied. */
  private static final double HARMLESS = 1e3;

  /** So many rows can vouch for a design that has many times more. */
  private static final int FIRST_ROWS = 4096;

  /** For any fit of a linear predictor. An intercept is the first column. */
  public static ConditionedDesign of(RegressionProblem all, boolean intercept, Run run) {
    if (condition(triangle(all.rows() > 8 * FIRST_ROWS ? firstRows(all) : all, run)) <= HARMLESS) {
      int p = all.columns().length;
      return new ConditionedDesign(all, IntStream.range(0, p).toArray(), Matrix.identity(p), 0);
    }
    int[] kept = FullRankFit.independent(all, run);
    double[][] z = all.select(kept).columns();
    double[] centres = new double[z.length];
    for (int j = 1; intercept && j < z.length; j++) {
      centres[j] = farCentre(z[j], all.weights(), run);
      z[j] = less(z[j], centres[j]);
    }
    RegressionProblem centred = new RegressionProblem(z, all.response(), all.weights());
    Matrix r = triangle(centred, run);
    boolean collinear = condition(r) > HARMLESS;
    Matrix basis =
        Matrix.tabulate(
            z.length,
            z.length,
            (i, j) ->
                i == j
                    ? 1
                    : (i == 0 ? centres[j] : 0)
                        + (collinear && i < j ? r.get(i, j) / r.get(i, i) : 0));
    for (int j = 1; collinear && j < z.length; j++) {
      run.checkpoint();
      z[j] = z[j].clone();
      for (int i = 0; i < j; i++) {
        Vectors.axpy(-r.get(i, j) / r.get(i, i), z[i], 0, z[j], 0, all.rows());
      }
    }
    return new ConditionedDesign(centred, kept, basis, 0);
  }

  /** For a loss of the residuals alone, whose response can be centred too. */
  public static ConditionedDesign ofResiduals(ModelFrame frame, Run run) {
    RegressionProblem all = frame.problem();
    ConditionedDesign design = of(all, frame.x().intercept(), run);
    double shift = frame.x().intercept() ? farCentre(all.response(), all.weights(), run) : 0;
    return new ConditionedDesign(
        new RegressionProblem(design.problem.columns(), less(all.response(), shift), all.weights()),
        design.kept,
        design.basis,
        shift);
  }

  /** The mean, if it is many standard deviations from zero; or else 0. */
  private static double farCentre(double[] x, double[] weights, Run run) {
    Conditioning moments = Conditioning.of(new double[][] {x}, weights, true, true, run);
    return Math.abs(moments.centres()[0]) > 10 * moments.scales()[0] ? moments.centres()[0] : 0;
  }

  private static double[] less(double[] x, double centre) {
    return centre == 0 ? x : DesignColumns.tabulate(x.length, i -> x[i] - centre);
  }

  private static RegressionProblem firstRows(RegressionProblem all) {
    return new RegressionProblem(
        Arrays.stream(all.columns())
            .map(x -> Arrays.copyOf(x, FIRST_ROWS))
            .toArray(double[][]::new),
        new double[FIRST_ROWS],
        Arrays.copyOf(all.weights(), FIRST_ROWS));
  }

  private static Matrix triangle(RegressionProblem problem, Run run) {
    return TriangularFactors.leading(
        TriangularFactors.of(problem, run.use(QrMethod.class, "householder"), run));
  }

  private static double condition(Matrix r) {
    return Arrays.stream(r.diagonal()).allMatch(pivot -> Math.abs(pivot) > 0)
        ? TriangularFactors.condition(r)
        : Double.POSITIVE_INFINITY;
  }

  /** The coefficients of so many original columns, with NaN for those that are not estimable. */
  public double[] coefficients(double[] conditioned, int columns) {
    double[] b = conditioned.clone();
    Triangular.UPPER.solve(basis.values(), b.length, b, 1);
    b[0] += shift;
    return DesignColumns.scatter(b, kept, columns, Double.NaN);
  }

  /**
   * The triangle of the estimable original columns, from that of the new under the same weights.
   */
  public Matrix original(Matrix r) {
    Matrix columns = basis.transpose();
    int p = kept.length;
    return Matrix.tabulate(
        p,
        p,
        (i, j) ->
            i > j ? 0 : Vectors.dot(r.values(), i * p + i, columns.values(), j * p + i, j - i + 1));
  }

  /** The standard errors of so many original columns, if the new ones have the covariance A A'. */
  public double[] errors(Matrix a, int columns) {
    double[] root = a.values().clone();
    Triangular.UPPER.solve(basis.values(), a.rows(), root, a.columns());
    return DesignColumns.scatter(
        DesignColumns.tabulate(a.rows(), j -> Vectors.norm(root, j * a.columns(), a.columns())),
        kept,
        columns,
        Double.NaN);
  }
}
