package org.aleator.regression.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Influence;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.ContinuousFamilies;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.VarianceFunction;

/**
 * Leverage, standardised residuals and Cook's distance; for a GLM, by one step (Pregibon, 1981).
 */
final class InfluenceMeasures {
  private InfluenceMeasures() {}

  static Influence of(RebuiltFit fit, Run run) {
    ModelFrame design = fit.design();
    double[] y = design.y();
    double[] mu = fit.mu();
    double[] prior = design.weights();
    GlmFamily family = fit.family();
    int n = y.length;
    double[] precision = DesignColumns.tabulate(n, i -> prior[i] / family.variance(mu[i]));
    double[] h =
        TriangularFactors.leverage(
            fit.r(),
            Arrays.stream(fit.kept())
                .mapToObj(j -> design.x().columns()[j])
                .toArray(double[][]::new),
            DesignColumns.tabulate(
                n, i -> precision[i] * Math.pow(fit.link().slope(fit.eta()[i], mu[i]), 2)),
            run);
    double[] rest =
        DesignColumns.tabulate(n, i -> prior[i] == 0 || h[i] > 1 - 1e-7 ? Double.NaN : 1 - h[i]);
    if (Arrays.stream(h).anyMatch(value -> value > 1 - 1e-7)) {
      run.warn(
          "Some rows have a leverage of 1: each fixes a coefficient alone, and has no standardised residual or Cook's distance.");
    }
    double[] deviance =
        DesignColumns.tabulate(
            n,
            i ->
                VarianceFunction.signedRoot(prior[i] * family.deviance(y[i], mu[i]), y[i] - mu[i]));
    boolean plain = family instanceof ContinuousFamilies.Gaussian;
    return new Influence(
        Table.of(
            design.table().rowNumbers(),
            Column.of("fitted", mu),
            Column.of("residual", plain ? Vectors.plus(y, -1, mu) : deviance),
            Column.of(
                "standardized",
                DesignColumns.tabulate(
                    n, i -> deviance[i] / Math.sqrt(fit.dispersion() * rest[i]))),
            Column.of("leverage", h),
            Column.of(
                "cook",
                DesignColumns.tabulate(
                    n,
                    i ->
                        precision[i]
                            * Math.pow((y[i] - mu[i]) / rest[i], 2)
                            * h[i]
                            / (fit.dispersion() * fit.kept().length)))),
        inflation(fit, run));
  }

  /**
   * Fox and Monette (1992): the determinant of a term's block of the slopes' covariance, times that
   * of the same block of its inverse.
   */
  private static Point inflation(RebuiltFit fit, Run run) {
    ModelMatrix x = fit.design().x();
    int first = x.first();
    int p = fit.kept().length - first;
    if (!x.intercept() && p > 1) {
      run.warn(
          "Without an intercept, variance inflation counts a column's distance from zero as collinearity.");
    }
    Matrix r = Matrix.tabulate(p, p, (i, j) -> fit.r().get(i + first, j + first));
    Matrix columns = r.transpose();
    Matrix inverse = TriangularFactors.inverse(r);
    Map<String, List<Integer>> terms = new LinkedHashMap<>();
    for (int j = 0; j < p; j++) {
      terms.computeIfAbsent(x.terms().get(fit.kept()[j + first]), term -> new ArrayList<>()).add(j);
    }
    return Point.of(
        List.copyOf(terms.keySet()),
        terms.values().stream()
            .mapToDouble(own -> Math.exp(logGram(columns, own) + logGram(inverse, own)))
            .toArray());
  }

  /** The log-determinant of the products of these rows with each other. */
  private static double logGram(Matrix a, List<Integer> rows) {
    int k = rows.size();
    Matrix gram =
        Matrix.tabulate(k, k, (i, j) -> Vectors.dot(a.row(rows.get(i)), a.row(rows.get(j))));
    return 2 * SmallCholesky.logRootDeterminant(SmallCholesky.root(gram.values(), k), k);
  }
}
