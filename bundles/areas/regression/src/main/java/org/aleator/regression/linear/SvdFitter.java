package org.aleator.regression.linear;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/**
 * Least squares by singular values. If A = U S V', then S V' has the cross products of A, and gives
 * the triangle that ANOVA needs.
 */
@Component
@Algorithm(
    name = "svd",
    summary = "Singular values of the scaled design, then refinement",
    advice = "The slowest; a check on the others",
    literature = "Golub and Reinsch (1970)")
public final class SvdFitter implements LinearFitter {
  @Override
  public LinearFit fit(RegressionProblem problem, Run run) {
    return FullRankFit.fit(
        problem,
        part ->
            run.use(QrMethod.class)
                .triangle(
                    TriangularFactors.stack(
                        TriangularFactors.ofBlocks(part, SvdFitter::compress, run)),
                    run),
        run);
  }

  private static Matrix compress(Matrix a, Run run) {
    double[] lengths =
        DesignColumns.tabulate(a.requireFinite().columns(), j -> Vectors.norm(a.column(j)));
    Svd svd =
        run.use(SvdMethod.class)
            .factor(
                Matrix.tabulate(
                    a.rows(),
                    a.columns(),
                    (i, j) -> lengths[j] == 0 ? 0 : a.get(i, j) / lengths[j]),
                run);
    return Matrix.tabulate(
        a.columns(), a.columns(), (i, j) -> svd.values()[i] * svd.v().get(j, i) * lengths[j]);
  }
}
