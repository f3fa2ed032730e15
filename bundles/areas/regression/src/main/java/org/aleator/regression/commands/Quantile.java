package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.extreme.InteriorPoint;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Link;
import org.aleator.regression.reweighted.RobustScheme;
import org.osgi.service.component.annotations.Component;

/** Quantile regression. */
@Component
@Command(
    name = "regression:quantile",
    summary = "Fits a conditional quantile",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight' --tau 0.9")
public final class Quantile implements Operation<Quantile.Options> {
  public record Options(
      Inputs inputs,
      @Option(
              value = "The quantile; 0 and 1 give the lower and upper envelopes",
              byDefault = "0.5",
              min = 0,
              max = 1)
          double tau,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights) {}

  /** The fit. */
  public record Answer(
      @Inline Coefficients coefficients,
      Optional<List<String>> aliased,
      double tau,
      double objective,
      int iterations,
      @Inline Fitted fit,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().design(options.weights(), run).requireTall();
    int[] kept = FullRankFit.independent(design.problem(), run);
    RegressionProblem problem = RobustScheme.scaled(design.problem().select(kept), w -> w);
    double tau = options.tau();
    Estimate estimate = InteriorPoint.quantile(problem, tau, run);
    double[] r = DesignColumns.residuals(problem, estimate.coefficients(), run);
    List<String> names = design.x().names();
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, names.size(), Double.NaN);
    Coefficients table =
        tau == 0 || tau == 1
            ? Coefficients.of(names, b)
            : Coefficients.of(
                names,
                b,
                DesignColumns.scatter(errors(problem, r, tau, run), kept, b.length, Double.NaN),
                r.length - kept.length,
                run);
    return new Answer(
        table,
        Coefficients.aliased(names, kept, run),
        tau,
        InteriorPoint.checkLoss(r, tau),
        estimate.iterations(),
        Fitted.linear(options.inputs(), design, Link.IDENTITY, b, run),
        estimate.verdict());
  }

  /** Powell's kernel sandwich, with the bandwidth of Hall and Sheather. */
  private static double[] errors(RegressionProblem problem, double[] r, double tau, Run run) {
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
    if (!(width > 1e-12 * Vectors.largest(problem.response()))) {
      run.warn(
          "Too many residuals are 0 to estimate their density, so there are no standard errors.");
      return DesignColumns.filled(p, Double.NaN);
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
    return DesignColumns.tabulate(
        p, j -> Math.sqrt(tau * (1 - tau)) * Vectors.norm(meat.times(bread.column(j))));
  }
}
