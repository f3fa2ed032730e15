package org.aleator.em.models;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.em.CensoredFitter;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.EmFitter;
import org.aleator.api.em.EmSettings;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.BlockedData;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** Fits a {@link CensoredSample}, once it is sure that a finite estimate exists. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "em", summary = "EM with the conditional moments of each censored value")
public final class CensoredEm implements CensoredFitter {
  /** The laws. */
  public enum CensoredLaw {
    NORMAL,
    EXPONENTIAL
  }

  @Override
  public EmFit fit(Problem problem, EmSettings settings, Run run) {
    boolean normal =
        ChoiceNames.parse(CensoredLaw.class, "family", problem.family()) == CensoredLaw.NORMAL;
    double[] lower = problem.lower();
    double[] upper = problem.upper();
    for (int i = 0; i < lower.length; i++) {
      if (!(lower[i] <= upper[i])
          || (Double.isInfinite(lower[i]) && Double.isInfinite(upper[i]))
          || (!normal && upper[i] <= 0 && !(lower[i] == 0 && upper[i] == 0))) {
        throw new InputException(
            "Row "
                + (i + 1)
                + " lies between "
                + lower[i]
                + " and "
                + upper[i]
                + ". It needs a finite bound, the lower first, and a value that the law can take.");
      }
    }
    double highest = Arrays.stream(lower).max().orElseThrow();
    double lowest = Arrays.stream(upper).min().orElseThrow();
    if (normal ? highest <= lowest : highest <= 0 || Double.isInfinite(lowest)) {
      return EmFit.undefined(
          "No finite estimate exists: one value, or a limit, agrees with every row. The data are constant or all censored.");
    }
    double[] finite =
        DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
            .filter(v -> Double.isFinite(v) && (normal || v >= 0))
            .toArray();
    Moments crude = Moments.of(finite, finite.length);
    return run.use(EmFitter.class)
        .fit(
            new CensoredSample(
                normal,
                BlockedData.of(lower, upper),
                new double[] {crude.mean(), Math.sqrt(crude.variance())}),
            settings,
            run);
  }
}
