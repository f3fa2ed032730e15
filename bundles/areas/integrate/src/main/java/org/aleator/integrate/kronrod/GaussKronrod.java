package org.aleator.integrate.kronrod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.osgi.service.component.annotations.Component;

/** Adaptive Gauss-Kronrod panels, laid where a survey finds the mass. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "gauss-kronrod",
    summary = "Adaptive 21-point panels, laid where the mass is found",
    advice = "The first choice: peaks, singularities, waves and infinite ranges",
    literature = "Kronrod (1965); Piessens and others (1983)")
public record GaussKronrod(
    Accuracy accuracy,
    @Option(
            "Look over the range first. Without that it is quicker, but can miss a peak or a far tail")
        boolean survey,
    @Option(
            value = "The most points to try in looking for an integrand that seems to be zero",
            min = 0,
            usedWith = "survey!=false")
        long search)
    implements Integrator {
  /** With the defaults. */
  public GaussKronrod() {
    this(Accuracy.DEFAULT, true, 1_000_000);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    Integrand f = new Integrand(integral.function(), run);
    double[] breaks = integral.breaks();
    // The range is cut at zero too.
    double[] cuts =
        Integrand.cuts(
            integral.lower(), integral.upper(), Arrays.copyOf(breaks, breaks.length + 1));
    Subdivision panels = new Subdivision(f, accuracy);
    if (survey) {
      List<MassSurvey> surveys = look(f, cuts, 0);
      boolean blank = search > 0;
      for (MassSurvey stretch : surveys) {
        blank &= stretch.isBlank();
      }
      for (MassSurvey stretch : blank ? look(f, cuts, search) : surveys) {
        lay(stretch, f, panels);
      }
    } else {
      for (int i = 1; i < cuts.length; i++) {
        layUnseen(cuts[i - 1], cuts[i], panels);
      }
    }
    return f.finish(integral, panels.finish());
  }

  /** Surveys each stretch from the end nearer to zero. */
  private static List<MassSurvey> look(Integrand f, double[] cuts, long mostPoints) {
    List<MassSurvey> surveys = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      surveys.add(
          cuts[i] > 0
              ? new MassSurvey(f, cuts[i - 1], cuts[i], mostPoints)
              : new MassSurvey(f, cuts[i], cuts[i - 1], mostPoints));
    }
    return surveys;
  }

  private static void lay(MassSurvey survey, Integrand f, Subdivision panels) {
    Optional<double[]> zeros =
        survey.waves().flatMap(start -> OscillatoryTail.zeros(f, start[0], start[1]));
    double reach = zeros.isPresent() ? zeros.get()[0] : survey.reach();
    double[] cuts = survey.cuts(reach);
    panels.add(cuts.length > 1 ? EndCorner.addedTo(cuts, f) : cuts);
    if (zeros.isPresent()) {
      panels.settle(
          OscillatoryTail.beyond(f, zeros.get()), Math.copySign(Double.POSITIVE_INFINITY, reach));
    } else if (survey.isEndless()) {
      panels.addTail(reach);
    }
  }

  private static void layUnseen(double lower, double upper, Subdivision panels) {
    double from = Double.isFinite(lower) ? lower : 2 * upper - 1;
    double to = Double.isFinite(upper) ? upper : 2 * lower + 1;
    panels.add(from, to);
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      panels.addTail(Double.isFinite(lower) ? to : from);
    }
  }
}
