package org.aleator.filtering.fitting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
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
import org.aleator.numerical.Curvature;
import org.aleator.numerical.OptimumJudge;
import org.osgi.service.component.annotations.Component;

/** Maximises the likelihood. A simulated one is given the same random numbers at every point. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "mle",
    summary = "Maximum likelihood, with errors from the observed information",
    advice = "For a likelihood that is not simulated",
    literature = "Harvey (1989)")
public record StateSpaceMle(@Option("The name of the minimiser") String minimizer)
    implements StateSpaceFitter {
  /** A search is begun again from its answer, on that answer's scale, at most this often. */
  private static final int MOST_RESCALINGS = 5;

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
    MultivariateFunction loss = theta -> -quiet.applyAsDouble(theta, seed + 1);
    Minimizer method =
        run.use(
            Minimizer.class,
            minimizer,
            simulated && minimizer.equals("nelder-mead")
                ? Arguments.of("tolerance", 1e-3)
                : Arguments.none());
    Point estimate = problem.start();
    Minimum best;
    boolean outgrown;
    int searches = 0;
    do {
      ParameterScaling scaling = new ParameterScaling(estimate);
      MinimizationProblem scaled =
          MinimizationProblem.of(u -> loss.value(scaling.parameters(u)), scaling.origin());
      best = method.minimize(scaled, run);
      best = simulated ? best : OptimumJudge.confirmed(method, scaled, best, run);
      estimate = Point.of(estimate.names(), scaling.parameters(best.x()));
      outgrown = !simulated && !scaling.suits(estimate.values());
    } while (outgrown && ++searches <= MOST_RESCALINGS);
    Map<String, Optional<Double>> se = new LinkedHashMap<>();
    estimate.names().forEach(name -> se.put(name, Optional.empty()));
    if (simulated) {
      run.warn(
          "The likelihood is simulated and rough, so the maximum is approximate and has no standard errors. --method pmmh allows for that.");
    } else if (best.verdict().isOk()) {
      Optional<Curvature> curvature =
          best.point() == Minimum.Sort.FLAT
              ? Optional.empty()
              : Curvature.ofLoss(loss, estimate.values());
      if (curvature.isPresent()) {
        double[] errors = Curvature.standardErrors(curvature.get().covariance());
        for (int i = 0; i < errors.length; i++) {
          se.put(estimate.names().get(i), Optional.of(errors[i]));
        }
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
}
