package org.aleator.filtering.fitting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.rng.Generator;
import org.aleator.filtering.core.FilterStreams;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/** Maximises the likelihood. A simulated one is given the same random numbers at every point. */
@Component
@Algorithm(
    name = "mle",
    summary = "Maximum likelihood, with errors from the observed information",
    advice = "For a likelihood that is not simulated",
    literature = "Harvey (1989)")
public record StateSpaceMle(@Option("The name of the minimiser") String minimizer)
    implements StateSpaceFitter {
  /** The step of the second differences, in scaled units. */
  private static final double H = 1e-2;

  /** The simplex needs no gradient, and steps back from where the model is invalid. */
  public StateSpaceMle() {
    this("nelder-mead");
  }

  @Override
  public Fit fit(Problem problem, Run run) {
    if (problem.logPrior().isPresent()) {
      throw new InputException("mle uses no prior. Leave out --prior, or use --method pmmh.");
    }
    Generator generator = run.use(Generator.class);
    long seed = run.stream().nextLong() >>> 34;
    ToDoubleBiFunction<double[], Long> quiet =
        (theta, key) ->
            run.nested(
                own ->
                    problem
                        .loglik()
                        .applyAsDouble(theta, FilterStreams.drawingOn(generator.stream(key), own)),
                warning -> {});
    double[] start = problem.start().values();
    boolean simulated =
        quiet.applyAsDouble(start, seed + 1) != quiet.applyAsDouble(start, seed + 2);
    ParameterScaling scaling = new ParameterScaling(problem.start());
    MultivariateFunction loss = u -> -quiet.applyAsDouble(scaling.parameters(u), seed + 1);
    Minimum best =
        run.use(
                Minimizer.class,
                minimizer,
                simulated && minimizer.equals("nelder-mead")
                    ? Arguments.of("tolerance", 1e-3)
                    : Arguments.none())
            .minimize(MinimizationProblem.of(loss, scaling.origin()), run);
    Point estimate = Point.of(problem.start().names(), scaling.parameters(best.x()));
    Map<String, Optional<Double>> se = new LinkedHashMap<>();
    estimate.names().forEach(name -> se.put(name, Optional.empty()));
    if (simulated) {
      run.warn(
          "The likelihood is simulated and rough, so the maximum is approximate and has no standard errors. --method pmmh allows for that.");
    } else if (best.verdict().isOk()) {
      int p = start.length;
      double[] root = SmallMatrices.root(hessian(loss, best.x()), p);
      if (Double.isFinite(SmallMatrices.logDeterminant(root, p))
          && best.point() != Minimum.Sort.FLAT) {
        double[] covariance = SmallMatrices.inverse(root, p);
        IntStream.range(0, p)
            .forEach(
                i ->
                    se.put(
                        estimate.names().get(i),
                        Optional.of(scaling.unit(i) * Math.sqrt(covariance[i * p + i]))));
      } else {
        run.warn(
            "There are no standard errors: a parameter is at the edge of its range, or is not identified.");
      }
    }
    return new Fit(
        estimate,
        se,
        problem
            .loglik()
            .applyAsDouble(
                estimate.values(), FilterStreams.drawingOn(generator.stream(seed + 1), run)),
        Optional.empty(),
        best.verdict());
  }

  private static double[] hessian(MultivariateFunction f, double[] at) {
    int p = at.length;
    double[] lower = new double[p * p];
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        for (int corner = 0; corner < 4; corner++) {
          int first = corner < 2 ? 1 : -1;
          int second = corner % 2 == 0 ? 1 : -1;
          double[] u = at.clone();
          u[i] += first * H;
          u[j] += second * H;
          lower[i * p + j] += first * second * f.value(u) / (4 * H * H);
        }
      }
    }
    return lower;
  }
}
