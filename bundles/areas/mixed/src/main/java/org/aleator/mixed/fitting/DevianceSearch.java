package org.aleator.mixed.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.numerical.Information;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;

/**
 * The minimum of minus twice a log-likelihood, whose first parameters are those of the variances.
 *
 * @param free the parameters that are not on their boundary
 * @param singular whether a diagonal entry of a Lambda is 0
 */
record DevianceSearch(
    double[] x, double deviance, int[] free, boolean singular, int iterations, Verdict verdict) {
  /**
   * Differences of the deviance that are no more than its rounding, or than is of any consequence.
   */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * With so few parameters, Newton's method takes fewer values than one that learns the curvature.
   */
  private static final int FEW = 7;

  /**
   * A start for the variances' parameters where nothing is known: each effect about half the size
   * of the errors.
   */
  static double[] start(RandomSystem system) {
    return system.diagonal().stream().mapToDouble(diagonal -> diagonal ? 0.6 : 0).toArray();
  }

  static DevianceSearch of(
      DifferencedDeviance deviance, double[] start, RandomSystem system, Run run) {
    Minimum found = minimize(deviance, start, system.diagonal(), run);
    double[] x = found.x().clone();
    double least = found.value();
    List<Boolean> diagonal = system.diagonal();
    for (int j = 0; j < diagonal.size(); j++) {
      double value = x[j];
      x[j] = 0;
      double atZero = Math.abs(value) < 0.05 ? deviance.value(x) : Double.POSITIVE_INFINITY;
      if (diagonal.get(j) && atZero <= found.value() + NEGLIGIBLE + 1e-13 * Math.abs(least)) {
        least = atZero;
      } else {
        x[j] = value;
      }
    }
    int[] free =
        IntStream.range(0, x.length)
            .filter(j -> j >= diagonal.size() || !diagonal.get(j) || x[j] != 0)
            .toArray();
    boolean singular = free.length < x.length;
    Verdict verdict =
        found.verdict().isOk()
            ? Verdict.OK
            : new Verdict(
                found.verdict().status(),
                "The likelihood has no clear maximum, so these data may not determine the variances. "
                    + found.verdict().reason());
    if (verdict.isOk() && singular) {
      run.warn(
          "The fit is singular: a variance is estimated as 0, or a correlation as complete, which is the boundary of what is possible. The data may not support so many random terms.");
    } else if (verdict.isOk() && found.point() == Minimum.Sort.FLAT) {
      verdict =
          Verdict.undefined(
              "The likelihood is flat in some direction, so these data do not determine the variances. Two groupings may be the same, or a fixed term may repeat one.");
    }
    return new DevianceSearch(x, least, free, singular, found.progress().iterations(), verdict);
  }

  /**
   * The slope is zero wherever a variance is, so a search that lands there stays, though the
   * deviance may fall on both sides. It is then begun again from just inside.
   */
  private static Minimum minimize(
      MultivariateFunction deviance, double[] start, List<Boolean> diagonal, Run run) {
    Arguments accuracy = Arguments.of("tolerance", 1e-5);
    BiFunction<Minimizer, double[], Minimum> search =
        (method, from) ->
            run.nested(
                inner -> method.minimize(MinimizationProblem.of(deviance, from), inner),
                warning -> {});
    Minimum found =
        search.apply(
            start.length <= FEW ? run.use(Minimizer.class, "newton", accuracy) : usual(run), start);
    for (int attempt = 1; attempt <= 3 && !found.verdict().isOk(); attempt++) {
      double[] inside = found.x().clone();
      for (int j = 0; j < diagonal.size(); j++) {
        inside[j] = diagonal.get(j) && Math.abs(inside[j]) < 1e-3 ? 0.07 / attempt : inside[j];
      }
      Minimum next = search.apply(usual(run), inside);
      found = next.value() <= found.value() + NEGLIGIBLE ? next : found;
    }
    return found;
  }

  DevianceSearch with(Verdict other) {
    return new DevianceSearch(x, deviance, free, singular, iterations, other);
  }

  private static Minimizer usual(Run run) {
    return run.use(Minimizer.class, Arguments.of("tolerance", 1e-7));
  }

  /**
   * The information of those of the free parameters that come from a position on, with the others
   * held.
   */
  Optional<Information> information(MultivariateFunction f, int from, Run run) {
    int[] moving = Arrays.stream(free).filter(j -> j >= from).toArray();
    return moving.length == 0
        ? Optional.empty()
        : run.use(NumericalLayer.class)
            .information(
                part -> {
                  double[] all = x.clone();
                  IntStream.range(0, moving.length).forEach(k -> all[moving[k]] = part[k]);
                  return f.value(all) / 2;
                },
                Arrays.stream(moving).mapToDouble(j -> x[j]).toArray());
  }
}
