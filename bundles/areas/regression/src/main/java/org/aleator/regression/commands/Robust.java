package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.extreme.InteriorPoint;
import org.aleator.regression.extreme.Lawson;
import org.aleator.regression.extreme.LeastMedian;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Link;
import org.aleator.regression.reweighted.Losses;
import org.aleator.regression.reweighted.RobustScheme;
import org.osgi.service.component.annotations.Component;

/** Fits that resist outliers, and their opposites. */
@Component
@Command(
    name = "regression:robust",
    summary = "Fits a linear model under another loss than squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power' --loss huber")
public final class Robust implements Operation<Robust.Options> {
  /** The loss. */
  public enum Criterion {
    HUBER,
    BISQUARE,
    LP,
    L1,
    MINIMAX,
    LEAST_MEDIAN,
    ONE_SIDED
  }

  public record Options(
      Inputs inputs,
      @Option(value = "The loss", byDefault = "huber") Criterion loss,
      @Option(value = "The tuning constant: 1.345 for huber and 4.685 for bisquare", above = 0)
          Optional<Double> k,
      @Option(value = "The power of lp; by default 1.5", min = 1, max = 50) Optional<Double> p,
      @Option(
              value = "For least-median: the most sets of rows to try",
              byDefault = "10000",
              min = 1)
          int samples,
      @Option("The precisions: a column, or a formula of columns") Optional<String> weights,
      @Option("How huber, bisquare and lp are minimised; by default irls")
          Selection<RobustFitter> method) {}

  /**
   * The fit. The objective is the loss of the residuals, which are scaled for huber and bisquare.
   */
  public record Answer(
      @Inline Coefficients coefficients,
      Optional<List<String>> aliased,
      double scale,
      double objective,
      int iterations,
      @Inline Fitted fit,
      @Detail Optional<double[]> weights,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().design(options.weights(), run).requireTall();
    int[] kept = FullRankFit.independent(design.problem(), run);
    RegressionProblem problem = RobustScheme.scaled(design.problem().select(kept), Math::sqrt);
    Optional<Loss> loss = smoothLoss(options);
    Estimate estimate =
        loss.isPresent()
            ? options.method().orElse("irls").fit(problem, loss.get(), run)
            : switch (options.loss()) {
              case MINIMAX -> Lawson.fit(problem, run);
              case LEAST_MEDIAN ->
                  LeastMedian.fit(
                      problem,
                      design.x().intercept() && options.weights().isEmpty(),
                      options.samples(),
                      run);
              case ONE_SIDED -> InteriorPoint.oneSided(problem, run);
              default -> InteriorPoint.quantile(problem, 0.5, run);
            };
    double[] r = DesignColumns.residuals(problem, estimate.coefficients(), run);
    double scale = RobustScheme.scale(r, problem.response());
    double[] u = Arrays.stream(r).map(value -> value / scale).toArray();
    double objective =
        switch (options.loss()) {
          case HUBER, BISQUARE -> Arrays.stream(u).map(loss.orElseThrow()::rho).sum();
          case LP ->
              Arrays.stream(r)
                  .map(value -> Math.pow(Math.abs(value), options.p().orElse(1.5)))
                  .sum();
          case L1 -> InteriorPoint.checkLoss(r, 0);
          case MINIMAX -> Vectors.largest(r);
          case LEAST_MEDIAN -> LeastMedian.objective(r);
          case ONE_SIDED -> Vectors.dot(r, r);
        };
    List<String> names = design.x().names();
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, names.size(), Double.NaN);
    Coefficients table = Coefficients.of(names, b);
    if (options.loss() == Criterion.HUBER
        || options.loss() == Criterion.BISQUARE
        || (options.loss() == Criterion.LP && options.p().orElse(1.5) >= 2)) {
      double[] se =
          TriangularFactors.errors(
              TriangularFactors.leading(
                  TriangularFactors.of(problem, run.use(QrMethod.class), run)),
              scale * spread(loss.orElseThrow(), u, kept.length));
      table =
          Coefficients.of(
              names,
              b,
              DesignColumns.scatter(se, kept, b.length, Double.NaN),
              r.length - kept.length,
              run);
    }
    return new Answer(
        table,
        Coefficients.aliased(names, kept, run),
        scale,
        objective,
        estimate.iterations(),
        Fitted.linear(options.inputs(), design, Link.IDENTITY, b, run),
        loss.map(rho -> Arrays.stream(u).map(value -> RobustScheme.weight(rho, value)).toArray()),
        estimate.verdict());
  }

  /** The loss for a method to minimise; none if the criterion has an algorithm of its own. */
  private static Optional<Loss> smoothLoss(Options options) {
    Criterion loss = options.loss();
    if ((options.k().isPresent() && loss != Criterion.HUBER && loss != Criterion.BISQUARE)
        || (options.p().isPresent() && loss != Criterion.LP)) {
      throw new InputException("--k is for --loss huber or bisquare, and --p is for --loss lp.");
    }
    Optional<String> method = options.method().given();
    return switch (loss) {
      case HUBER -> Optional.of(new Losses.Huber(options.k().orElse(1.345)));
      case BISQUARE -> Optional.of(new Losses.Bisquare(options.k().orElse(4.685)));
      case LP, L1 -> {
        double power = loss == Criterion.L1 ? 1 : options.p().orElse(1.5);
        yield power == 1 && method.isEmpty()
            ? Optional.empty()
            : Optional.of(new Losses.Power(power));
      }
      default -> {
        if (method.isPresent() && !(loss == Criterion.MINIMAX && method.get().equals("irls"))) {
          throw new InputException(
              "This loss has no derivative for "
                  + method.get()
                  + " to follow. Leave out --method.");
        }
        yield Optional.empty();
      }
    };
  }

  /** Huber's asymptotic error, with his correction for small samples. */
  private static double spread(Loss loss, double[] u, int p) {
    int n = u.length;
    double[] psi = Arrays.stream(u).map(loss::psi).toArray();
    double[] slopes = Arrays.stream(u).map(loss::psiPrime).toArray();
    double mean = Vectors.sum(slopes) / n;
    double correction =
        1 + p * Vectors.centredDot(slopes, mean, slopes, mean, n) / (n - 1) / (n * mean * mean);
    return n == p ? Double.NaN : Math.sqrt(Vectors.dot(psi, psi) / (n - p)) * correction / mean;
  }
}
