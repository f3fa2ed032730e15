package org.aleator.regression.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Order;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.penalized.PathSolver;
import org.aleator.regression.penalized.PenalizedObjective;
import org.aleator.regression.penalized.PenaltyFunction;
import org.osgi.service.component.annotations.Component;

/** The lasso and its relatives. */
@Component
@Command(
    name = "regression:penalized",
    summary = "Fits with a penalty on the coefficients",
    example = "--data examples/data/cars.csv --formula 'mpg ~ .' --penalty lasso --seed 1")
public final class Penalized implements Operation<Penalized.Options> {
  /** The tolerance of the one fit that is reported. */
  private static final double TIGHT = 1e-20;

  /** How lambda is chosen. */
  public enum Rule {
    CV,
    AIC,
    BIC,
    GCV;

    double score(double deviance, double df, int n, boolean squares) {
      double misfit = squares ? n * Math.log(deviance / n) : deviance;
      return df >= n
          ? Double.POSITIVE_INFINITY
          : this == GCV
              ? deviance / n / Math.pow(1 - df / n, 2)
              : misfit + df * (this == BIC ? Math.log(n) : 2);
    }
  }

  public record Options(
      Inputs inputs,
      PenaltyOptions penalty,
      @Option(value = "The strength of the penalty, if it is not to be selected", min = 0)
          Optional<Double> lambda,
      @Option(
              value =
                  "In place of lambda: a bound on the L1 norm of the penalised coefficients, or on the garrote's sum of c",
              min = 0)
          Optional<Double> bound,
      @Option("The values of lambda to select from") Optional<double[]> lambdas,
      @Option(value = "The values of lambda on the path", byDefault = "100", min = 2, max = 10000)
          int points,
      @Option(value = "How lambda is chosen", byDefault = "cv") Rule select,
      @Option(value = "The folds of cross-validation", byDefault = "10", min = 2) int folds,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option(
              value = "Along the path: the least share of the loss that a step must remove",
              byDefault = "1e-7",
              above = 0)
          double tolerance) {}

  /** Each lambda that was tried, with the criterion and the coefficients there. */
  public record Trail(
      double[] lambda,
      double[] deviance,
      double[] criterion,
      Optional<double[]> criterionSe,
      List<double[]> coefficients) {}

  /** The fit. The violation is the largest breach of the conditions for a minimum. */
  public record Answer(
      @Inline Coefficients coefficients,
      double lambda,
      Optional<Double> lambdaOneSe,
      long nonzero,
      double df,
      double norm,
      double deviance,
      double violation,
      @Inline Fitted fit,
      @Detail Optional<Trail> path,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    if (Stream.of(options.lambda(), options.bound(), options.lambdas())
            .filter(Optional::isPresent)
            .count()
        > 1) {
      throw new InputException("Give only one of --lambda, --bound and --lambdas.");
    }
    ModelFrame design = options.inputs().design(options.weights(), run);
    PenalizedObjective problem = options.penalty().problem(design, run);
    PathSolver solver = new PathSolver(problem, run);
    Optional<Trail> trail = Optional.empty();
    Optional<Double> oneSe = Optional.empty();
    double lambda;
    if (options.bound().isPresent()) {
      lambda = meet(solver, problem.penalty(), options.bound().get());
    } else if (options.lambda().isPresent()) {
      lambda = options.lambda().get();
      approach(solver, lambda, options.tolerance());
    } else {
      Trail path = trace(solver, problem, options, run);
      double[] scores = path.criterion();
      int best = Order.of(scores)[0];
      lambda = path.lambda()[best];
      trail = Optional.of(path);
      oneSe =
          path.criterionSe()
              .map(
                  se ->
                      path.lambda()[
                          IntStream.rangeClosed(0, best)
                              .filter(k -> scores[k] <= scores[best] + se[best])
                              .findFirst()
                              .orElse(best)]);
      if (!problem.penalty().isConvex()) {
        solver = new PathSolver(problem, run);
        approach(solver, lambda, options.tolerance());
      }
    }
    Verdict verdict = finish(solver, lambda);
    double[] b = solver.coefficients();
    return new Answer(
        Coefficients.of(design.x().names(), b),
        lambda,
        oneSe,
        Arrays.stream(b).skip(design.x().first()).filter(value -> value != 0).count(),
        solver.df(lambda),
        solver.norm(),
        2 * problem.total(b, run),
        solver.violation(lambda),
        Fitted.linear(options.inputs(), design, options.penalty().family().canonicalLink(), b, run),
        trail,
        verdict);
  }

  private static Verdict finish(PathSolver solver, double lambda) {
    boolean converged =
        solver.solve(lambda, TIGHT) || solver.violation(lambda) <= 1e-7 * solver.largestLambda();
    if (solver.isSeparated(lambda)) {
      return Verdict.undefined(
          "No finite estimate exists at lambda = "
              + lambda
              + ", because of separation by terms that the penalty does not hold back. Raise lambda, or use --penalty lasso.");
    }
    return converged
        ? Verdict.OK
        : Verdict.notConverged(
            "Coordinate descent did not converge at lambda = "
                + lambda
                + ". Raise lambda: the columns may be collinear, or separate the classes.");
  }

  /**
   * Comes down from the empty model, so that a penalty that is not convex finds the minimum that
   * continues the path.
   */
  private static void approach(PathSolver solver, double lambda, double tolerance) {
    for (double above = solver.largestLambda();
        above > Math.max(lambda, 1e-6 * solver.largestLambda());
        above *= 0.8) {
      solver.solve(above, tolerance);
    }
  }

  /** The lambda whose fit has this norm, by bisection on its log. */
  private static double meet(PathSolver solver, PenaltyFunction penalty, double bound) {
    if (!List.of(
            PenaltyFunction.Shape.LASSO,
            PenaltyFunction.Shape.ADAPTIVE,
            PenaltyFunction.Shape.GARROTE)
        .contains(penalty.shape())) {
      throw new InputException(
          "--bound is for the penalties lasso, adaptive and garrote. Give --lambda.");
    }
    double high = solver.largestLambda();
    double low = 0;
    for (int k = 0;
        k < 100 && high - low > 1e-12 * high && high > 1e-12 * solver.largestLambda();
        k++) {
      double middle = low == 0 ? high / 2 : Math.sqrt(low * high);
      solver.solve(middle, TIGHT);
      if (solver.norm() > bound) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low == 0 ? 0 : high;
  }

  private static Trail trace(
      PathSolver solver, PenalizedObjective problem, Options options, Run run) {
    int n = problem.data().rows();
    boolean wide = problem.data().columns().length >= n;
    double ratio =
        (wide ? 1e-2 : 1e-4)
            * (problem.penalty().shape() == PenaltyFunction.Shape.RIDGE ? 1e-3 : 1);
    double[] grid =
        options
            .lambdas()
            .map(
                given ->
                    Arrays.stream(given)
                        .map(value -> -value)
                        .sorted()
                        .map(value -> -value)
                        .toArray())
            .orElseGet(
                () ->
                    DesignColumns.tabulate(
                        options.points(),
                        k ->
                            solver.largestLambda()
                                * Math.pow(ratio, k / (options.points() - 1.0))));
    if (grid.length == 0
        || !Arrays.stream(grid).allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new InputException("--lambdas needs finite values that are not negative.");
    }
    List<double[]> coefficients = new ArrayList<>();
    double[] deviance = new double[grid.length];
    double[] scores = new double[grid.length];
    for (int k = 0; k < grid.length; k++) {
      if ((!solver.solve(grid[k], options.tolerance()) || solver.isSeparated(grid[k])) && k > 0) {
        run.warn(
            "The path ends early, at lambda = "
                + grid[k - 1]
                + ", since the next fit has no finite estimate or did not converge.");
        break;
      }
      coefficients.add(solver.coefficients());
      deviance[k] = solver.deviance();
      scores[k] =
          options.select() == Rule.CV
              ? 0
              : options.select().score(deviance[k], solver.df(grid[k]), n, problem.squares());
    }
    int length = coefficients.size();
    double[] lambdas = Arrays.copyOf(grid, length);
    if (wide && options.select() != Rule.CV) {
      run.warn(
          "With as many columns as rows this criterion favours fits that interpolate. --select cv does not.");
    }
    Optional<CrossValidation> validation =
        options.select() == Rule.CV
            ? Optional.of(problem.validate(lambdas, options.folds(), options.tolerance(), run))
            : Optional.empty();
    return new Trail(
        lambdas,
        Arrays.copyOf(deviance, length),
        validation.map(CrossValidation::mean).orElse(Arrays.copyOf(scores, length)),
        validation.map(CrossValidation::se),
        coefficients);
  }
}
