package org.aleator.variates.universal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.kernels.LogScale;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.derived.MixtureLaw;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.AliasTable;
import org.aleator.variates.numerics.RejectionTrial;
import org.aleator.variates.survey.GaussPanels;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/**
 * Picks a part, and then draws from it. The parts are a mixture's laws, the conditional laws of a
 * hierarchy, a density's terms, or narrow cells, within which it draws by rejection from a uniform.
 */
@Component
@Algorithm(
    name = "composition",
    summary = "Picks a component, a mixing value or a cell, and draws given that",
    advice = "For mixtures, finite or continuous",
    literature = "Butler (1956); Marsaglia (1961)")
public final class Composition implements VariateMethod {
  /**
   * The cells are so narrow that the density seen at a few points, and this much more, bounds it.
   */
  private static final double HEADROOM = 1.05;

  @Override
  public Variates prepare(Target target, Run run) {
    if (target instanceof Target.Hierarchy hierarchy) {
      return Targets.bulk(hierarchy.draws()::draw);
    }
    if (target instanceof Target.Univariate
        && Targets.law(target, run) instanceof MixtureLaw mixture) {
      return Targets.draws(mixture);
    }
    Target.Density density = NumericalInversion.continuous(target, run);
    List<GaussPanels> terms =
        Envelope.parts(density, false).stream().map(term -> bounded(term, run)).toList();
    double logMass =
        terms.stream().mapToDouble(GaussPanels::logMass).reduce(LogArithmetic.ZERO, LogScale::sum);
    double[] weights =
        terms.stream().mapToDouble(term -> Math.exp(term.logMass() - logMass)).toArray();
    AliasTable choice = new AliasTable(weights, 0);
    List<RejectionTrial> parts = terms.stream().map(Composition::cells).toList();
    RejectionTrial trial =
        stream -> parts.get((int) choice.pick(stream.nextLong())).attempt(stream);
    return Targets.reporting(trial.direct(), Map.of("weights", weights, "log_mass", logMass));
  }

  private static GaussPanels bounded(Target.Density term, Run run) {
    UnivariateSurvey line = new UnivariateSurvey(term, run);
    if (line.supremum(line::log) == Double.POSITIVE_INFINITY) {
      throw new InputException(
          "The density is unbounded, so a cell has no flat envelope. Use numerical-inversion.");
    }
    return new GaussPanels(line, run);
  }

  private static RejectionTrial cells(GaussPanels panels) {
    double[] knots = panels.knots();
    AliasTable cells =
        new AliasTable(
            IntStream.range(1, knots.length)
                .mapToDouble(i -> panels.cdf(knots[i]) - panels.cdf(knots[i - 1]))
                .toArray(),
            0);
    double[] roofs =
        IntStream.range(1, knots.length)
            .mapToDouble(
                i ->
                    HEADROOM
                        * IntStream.rangeClosed(0, 8)
                            .mapToDouble(
                                k ->
                                    panels.height(knots[i - 1] + (knots[i] - knots[i - 1]) * k / 8))
                            .max()
                            .orElseThrow())
            .toArray();
    return stream -> {
      int cell = (int) cells.pick(stream.nextLong());
      RejectionTrial within =
          source -> {
            double x = knots[cell] + (knots[cell + 1] - knots[cell]) * source.uniform();
            double height = panels.height(x);
            if (height > roofs[cell]) {
              throw new InputException(
                  "The density has a spike at "
                      + x
                      + " that its cells miss. Give --lower and --upper close round its mass.");
            }
            return source.uniform() * roofs[cell] <= height ? x : Double.NaN;
          };
      return within.draw(stream);
    };
  }
}
