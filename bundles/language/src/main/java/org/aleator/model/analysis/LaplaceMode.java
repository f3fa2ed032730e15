package org.aleator.model.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.ModeFinder;
import org.aleator.api.model.Model;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Estimates;
import org.aleator.numerical.Curvature;
import org.aleator.numerical.DifferenceSteps;
import org.aleator.numerical.special.NormalTail;
import org.osgi.service.component.annotations.Component;

/** The mode, and the normal law whose precision is the curvature there. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "laplace",
    summary = "Minimises minus the log density, and inverts its Hessian there",
    literature = "Tierney and Kadane (1986)")
public final class LaplaceMode implements ModeFinder {
  private static final int MOST_FOR_LAPLACE = 3000;

  /** The share of a parameter's information that differences of an exact gradient can lose. */
  private static final double NEGLIGIBLE = 1e-11;

  @Override
  public Mode find(Problem problem, Minimizer minimizer, Run run) {
    Model model = problem.model();
    if (model.coordinates().isEmpty()) {
      throw new InputException("The program has no parameters to optimise.");
    }
    MultivariateFunction objective =
        negated(problem.jacobian() ? model.logDensity() : model.logDensityWithoutJacobian());
    Minimum mode =
        minimizer.minimize(
            MinimizationProblem.of(objective, FiniteDensityStart.find(model, problem.start(), run)),
            run);
    double[] x = mode.x();
    List<String> names = model.quantities().subList(0, model.parameterCount());
    double[] estimate = new double[names.size()];
    model.parameters().value(x, estimate);
    Optional<Curvature> curvature =
        mode.verdict().isOk() ? curvature(objective, x, run) : Optional.empty();
    Optional<Matrix> covariance =
        curvature.map(factor -> factor.covariance(jacobian(model.parameters(), x)));
    Point se = covariance.map(c -> Point.of(names, Curvature.standardErrors(c))).orElse(null);
    Double logEvidence =
        curvature
            .map(
                factor ->
                    model.logDensity().value(x)
                        + (x.length * Math.log(2 * Math.PI) - factor.logDeterminant()) / 2)
            .orElse(null);
    Estimates estimates = Estimates.of(names, estimate);
    if (se != null) {
      double z = -NormalTail.quantile((1 - problem.level()) / 2);
      double[] errors = se.values();
      estimates =
          estimates
              .se(errors)
              .intervals(
                  IntStream.range(0, errors.length)
                      .mapToDouble(i -> estimate[i] - z * errors[i])
                      .toArray(),
                  IntStream.range(0, errors.length)
                      .mapToDouble(i -> estimate[i] + z * errors[i])
                      .toArray());
    }
    return new Mode(
        Point.of(names, estimate),
        se,
        -mode.value(),
        logEvidence,
        mode.progress().iterations(),
        mode.progress().evaluations(),
        covariance,
        estimates.table(),
        mode.verdict());
  }

  private static MultivariateFunction negated(MultivariateFunction f) {
    return MultivariateFunction.withGradient(
        (x, gradient) -> {
          double value = f.gradient(x, gradient);
          Arrays.setAll(gradient, i -> -gradient[i]);
          return -value;
        });
  }

  private static Optional<Curvature> curvature(
      MultivariateFunction objective, double[] x, Run run) {
    int n = x.length;
    if (n > MOST_FOR_LAPLACE) {
      run.warn(
          "There is no Laplace approximation for more than " + MOST_FOR_LAPLACE + " coordinates.");
      return Optional.empty();
    }
    Matrix hessian = hessian(objective, x, run);
    double[] slope = new double[n];
    objective.gradient(x, slope);
    // A mode on a bound lies at infinity on the unconstrained scale, where the curvature is no
    // greater than the slope.
    boolean inside =
        IntStream.range(0, n)
            .allMatch(i -> Math.abs(slope[i]) < 0.1 * hessian.get(i, i) || Math.abs(x[i]) < 5);
    Optional<Curvature> factor = inside ? Curvature.of(hessian, NEGLIGIBLE) : Optional.empty();
    if (factor.isEmpty()) {
      run.warn(
          "There is no Laplace approximation: the mode is flat in some direction, or lies on a bound. Try --jacobian, or mcmc:sample.");
    }
    return factor;
  }

  /** By differences of the exact gradient, over steps that are fitted at the mode. */
  private static Matrix hessian(MultivariateFunction objective, double[] x, Run run) {
    MultivariateFunction stoppable =
        at -> {
          run.checkpoint();
          return objective.value(at);
        };
    double[] steps = DifferenceSteps.fitted(stoppable, x, 1e-3).steps();
    // A gradient bears shorter steps than values do. Each must still be exact beside its
    // coordinate.
    Arrays.setAll(
        steps, i -> steps[i] == 0 ? 0 : Math.max((x[i] + steps[i] / 100) - x[i], Math.ulp(x[i])));
    return Matrix.of(
        new DifferenceSteps(objective, x, steps)
            .slopes(
                at -> {
                  run.checkpoint();
                  double[] gradient = new double[at.length];
                  objective.gradient(at, gradient);
                  return gradient;
                }));
  }

  private static Matrix jacobian(VectorFunction parameters, double[] x) {
    double[] entries = new double[Matrix.size(parameters.size(), x.length)];
    parameters.jacobian(x, entries);
    return Matrix.wrap(parameters.size(), x.length, entries);
  }
}
