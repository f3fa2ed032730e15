package org.aleator.regression.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/** What all least-squares methods share: finding dependent columns, and refinement. */
public final class FullRankFit {
  /**
   * A column is dependent if the earlier ones leave less than this share of it. NIST's Filip leaves
   * 5e-8.
   */
  private static final double DEPENDENT = 1e-11;

  private FullRankFit() {}

  /**
   * Fits with a method's way of making the triangle, which is zero if the method cannot make it.
   */
  static LinearFit fit(
      RegressionProblem problem, Function<RegressionProblem, Matrix> method, Run run) {
    if (!(Vectors.min(problem.weights(), problem.rows()) >= 0)) {
      throw new InputException("No weight may be negative.");
    }
    int p = problem.columns().length;
    int[] kept = IntStream.range(0, p).toArray();
    Matrix triangle = method.apply(problem);
    if (firstDependent(triangle, DEPENDENT) >= 0) {
      kept = independent(problem, run);
      triangle = method.apply(problem.select(kept));
      if (firstDependent(triangle, 0) >= 0) {
        throw new InputException(
            "The design is too ill-conditioned for this method. Use --method householder.");
      }
    }
    RegressionProblem reduced = problem.select(kept);
    Matrix r = TriangularFactors.leading(triangle);
    double condition = TriangularFactors.condition(r);
    double[] b = TriangularFactors.solve(triangle);
    double[] residuals =
        condition > 100 || problem.rows() <= 4096
            ? IterativeRefinement.refine(reduced, r, b, run)
            : DesignColumns.residuals(reduced, b, run);
    return new LinearFit(
        DesignColumns.scatter(b, kept, p, Double.NaN),
        kept,
        r,
        Arrays.copyOf(triangle.column(kept.length), kept.length),
        residuals,
        condition);
  }

  /** Fits with the named factorisation. */
  static LinearFit byQr(String name, RegressionProblem problem, Run run) {
    return fit(
        problem, part -> TriangularFactors.of(part, run.use(QrMethod.class, name), run), run);
  }

  /** The columns that are not combinations of those before them. */
  public static int[] independent(RegressionProblem problem, Run run) {
    QrMethod qr = run.use(QrMethod.class, "householder");

    List<Integer> kept =
        new ArrayList<>(IntStream.range(0, problem.columns().length).boxed().toList());
    Matrix triangle = TriangularFactors.of(problem, qr, run);
    for (int j = firstDependent(triangle, DEPENDENT);
        j >= 0;
        j = firstDependent(triangle, DEPENDENT)) {
      run.checkpoint();
      int dropped = j;
      Matrix whole = triangle;
      kept.remove(dropped);
      triangle =
          qr.triangle(
              Matrix.tabulate(
                  whole.rows(),
                  whole.columns() - 1,
                  (i, k) -> whole.get(i, k < dropped ? k : k + 1)),
              run);
    }
    if (kept.isEmpty()) {
      throw new InputException("Every column of the design is zero, so there is nothing to fit.");
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The first column of a triangle, but for the response, that the earlier ones leave less than a
   * share of; or -1.
   */
  public static int firstDependent(Matrix triangle, double tolerance) {
    for (int j = 0; j < triangle.columns() - 1; j++) {
      if (!(Math.abs(triangle.get(j, j)) > tolerance * Vectors.norm(triangle.column(j)))) {
        return j;
      }
    }
    return -1;
  }
}
