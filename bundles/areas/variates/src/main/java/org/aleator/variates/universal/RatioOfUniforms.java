package org.aleator.variates.universal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.survey.DensitySurvey;
import org.osgi.service.component.annotations.Component;

/**
 * If (u, v) is uniform where u^(rd + 1) is under f(mode + v / u^r), then mode + v / u^r has the
 * density f in d dimensions. The region is drawn from by rejection from its bounding box.
 */
@Component
@Algorithm(
    name = "ratio-of-uniforms",
    summary = "The ratio of the coordinates of a uniform point in a region",
    advice = "For a bounded density in a few dimensions; raise --r for heavy tails",
    literature = "Kinderman and Monahan (1977); Wakefield, Gelfand and Smith (1991)")
public record RatioOfUniforms(
    @Option(value = "The power of u in the ratio", above = 0, max = 100) double r)
    implements VariateMethod {
  private static final double MARGIN = 1e-5;

  /** With the defaults. */
  public RatioOfUniforms() {
    this(1);
  }

  @Override
  public Variates prepare(Target target, Run run) {
    DensitySurvey f = DensitySurvey.of(NumericalInversion.continuous(target, run), run);
    double[] mode = f.mode();
    int d = mode.length;
    double peak = f.supremum(f::log) + MARGIN;
    if (Double.isInfinite(peak)) {
      throw new InputException(
          "The density is unbounded, and so is the ratio-of-uniforms region. Use numerical-inversion.");
    }
    double power = r * d + 1;
    double[] least = IntStream.range(0, d).mapToDouble(j -> -reach(f, mode, j, -1, peak)).toArray();
    double[] greatest =
        IntStream.range(0, d).mapToDouble(j -> reach(f, mode, j, 1, peak)).toArray();
    return Targets.reporting(
        (out, count, own) -> {
          RandomStream stream = own.stream();
          long rounds =
              ProposalBuffer.accept(
                  out,
                  count,
                  own,
                  x -> {
                    double u = stream.uniform();
                    double divisor = r == 1 ? u : Math.pow(u, r);
                    for (int j = 0; j < d; j++) {
                      x[j] =
                          mode[j]
                              + (least[j] + (greatest[j] - least[j]) * stream.uniform()) / divisor;
                    }
                    double log = f.log(x) - peak;
                    if (log > 0) {
                      throw new InputException(
                          "The density at "
                              + Arrays.toString(x)
                              + " is above the highest point that was found. Give --lower and --upper close round its mass.");
                    }
                    return power * Math.log(u) <= log;
                  });
          return new Variates.Work(rounds, rounds);
        },
        Map.of("mode", mode, "v_lower", least, "v_upper", greatest));
  }

  /** How far the region extends along one coordinate of v, to one side. */
  private double reach(DensitySurvey f, double[] mode, int j, int side, double peak) {
    double exponent = r / (r * mode.length + 1);
    double log =
        f.supremum(
            x ->
                side * (x[j] - mode[j]) > 0
                    ? Math.log(side * (x[j] - mode[j])) + exponent * (f.log(x) - peak)
                    : LogArithmetic.ZERO);
    if (log == Double.POSITIVE_INFINITY) {
      throw new InputException(
          "The ratio-of-uniforms region is unbounded: the tails are too heavy for --r "
              + r
              + ". Raise it.");
    }
    return Math.exp(log + MARGIN);
  }
}
