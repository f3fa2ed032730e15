package org.aleator.model.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The mode of a posterior, and the normal law that fits there. */
@Component
@Command(
    name = "model:optimize",
    summary = "Give the posterior mode of a Stan program, and its Laplace approximation",
    example =
        "--model examples/models/schools.stan --data examples/data/schools.json --jacobian --seed 1")
public final class FindPosteriorMode implements Operation<FindPosteriorMode.Options> {
  private static final int MOST_FOR_LAPLACE = 3000;

  public record Options(
      @Option(value = "The file of the program", positional = true) String model,
      @Option("Stan JSON, or a table") Optional<ModelData> data,
      @Option("Further data, as N=3,y=[1,2,3]") Scope let,
      @Option("The minimiser") Minimizer method,
      @Option("Where to start, as a=1,b=[0,0]; what is left out starts at random")
          Optional<Point> start,
      @Option("Find the mode on the unconstrained scale, where the normal law often fits better")
          boolean jacobian) {}

  /**
   * The standard errors and the covariance are carried from the unconstrained scale by the delta
   * method.
   */
  private record Answer(
      Point estimate,
      @Nullable Point se,
      double logDensity,
      @Nullable Double logEvidence,
      long iterations,
      long evaluations,
      @Detail Optional<Matrix> vcov,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Model model =
        run.use(Language.class)
            .model(
                options.model(), options.data().orElse(ModelData.none()).with(options.let()), run);
    if (model.coordinates().isEmpty()) {
      throw new InputException("The program has no parameters to optimise.");
    }
    MultivariateFunction objective =
        negated(options.jacobian() ? model.logDensity() : model.logDensityWithoutJacobian());
    Minimum mode =
        options
            .method()
            .minimize(
                MinimizationProblem.of(objective, CheckProgram.start(model, options.start(), run)),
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
    return new Answer(
        Point.of(names, estimate),
        se,
        -mode.value(),
        logEvidence,
        mode.progress().iterations(),
        mode.progress().evaluations(),
        covariance,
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
