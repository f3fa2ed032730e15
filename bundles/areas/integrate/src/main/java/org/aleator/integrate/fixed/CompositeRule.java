package org.aleator.integrate.fixed;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.aleator.integrate.rules.InterpolatoryWeights;

/**
 * The common part of the fixed rules, with its options. The value is the rule's own; finer ones
 * only give its error.
 */
public record CompositeRule(
    @Option(
            value = "The number of equal panels, each of width h; without it, about 1,000",
            min = 1,
            max = 1e9)
        Optional<Integer> panels,
    @Option("Combine with the rule at h/2 to cancel the leading error") boolean richardson) {

  static final CompositeRule DEFAULT = new CompositeRule(Optional.empty(), false);

  /** A rule on (0, 1). */
  @FunctionalInterface
  interface Rule {
    double over(DoubleUnaryOperator g, long panels);
  }

  /**
   * The rule that puts these weights, in units of h, on these offsets from the start of each group
   * of so many panels.
   */
  static Rule repeating(int group, double[] offsets, double[] weights) {
    return (g, panels) -> {
      if (panels % group != 0) {
        throw new InputException(
            "This rule needs --panels to be a multiple of " + group + ", not " + panels + ".");
      }
      return LongStream.range(0, panels / group)
              .mapToDouble(
                  k -> {
                    double sum = 0;
                    for (int i = 0; i < offsets.length; i++) {
                      sum += weights[i] * g.applyAsDouble((k * group + offsets[i]) / panels);
                    }
                    return sum;
                  })
              .sum()
          / panels;
    };
  }

  /** The closed Newton-Cotes rule of a degree. */
  static Rule closed(int degree) {
    double[] offsets = IntStream.rangeClosed(0, degree).asDoubleStream().toArray();
    return repeating(degree, offsets, InterpolatoryWeights.weights(offsets, 0, degree));
  }

  /** Applies a rule whose error on a smooth integrand falls as h to the order. */
  IntegralValue integrate(Integral integral, Rule rule, int order, int usualPanels, Run run) {
    long n = panels.orElse(usualPanels);
    return Integrand.piecewise(
        integral,
        run,
        (f, a, b) -> {
          DoubleUnaryOperator g = f.overUnit(a, b);
          double[] sums =
              LongStream.of(n, 2 * n, 4 * n, 8 * n)
                  .mapToDouble(count -> rule.over(g, count))
                  .toArray();
          double value =
              richardson ? sums[1] + (sums[1] - sums[0]) / (Math.scalb(1.0, order) - 1) : sums[0];
          double rounding =
              Accuracy.ROUNDING
                  * Math.max(
                      Math.abs(sums[3]), Math.abs(rule.over(t -> Math.abs(g.applyAsDouble(t)), n)));
          double last = Math.abs(sums[3] - sums[2]);
          double ratio =
              last <= 10 * rounding
                  ? 0
                  : last / Math.max(Math.abs(sums[2] - sums[1]), Math.abs(sums[1] - sums[0]) / 2);
          double error =
              Math.abs(value - sums[3]) + 2 * last / (1 - Math.min(ratio, 0.99)) + rounding;
          return new IntegralValue(
              value,
              error,
              0,
              ratio < 0.95
                  ? Verdict.OK
                  : Verdict.notConverged(
                      "The rule does not settle as its panels are halved: the integral is divergent, or needs far more --panels."));
        });
  }
}
