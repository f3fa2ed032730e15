package org.aleator.em.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.driver.EmStandardErrors;
import org.jspecify.annotations.Nullable;

/** The driver's options, which every fitting command has. */
public record EmOptions(
    @Option("The variant of EM") Selection<EmMethod> method,
    @Option("What must stop changing") Optional<EmDriver.Criterion> stop,
    @Option(value = "The relative change at which to stop", min = 0) Optional<Double> tolerance,
    @Option(value = "The most iterations", min = 1) Optional<Integer> maxIterations,
    @Option(
            value = "The number of starts; by default 10 for mixtures and chains, else 1",
            min = 1,
            max = 10_000)
        Optional<Integer> starts,
    @Option("How standard errors are found; by default they are not")
        Optional<EmStandardErrors.Way> se,
    @Option(value = "The refits of --se bootstrap", byDefault = "200", min = 2) int replicates) {
  /** What every fit reports. The trace is the log-likelihood after each iteration. */
  public record Fit(
      Point estimate,
      Optional<Map<String, @Nullable Double>> se,
      Optional<Double> loglik,
      int iterations,
      @Detail double[] trace,
      @Detail Optional<Matrix> vcov) {}

  EmDriver driver(String usual, EmDriver.Criterion criterion) {
    EmMethod chosen = method.orElse(usual);
    EmDriver.Criterion rule = stop.orElse(criterion);
    double tight = rule == EmDriver.Criterion.PARAMETERS ? 1e-9 : 1e-12;
    return new EmDriver(
        chosen,
        rule,
        tolerance.orElse(chosen.isRandom() ? 2e-4 : tight),
        maxIterations.orElse(chosen.isRandom() ? 300 : 10_000));
  }

  Fit report(LatentModel model, EmDriver driver, EmDriver.Climb climb, double[] theta, Run run) {
    climb.troubles().forEach(run::warn);
    boolean sound = climb.isSound() && climb.verdict().isOk() && theta.length > 0;
    if (se.isPresent() && !sound) {
      run.warn("Standard errors need a sound, converged fit with free parameters.");
    }
    Optional<Matrix> covariance =
        se.filter(way -> sound)
            .flatMap(new EmStandardErrors(model, theta, driver, replicates, run)::covariance);
    List<String> names = model.names();
    Map<String, @Nullable Double> errors = new LinkedHashMap<>();
    for (int i = 0; i < theta.length; i++) {
      errors.put(
          names.get(i),
          covariance.isPresent() && covariance.get().get(i, i) > 0
              ? Double.valueOf(Math.sqrt(covariance.get().get(i, i)))
              : null);
    }
    if (se.equals(Optional.of(EmStandardErrors.Way.BOOTSTRAP))
        && covariance.isPresent()
        && errors.containsValue(null)) {
      run.warn(
          "A parameter that is the same in every refit, as on a boundary, has no standard error.");
    }
    return new Fit(
        Point.of(names, theta),
        se.isPresent() ? Optional.of(errors) : Optional.empty(),
        Optional.of(climb.end().loglik()).filter(Double::isFinite),
        climb.end().count(),
        climb.trace(),
        covariance);
  }

  /** The answer of a command that adds nothing. */
  public record Answer(@Inline Fit fit, Verdict verdict) implements Outcome {}

  Answer fit(LatentModel model, String usual, Run run) {
    EmDriver driver = driver(usual, EmDriver.Criterion.PARAMETERS);
    EmDriver.Climb climb = driver.best(model, starts.orElse(1), run);
    return new Answer(report(model, driver, climb, climb.theta(), run), climb.verdict());
  }

  /** The answer of a command whose data admit no estimate. */
  public record Missing(@Nullable Point estimate, Verdict verdict) implements Outcome {
    static Missing because(String reason) {
      return new Missing(null, Verdict.undefined(reason));
    }
  }
}
