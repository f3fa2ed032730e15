package org.aleator.em.driver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.EmFitter;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.EmSettings;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Estimates;
import org.aleator.api.variates.Family;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Climbs from each start, keeps the best maximum, and finds its standard errors. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "multistart",
    summary = "EM from one start or several, with its ascent checked",
    literature = "Dempster, Laird and Rubin (1977)")
public final class MultistartEm implements EmFitter {
  @Override
  public EmFit fit(LatentModel model, EmSettings settings, Run run) {
    EmDriver driver = driver(settings, EmDriver.Criterion.PARAMETERS, run);
    EmDriver.Climb climb = driver.best(model, settings.starts().orElse(1), run);
    return report(model, driver, climb, climb.theta(), settings, run);
  }

  /** The driver that the settings describe, with this criterion unless they name one. */
  public static EmDriver driver(EmSettings settings, EmDriver.Criterion usual, Run run) {
    EmMethod method = settings.method().orElseGet(() -> run.use(EmMethod.class));
    EmDriver.Criterion rule =
        settings
            .stop()
            .map(name -> ChoiceNames.parse(EmDriver.Criterion.class, "stopping rule", name))
            .orElse(usual);
    double tight = rule == EmDriver.Criterion.PARAMETERS ? 1e-9 : 1e-12;
    return new EmDriver(
        method,
        rule,
        settings.tolerance().orElse(method.isRandom() ? 2e-4 : tight),
        settings.maxIterations().orElse(method.isRandom() ? 300 : 10_000));
  }

  /** The fit at theta, which is the end of the climb or a relabelling of it. */
  public static EmFit report(
      LatentModel model,
      EmDriver driver,
      EmDriver.Climb climb,
      double[] theta,
      EmSettings settings,
      Run run) {
    Optional<EmStandardErrors.Way> se =
        settings
            .se()
            .map(name -> ChoiceNames.parse(EmStandardErrors.Way.class, "standard error", name));
    climb.troubles().forEach(run::warn);
    boolean sound = climb.isSound() && climb.verdict().isOk() && theta.length > 0;
    if (se.isPresent() && !sound) {
      run.warn("Standard errors need a sound, converged fit with free parameters.");
    }
    Optional<Matrix> covariance =
        se.filter(way -> sound)
            .flatMap(
                new EmStandardErrors(model, theta, driver, settings.replicates(), run)::covariance);
    List<String> names = model.names();
    double[] values = new double[theta.length];
    Map<String, @Nullable Double> errors = new LinkedHashMap<>();
    for (int i = 0; i < theta.length; i++) {
      double variance = covariance.isPresent() ? covariance.get().get(i, i) : 0;
      values[i] = variance > 0 ? Math.sqrt(variance) : Double.NaN;
      errors.put(names.get(i), variance > 0 ? Double.valueOf(values[i]) : null);
    }
    if (se.equals(Optional.of(EmStandardErrors.Way.BOOTSTRAP))
        && covariance.isPresent()
        && errors.containsValue(null)) {
      run.warn(
          "A parameter that is the same in every refit, as on a boundary, has no standard error.");
    }
    Estimates estimates = Estimates.of(names, theta);
    if (covariance.isPresent()) {
      estimates =
          estimates
              .se(values)
              .waldIntervals(run.use(Family.class, "normal").of(0, 1), settings.level());
    }
    return new EmFit(
        Point.of(names, theta),
        se.isPresent() ? Optional.of(errors) : Optional.empty(),
        Optional.of(climb.end().loglik()).filter(Double::isFinite),
        climb.end().count(),
        climb.trace(),
        covariance,
        estimates.table(),
        climb.verdict());
  }
}
