package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.osgi.service.component.annotations.Component;

/** Adaptive Gauss-Kronrod panels, laid where a survey finds the mass. */
@Component
@Algorithm(
    name = "gauss-kronrod",
    summary = "Adaptive 21-point panels, laid where the mass is found",
    advice = "The first choice: peaks, singularities, waves and infinite ranges",
    literature = "Kronrod (1965); Piessens and others (1983)")
public record GaussKronrod(
    Accuracy accuracy,
    @Option(
            value = "The most points to try in looking for an integrand that seems to be zero",
            min = 0)
        long search)
    implements Integrator {
  /** With the defaults. */
  public GaussKronrod() {
    this(Accuracy.DEFAULT, 1_000_000);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    Integrand f = new Integrand(integral.function(), run);
    double[] given = Integrand.cuts(integral);
    double[] cuts =
        given[0] < 0 && given[given.length - 1] > 0
            ? DoubleStream.concat(Arrays.stream(given), DoubleStream.of(0))
                .sorted()
                .distinct()
                .toArray()
            : given;
    // Each stretch is surveyed from the end nearer to zero; finely, only if nothing is seen
    // anywhere.
    IntFunction<double[]> ends =
        i ->
            cuts[i] >= 0
                ? new double[] {cuts[i], cuts[i + 1]}
                : new double[] {cuts[i + 1], cuts[i]};
    LongFunction<List<Survey>> look =
        points ->
            IntStream.range(0, cuts.length - 1)
                .mapToObj(ends)
                .map(end -> new Survey(f, end[0], end[1], points))
                .toList();
    List<Survey> surveys = look.apply(0);
    if (search > 0 && surveys.stream().allMatch(Survey::isBlank)) {
      surveys = look.apply(search);
    }
    Subdivision panels = new Subdivision(f, accuracy);
    surveys.forEach(survey -> lay(survey, f, panels));
    return f.finish(integral, panels.finish());
  }

  private static void lay(Survey survey, Integrand f, Subdivision panels) {
    Optional<double[]> zeros = survey.waves().flatMap(start -> Waves.zeros(f, start[0], start[1]));
    double reach = zeros.map(all -> all[0]).orElse(survey.reach());
    double[] cuts = survey.cuts(reach);
    for (int i = 1; i < cuts.length; i++) {
      panels.add(cuts[i - 1], cuts[i], false);
    }
    if (zeros.isPresent()) {
      Panel tail = Waves.beyond(f, zeros.get());
      panels.settle(tail, tail.b());
    } else if (survey.isEndless()) {
      panels.add(Math.min(0, 1 / reach), Math.max(0, 1 / reach), true);
    }
  }
}
