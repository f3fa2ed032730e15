package org.aleator.variates.universal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.kernels.Digits;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.survey.GaussPanels;
import org.aleator.variates.survey.InverseTable;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/** Inversion through a table of polynomials. */
@Component
@Algorithm(
    name = "numerical-inversion",
    summary = "Any continuous law of one number, by interpolating its quantiles",
    advice = "The fastest for many draws from a formula",
    literature = "Derflinger, Hormann and Leydold (2010)")
public record NumericalInversion(
    @Option(value = "The greatest error in probability (u-error)", min = 1e-13, max = 1e-3)
        double tolerance)
    implements VariateMethod {
  /** With the defaults. */
  public NumericalInversion() {
    this(1e-10);
  }

  /** The target as a density, which must be continuous. */
  static Target.Density continuous(Target target, Run run) {
    Target.Density density = Targets.density(target, run);
    if (density.discrete()) {
      throw new InputException(
          "This method needs a continuous target. For a discrete one, use alias or rejection.");
    }
    return density;
  }

  @Override
  public Variates prepare(Target target, Run run) {
    Target.Density density = continuous(target, run);
    Map<String, Object> setup = new HashMap<>();
    InverseTable table;
    if (target instanceof Target.Univariate) {
      Distribution law = Targets.law(target, run);
      table = new InverseTable(law::cdf, knots(law), tolerance, run);
    } else {
      GaussPanels panels = new GaussPanels(new UnivariateSurvey(density, run), run);
      table = new InverseTable(panels::cdf, panels.knots(), tolerance, run);
      setup.put("log_mass", panels.logMass());
    }
    if (table.error() > tolerance) {
      run.warn(
          "The u-error is "
              + Digits.brief(table.error())
              + ", above the tolerance: somewhere the mass is too dense, or too far out, for doubles to resolve.");
    }
    setup.put("u_error", table.error());
    setup.put("pieces", table.size());
    return Targets.reporting(
        Targets.bulk(
            (stream, out, count) -> {
              double[] x = out[0];
              stream.uniforms(x, count);
              for (int i = 0; i < count; i++) {
                x[i] = table.quantile(x[i]);
              }
            }),
        setup);
  }

  /** Quantiles that halve each tail in turn. */
  private double[] knots(Distribution law) {
    return DoubleStream.iterate(0.5, p -> p > tolerance / 64, p -> p / 2)
        .flatMap(p -> DoubleStream.of(law.quantile(p), law.upperQuantile(p)))
        .map(x -> Math.max(-1e307, Math.min(1e307, x + 0.0)))
        .sorted()
        .distinct()
        .toArray();
  }
}
