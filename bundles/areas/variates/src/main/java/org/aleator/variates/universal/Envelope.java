package org.aleator.variates.universal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.laws.Uniform;
import org.aleator.variates.survey.DensitySurvey;

/** A density under a multiple of a proposal's: f is at most M g, where the bound is log M. */
record Envelope(Target.Density density, VectorDistribution proposal, double logBound) {
  /** The ratio may pass a bound by this much through rounding alone. */
  private static final double ROUNDING = 1e-9;

  /**
   * The parts that are proposed for separately: the whole density if there is one proposal or one
   * bound, and else each term.
   */
  static List<Target.Density> parts(Target.Density density, boolean whole) {
    return whole
        ? List.of(density)
        : density.logTerms().stream()
            .map(
                term ->
                    new Target.Density(
                        List.of(term), density.lower(), density.upper(), density.discrete()))
            .toList();
  }

  /** Finds the proposal and the bound that are not given, and checks a bound that is. */
  static Envelope of(
      Target.Density density, Optional<VectorDistribution> given, OptionalDouble bound, Run run) {
    DensitySurvey landscape = DensitySurvey.of(density, run);
    if (given.isEmpty() && bound.isPresent()) {
      return of(density, Optional.of(box(density)), bound, run);
    }
    if (given.isEmpty() && landscape.supremum(landscape::log) == Double.POSITIVE_INFINITY) {
      throw new InputException(
          "The density is unbounded. Give a --proposal with the same poles, or use numerical-inversion.");
    }
    for (double df : given.isPresent() ? new double[] {1} : new double[] {1, 0.25}) {
      VectorDistribution proposal =
          given.orElseGet(() -> IndependentProposal.fitted(density, landscape, df, run));
      double least = landscape.supremum(x -> logRatio(density, proposal, x));
      if (least < Double.POSITIVE_INFINITY) {
        if (bound.isPresent() && least > Math.log(bound.getAsDouble()) + ROUNDING) {
          throw new InputException(
              "The bound "
                  + bound.getAsDouble()
                  + " is wrong: the density over the proposal's reaches "
                  + Math.exp(least)
                  + ". Raise --bound, or leave it out.");
        }
        double margin = density.lower().length == 1 ? 1e-7 : 1e-3;
        return new Envelope(
            density, proposal, bound.isPresent() ? Math.log(bound.getAsDouble()) : least + margin);
      }
    }
    throw new InputException(
        "The ratio of the density to the proposal's is unbounded, so there is no envelope. Give a --proposal with heavier tails and the same poles, or use numerical-inversion.");
  }

  private static IndependentProposal box(Target.Density density) {
    double pad = density.discrete() ? 0.5 : 0;
    if (DoubleStream.concat(Arrays.stream(density.lower()), Arrays.stream(density.upper()))
        .anyMatch(Double::isInfinite)) {
      throw new InputException(
          "--bound needs a --proposal, or else finite --lower and --upper for a uniform one.");
    }
    return new IndependentProposal(
        IntStream.range(0, density.lower().length)
            .mapToObj(j -> new Uniform().of(density.lower()[j] - pad, density.upper()[j] + pad))
            .toList(),
        density.discrete());
  }

  /** Of f / g, and that of 0 where f is. */
  static double logRatio(Target.Density density, VectorDistribution proposal, double[] x) {
    double log = DensitySurvey.log(density, x);
    return log == LogArithmetic.ZERO ? log : log - proposal.logDensity(x);
  }

  /** The log of the chance that a proposal is accepted. */
  double logChance(double[] x) {
    double log = logRatio(density, proposal, x) - logBound;
    if (log > 1000 * ROUNDING && log < Double.POSITIVE_INFINITY) {
      throw new InputException(
          "The bound "
              + Math.exp(logBound)
              + " is wrong: at "
              + Arrays.toString(x)
              + " the density over the proposal's is "
              + Math.exp(log + logBound)
              + ". Give a greater --bound.");
    }
    return log;
  }
}
