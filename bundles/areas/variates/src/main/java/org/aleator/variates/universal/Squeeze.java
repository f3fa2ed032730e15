package org.aleator.variates.universal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.survey.GaussPanels;
import org.aleator.variates.survey.InverseTable;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/**
 * Rejection that first tries a cheap lower bound of the density, and so seldom evaluates the
 * density itself. Without a formula for it, the squeeze is a step function under the chance of
 * acceptance.
 */
@Component
@Algorithm(
    name = "squeeze",
    summary = "Rejection with a quick test of acceptance first",
    advice = "When the density is costly to evaluate",
    literature = "Marsaglia (1977)")
public record Squeeze(
    RejectionSampler rejection,
    @Option("A cheap formula that is never above the density") Optional<String> squeeze,
    @Option("Constants, as a=1,b=2") Scope let)
    implements VariateMethod {
  private static final int CELLS = 256;
  private static final int LOOKS = 16;

  /** With the defaults. */
  public Squeeze() {
    this(new RejectionSampler(), Optional.empty(), Scope.empty());
  }

  @Override
  public Variates prepare(Target target, Run run) {
    Target.Density density = NumericalInversion.continuous(target, run);
    UnivariateSurvey line = new UnivariateSurvey(density, run);
    Envelope envelope = rejection.envelopes(density, true, run).get(0);
    DoubleUnaryOperator floor =
        squeeze
            .map(
                text ->
                    checked(
                        run.use(Language.class).formula(text, let, run).univariate(),
                        line,
                        envelope))
            .orElseGet(() -> steps(line, envelope, run));
    return Targets.reporting(
        (out, count, own) -> {
          RandomStream stream = own.stream();
          ProposalBuffer source = new ProposalBuffer(envelope.proposal());
          long[] evaluations = {0};
          long rounds =
              ProposalBuffer.accept(
                  out,
                  count,
                  own,
                  x -> {
                    source.next(stream, x);
                    double u = stream.uniform();
                    if (u <= floor.applyAsDouble(x[0])) {
                      return true;
                    }
                    evaluations[0]++;
                    return Math.log(u) <= envelope.logChance(x);
                  });
          return new Variates.Work(rounds, evaluations[0]);
        },
        Map.of("bound", Math.exp(envelope.logBound())));
  }

  private static DoubleUnaryOperator checked(
      UnivariateFunction given, UnivariateSurvey line, Envelope envelope) {
    Interval range = new Interval(envelope.density().lower()[0], envelope.density().upper()[0]);
    for (double x : line.points()) {
      if (given.value(x) > Math.exp(line.log(x)) * (1 + 1e-9) + 1e-15 * Math.exp(line.peak())) {
        throw new InputException("The --squeeze is above the density at " + x + ".");
      }
    }
    double[] points = line.points();
    return x ->
        range.contains(x) && x >= points[0] && x <= points[points.length - 1]
            ? given.value(x)
                * Math.exp(-envelope.logBound() - envelope.proposal().logDensity(new double[] {x}))
            : 0;
  }

  /**
   * In each cell of equal mass, the least chance seen, less the greatest change between
   * neighbouring looks.
   */
  private static DoubleUnaryOperator steps(UnivariateSurvey line, Envelope envelope, Run run) {
    GaussPanels panels = new GaussPanels(line, run);
    InverseTable table = new InverseTable(panels::cdf, panels.knots(), 1e-5, run);
    double[] edges =
        IntStream.rangeClosed(0, CELLS)
            .mapToDouble(k -> table.quantile((k + 0.1) / (CELLS + 0.2)))
            .toArray();
    double[] floors = new double[CELLS + 2];
    for (int k = 0; k < CELLS; k++) {
      Interval cell = new Interval(edges[k], edges[k + 1]);
      double[] chances =
          DoubleStream.concat(
                  Arrays.stream(panels.knots()).filter(cell::contains),
                  IntStream.rangeClosed(0, LOOKS)
                      .mapToDouble(i -> cell.lower() + (cell.upper() - cell.lower()) * i / LOOKS))
              .sorted()
              .map(x -> Math.exp(envelope.logChance(new double[] {x})))
              .toArray();
      floors[k + 1] =
          Arrays.stream(chances).min().orElseThrow()
              - IntStream.range(1, chances.length)
                  .mapToDouble(i -> Math.abs(chances[i] - chances[i - 1]))
                  .max()
                  .orElseThrow();
    }
    return x -> floors[Math.abs(Arrays.binarySearch(edges, x) + 1)];
  }
}
