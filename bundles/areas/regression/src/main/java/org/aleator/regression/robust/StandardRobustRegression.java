package org.aleator.regression.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.QuantileFit;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.RobustFitter;
import org.aleator.api.regression.RobustLoss;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.ConditionedDesign;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;
import org.aleator.regression.reweighted.RobustScheme;
import org.osgi.service.component.annotations.Component;

/** Gives a smooth loss to an M-estimator, and each other loss to its own algorithm. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "standard",
    summary = "M-estimates, and L1, quantile, minimax and least-median fits")
public final class StandardRobustRegression implements RobustRegression {
  @Override
  public QuantileFit quantile(ModelSpecification model, double tau, Run run) {
    return QuantileRegression.fit(model, tau, run);
  }

  @Override
  public RobustFit fit(RobustProblem asked, Function<String, RobustFitter> methods, Run run) {
    ModelSpecification model = asked.model();
    RobustLoss criterion = asked.loss().resolve(RobustLoss.class, run).algorithm();
    ModelFrame design = ModelFrame.of(model, run).requireTall();
    ConditionedDesign conditioned = ConditionedDesign.ofResiduals(design, run);
    int[] kept = conditioned.kept();
    RegressionProblem problem = RobustScheme.scaled(conditioned.problem(), Math::sqrt);
    Optional<Loss> loss = smoothLoss(criterion, asked);
    Estimate estimate =
        loss.isPresent()
            ? methods.apply(asked.method().orElse("irls")).fit(problem, loss.get(), run)
            : criterion
                .solver()
                .orElseThrow(
                    () ->
                        new InputException(
                            "The loss "
                                + asked.loss().name()
                                + " has neither a function nor a solver."))
                .solve(problem, design.x().intercept() && model.weights().isEmpty(), run);
    double[] r = DesignColumns.residuals(problem, estimate.coefficients(), run);
    double scale = RobustScheme.scale(r, problem.response());
    double[] u = Arrays.stream(r).map(value -> value / scale).toArray();

    List<String> names = design.x().names();
    double[] b = conditioned.coefficients(estimate.coefficients(), names.size());
    CoefficientTable table = CoefficientTable.of(names, b);
    if (criterion.hasStandardErrors()) {
      WaldInference.warnIfExact(
          scale / Math.sqrt(Vectors.sum(design.weights()) / r.length), design, run);
      double[] se =
          TriangularFactors.errors(
              conditioned.original(
                  TriangularFactors.leading(
                      TriangularFactors.of(problem, run.use(QrMethod.class), run))),
              scale * asymptoticError(criterion.function().orElseThrow(), u, kept.length));
      table =
          WaldInference.table(
              names,
              b,
              DesignColumns.scatter(se, kept, b.length, Double.NaN),
              r.length - kept.length,
              model.level(),
              run);
    }
    return new RobustFit(
        table,
        WaldInference.aliased(names, kept, run),
        scale,
        criterion.objective(r, scale),
        estimate.iterations(),
        RowFits.linear(design, PowerLinks.IDENTITY, b, run),
        loss.map(rho -> Arrays.stream(u).map(value -> RobustScheme.weight(rho, value)).toArray()),
        estimate.verdict());
  }

  /** The loss for a method to minimise; none if the criterion has an algorithm of its own. */
  private static Optional<Loss> smoothLoss(RobustLoss loss, RobustProblem asked) {
    Optional<String> method = asked.method();
    if (method.isEmpty()) {
      return loss.solver().isPresent() ? Optional.empty() : loss.function();
    }
    // Lawson's algorithm is itself a reweighting.
    if (loss.function().isEmpty()
        && !(loss instanceof ExtremeLosses.Minimax && method.get().equals("irls"))) {
      throw new InputException(
          "This loss has no derivative for " + method.get() + " to follow. Leave out --method.");
    }
    return loss.function();
  }

  /** Huber's asymptotic error, with his correction for small samples. */
  private static double asymptoticError(Loss loss, double[] u, int p) {
    int n = u.length;
    double[] psi = Arrays.stream(u).map(loss::psi).toArray();
    double[] slopes = Arrays.stream(u).map(loss::psiPrime).toArray();
    double mean = Vectors.sum(slopes) / n;
    double correction =
        1 + p * Vectors.centredDot(slopes, mean, slopes, mean, n) / (n - 1) / (n * mean * mean);
    return n == p ? Double.NaN : Math.sqrt(Vectors.dot(psi, psi) / (n - p)) * correction / mean;
  }
}
