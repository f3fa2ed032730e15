package org.aleator.regression.robust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.QuantileFit;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.extreme.InteriorPoint;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.ConditionedDesign;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;
import org.aleator.regression.reweighted.RobustScheme;

/** The fit of a conditional quantile, with its standard errors. */
final class QuantileRegression {
  private QuantileRegression() {}

  static QuantileFit fit(ModelSpecification model, double tau, Run run) {
    if (!(tau >= 0 && tau <= 1)) {
      throw new InputException("The quantile tau must be from 0 to 1, and is " + tau + ".");
    }
    ModelFrame design = ModelFrame.of(model, run).requireTall();
    ConditionedDesign conditioned = ConditionedDesign.ofResiduals(design, run);
    int[] kept = conditioned.kept();
    RegressionProblem problem = RobustScheme.scaled(conditioned.problem(), w -> w);

    Estimate estimate = InteriorPoint.quantile(problem, tau, run);
    double[] r = DesignColumns.residuals(problem, estimate.coefficients(), run);
    List<String> names = design.x().names();
    double[] b = conditioned.coefficients(estimate.coefficients(), names.size());
    CoefficientTable table =
        tau == 0 || tau == 1
            ? CoefficientTable.of(names, b)
            : WaldInference.table(
                names,
                b,
                conditioned.errors(covarianceRoot(problem, r, tau, run), b.length),
                r.length - kept.length,
                model.level(),
                run);
    return new QuantileFit(
        table,
        WaldInference.aliased(names, kept, run),
        tau,
        InteriorPoint.checkLoss(r, tau),
        estimate.iterations(),
        RowFits.linear(design, PowerLinks.IDENTITY, b, run),
        estimate.verdict());
  }

  /** A root of Powell's kernel sandwich, with the bandwidth of Hall and Sheather. */
  private static Matrix covarianceRoot(RegressionProblem problem, double[] r, double tau, Run run) {
    int n = r.length;
    int p = problem.columns().length;
    Distribution normal = run.use(Family.class, "normal").of(0, 1);
    double z = normal.quantile(tau);
    double h =
        StrictMath.cbrt(
            Math.pow(normal.quantile(0.975), 2)
                * 1.5
                * Math.exp(2 * normal.logDensity(z))
                / (2 * z * z + 1)
                / n);
    while (h >= Math.min(tau, 1 - tau)) {
      h /= 2;
    }
    double[] sorted = Arrays.stream(r).sorted().toArray();
    double mean = Vectors.sum(r) / n;
    double width =
        (normal.quantile(tau + h) - normal.quantile(tau - h))
            * Math.min(
                Math.sqrt(Vectors.centredDot(r, mean, r, mean, n) / (n - 1)),
                (Order.quantile(sorted, 0.75) - Order.quantile(sorted, 0.25)) / 1.34);
    if (!(width > 1e-12 * Vectors.largest(Vectors.plus(problem.response(), -1, r)))) {
      run.warn(
          "Too many residuals are 0 to estimate their density, so there are no standard errors.");
      return Matrix.tabulate(p, p, (i, j) -> Double.NaN);
    }
    QrMethod qr = run.use(QrMethod.class);
    double[] density =
        Arrays.stream(r).map(value -> Math.exp(normal.logDensity(value / width)) / width).toArray();
    Matrix bread =
        TriangularFactors.covariance(
            TriangularFactors.leading(
                TriangularFactors.of(
                    new RegressionProblem(problem.columns(), r, density), qr, run)),
            1,
            run);
    Matrix meat = TriangularFactors.leading(TriangularFactors.of(problem, qr, run));
    return Matrix.of(
        IntStream.range(0, p)
            .mapToObj(j -> Vectors.scaled(Math.sqrt(tau * (1 - tau)), meat.times(bread.column(j))))
            .toArray(double[][]::new));
  }
}
