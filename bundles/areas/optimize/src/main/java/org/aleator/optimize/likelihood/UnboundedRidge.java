package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;

/**
 * Tells when a likelihood is as high far out as at the estimate. Near infinity its rounding makes
 * small false maxima, which only the scale of a log-likelihood can show to be of no account.
 */
final class UnboundedRidge {
  /** A loss of log-likelihood that no test could notice. */
  private static final double NOTHING = 0.01;

  private static final double LARGE = 100;

  private UnboundedRidge() {}

  /** Tries the large parameters further out: all together, and each alone. */
  static void warnOf(MinimizationProblem loss, Minimum best, List<String> names, Run run) {
    double[] x = best.x();
    List<Integer> large =
        IntStream.range(0, x.length).filter(i -> Math.abs(x[i]) > LARGE).boxed().toList();
    Stream.concat(large.stream().map(List::of), Stream.of(large))
        .filter(group -> !group.isEmpty())
        .filter(
            group ->
                change(loss, best, group, 10) < NOTHING
                    && change(loss, best, group, 1000) < NOTHING
                    && change(loss, best, group, 1 / Math.abs(x[group.get(0)])) > NOTHING)
        .findFirst()
        .ifPresent(
            group ->
                run.warn(
                    "The likelihood is about as high with "
                        + group.stream().map(names::get).collect(Collectors.joining(" and "))
                        + " a thousand times as large, so the maximum may lie at infinity. The data fit the limiting model."));
  }

  /** What is lost when these parameters are multiplied by a factor; NaN beyond the bounds. */
  private static double change(
      MinimizationProblem loss, Minimum best, List<Integer> group, double factor) {
    double[] moved = best.x().clone();
    group.forEach(i -> moved[i] *= factor);
    return Arrays.equals(loss.from(moved).start(), moved)
        ? loss.objective().value(moved) - best.value()
        : Double.NaN;
  }
}
