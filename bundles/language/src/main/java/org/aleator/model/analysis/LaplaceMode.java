package org.aleator.model.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.ModeFinder;
import org.aleator.api.model.Model;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Estimates;
import org.aleator.kernels.Vectors;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.osgi.service.component.annotations.Component;

/** The mode, and the normal law whose precision is the curvature there. */
@Component
@Algorithm(
    name = "laplace",
    summary = "Minimises minus the log density, and inverts its Hessian there",
    literature = "Tierney and Kadane (1986)")
public final class LaplaceMode implements ModeFinder {
  private static final int MOST_FOR_LAPLACE = 3000;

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
    Optional<Cholesky> curvature =
        mode.verdict().isOk() ? curvature(objective, x, run) : Optional.empty();
    Optional<Matrix> covariance =
        curvature.map(factor -> covariance(model.parameters(), x, factor));
    Point se =
        covariance
            .map(
                c ->
                    Point.of(
                        names,
                        IntStream.range(0, c.rows())
                            .mapToDouble(i -> Math.sqrt(c.get(i, i)))
                            .toArray()))
            .orElse(null);
    Double logEvidence =
        curvature
            .map(
                factor ->
                    model.logDensity().value(x)
                        + (x.length * Math.log(2 * Math.PI) - factor.logDeterminant()) / 2)
            .orElse(null);
    Estimates estimates = Estimates.of(names, estimate);
    if (se != null) {
      double z = Math.sqrt(2) * InverseErfc.value(1 - problem.level());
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

  private static Optional<Cholesky> curvature(MultivariateFunction objective, double[] x, Run run) {
    int n = x.length;
    if (n > MOST_FOR_LAPLACE) {
      run.warn(
          "There is no Laplace approximation for more than " + MOST_FOR_LAPLACE + " coordinates.");
      return Optional.empty();
    }
    double[] hessian = new double[n * n];
    objective.hessian(x, hessian);
    double[] slope = new double[n];
    objective.gradient(x, slope);
    // A mode on a bound lies at infinity on the unconstrained scale, where the curvature is no
    // greater than the slope.
    boolean inside =
        IntStream.range(0, n)
            .allMatch(i -> Math.abs(slope[i]) < 0.1 * hessian[i * n + i] || Math.abs(x[i]) < 5);
    Optional<Cholesky> factor =
        Optional.of(hessian)
            .filter(entries -> inside && Arrays.stream(entries).allMatch(Double::isFinite))
            .map(entries -> run.use(CholeskyMethod.class).factor(Matrix.wrap(n, n, entries), run))
            .filter(found -> found.verdict().isOk());
    if (factor.isEmpty()) {
      run.warn(
          "There is no Laplace approximation: the mode is flat in some direction, or lies on a bound. Try --jacobian, or mcmc:sample.");
    }
    return factor;
  }

  private static Matrix covariance(VectorFunction parameters, double[] x, Cholesky curvature) {
    int m = parameters.size();
    double[] jacobian = new double[m * x.length];
    parameters.jacobian(x, jacobian);
    double[][] rows =
        IntStream.range(0, m)
            .mapToObj(
                i ->
                    curvature.whiten(
                        Arrays.copyOfRange(jacobian, i * x.length, (i + 1) * x.length)))
            .toArray(double[][]::new);
    return Matrix.wrap(
        m,
        m,
        IntStream.range(0, m * m)
            .mapToDouble(i -> Vectors.dot(rows[i / m], rows[i % m]))
            .toArray());
  }
}
