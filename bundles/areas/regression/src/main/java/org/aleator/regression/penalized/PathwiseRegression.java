package org.aleator.regression.penalized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.PenalizedFit;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.PenalizedRegression;
import org.aleator.api.regression.Penalty;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Order;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.ContinuousFamilies;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.penalties.ConvexPenalties;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** Comes down to lambda from the empty model, each fit starting from the one before. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "coordinate-descent",
    summary = "Coordinate descent along a path of penalties",
    literature = "Friedman, Hastie and Tibshirani (2010)")
public final class PathwiseRegression implements PenalizedRegression {
  /** The tolerance of the one fit that is reported. */
  private static final double TIGHT = 1e-20;

  @Override
  public PenalizedFit fit(PenalizedProblem asked, Run run) {
    ModelFrame design = ModelFrame.of(asked.model(), run);
    GlmFamily family = asked.family().resolve(GlmFamily.class, run).algorithm().prepared(run);
    PenalizedObjective problem = PenalizedObjectives.of(asked, family, design, run);
    PathSolver solver = new PathSolver(problem, run);
    Optional<PenalizedFit.LambdaPath> trail = Optional.empty();
    Optional<Double> oneSe = Optional.empty();
    double lambda;
    if (asked.tuning() instanceof PenalizedProblem.Bounded bounded) {
      lambda = meet(solver, problem.penalty(), bounded.bound());
    } else if (asked.tuning() instanceof PenalizedProblem.Fixed fixed) {
      lambda = fixed.lambda();
      approach(solver, lambda, asked.tolerance());
    } else {
      PenalizedFit.LambdaPath path =
          trace(
              solver, problem, (PenalizedProblem.Selected) asked.tuning(), asked.tolerance(), run);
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
        approach(solver, lambda, asked.tolerance());
      }
    }
    Verdict verdict = finish(solver, lambda);
    double[] b = solver.coefficients();
    return new PenalizedFit(
        CoefficientTable.of(design.x().names(), b),
        lambda,
        oneSe,
        Arrays.stream(b).skip(design.x().first()).filter(value -> value != 0).count(),
        solver.df(lambda),
        solver.norm(),
        2 * problem.total(b, run),
        solver.violation(lambda),
        values(design, family, b, run),
        trail,
        verdict);
  }

  private static FittedValues values(ModelFrame design, GlmFamily family, double[] b, Run run) {
    FittedValues plain =
        RowFits.linear(
            design,
            AlgorithmChoice.<Link>named(family.defaultLink()).resolve(Link.class, run),
            b,
            run);
    if (family instanceof ContinuousFamilies.Gaussian) {
      return plain;
    }
    double[] mu = plain.fitted();
    return RowFits.of(
        design,
        mu,
        plain.residuals(),
        plain.model(),
        Optional.of(
            DesignColumns.tabulate(
                mu.length,
                i ->
                    VarianceFunction.signedRoot(
                        design.weights()[i] * family.deviance(design.y()[i], mu[i]),
                        plain.residuals()[i]))));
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
  private static double meet(PathSolver solver, Penalty penalty, double bound) {
    if (!(penalty instanceof ConvexPenalties.Lasso || penalty instanceof Penalty.Adaptive)) {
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

  private static PenalizedFit.LambdaPath trace(
      PathSolver solver,
      PenalizedObjective problem,
      PenalizedProblem.Selected selection,
      double tolerance,
      Run run) {
    LambdaCriterion criterion =
        EnumNames.parse(LambdaCriterion.class, "criterion", selection.criterion());
    int n = problem.data().rows();
    boolean wide = problem.data().columns().length >= n;
    double ratio =
        (wide ? 1e-2 : 1e-4) * (problem.penalty() instanceof ConvexPenalties.Ridge ? 1e-3 : 1);
    double[] grid =
        selection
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
                        selection.points(),
                        k ->
                            solver.largestLambda()
                                * Math.pow(ratio, k / (selection.points() - 1.0))));
    if (grid.length == 0
        || !Arrays.stream(grid).allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new InputException("--lambdas needs finite values that are not negative.");
    }
    List<double[]> coefficients = new ArrayList<>();
    double[] deviance = new double[grid.length];
    double[] scores = new double[grid.length];
    for (int k = 0; k < grid.length; k++) {
      if ((!solver.solve(grid[k], tolerance) || solver.isSeparated(grid[k])) && k > 0) {
        run.warn(
            "The path ends early, at lambda = "
                + grid[k - 1]
                + ", since the next fit has no finite estimate or did not converge.");
        break;
      }
      coefficients.add(solver.coefficients());
      deviance[k] = solver.deviance();
      scores[k] =
          criterion == LambdaCriterion.CV
              ? 0
              : criterion.score(deviance[k], solver.df(grid[k]), n, problem.squares());
    }
    int length = coefficients.size();
    double[] lambdas = Arrays.copyOf(grid, length);
    if (wide && criterion != LambdaCriterion.CV) {
      run.warn(
          "With as many columns as rows this criterion favours fits that interpolate. --select cv does not.");
    }
    Optional<CrossValidation> validation =
        criterion == LambdaCriterion.CV
            ? Optional.of(problem.validate(lambdas, selection.folds(), tolerance, run))
            : Optional.empty();
    return new PenalizedFit.LambdaPath(
        lambdas,
        Arrays.copyOf(deviance, length),
        validation.map(CrossValidation::mean).orElse(Arrays.copyOf(scores, length)),
        validation.map(CrossValidation::se),
        coefficients);
  }
}
