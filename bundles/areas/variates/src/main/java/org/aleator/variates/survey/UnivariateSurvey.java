package org.aleator.variates.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Target;
import org.aleator.kernels.Digits;
import org.aleator.numerical.special.LogArithmetic;

/**
 * A density of one number, explored on a grid. The grid is geometric about 0, the ends and the
 * mode, so it has every scale; a spike that is narrower than the grid and far from those can still
 * be missed.
 */
public final class UnivariateSurvey implements DensitySurvey {
  /** This far under the mass, on the log scale, a density is about to underflow, and is ignored. */
  private static final double INVISIBLE = 600;

  private static final double FAR = 1e55;
  private static final int REFINED_PEAKS = 8;

  private final Target.Density density;
  private final double lower;
  private final double upper;
  private final double[] x;
  private final double[] h;
  private final double mode;
  private final double level;

  /** Explores it, and refuses one of no mass or of infinite mass. */
  public UnivariateSurvey(Target.Density density, Run run) {
    if (density.lower().length != 1) {
      throw new InputException(
          "This method needs a density of one variable. For more, use rejection, ratio-of-uniforms or sir.");
    }
    run.checkpoint();
    this.density = density;
    lower = density.discrete() ? Math.ceil(density.lower()[0]) : density.lower()[0];
    upper = density.discrete() ? Math.floor(density.upper()[0]) : density.upper()[0];
    DoubleStream even =
        IntStream.rangeClosed(-2048, 2048)
            .mapToDouble(
                k ->
                    Double.isFinite(upper - lower)
                        ? lower + (upper - lower) * (k + 2048) / 4096
                        : k / 4.0);
    double[] first =
        grid(
            DoubleStream.concat(
                even,
                DoubleStream.of(0, lower, upper).distinct().flatMap(UnivariateSurvey::around)));
    double[] heights = Arrays.stream(first).map(this::log).toArray();
    if (Arrays.stream(heights).filter(value -> value == Double.POSITIVE_INFINITY).count() > 3) {
      throw new InputException(
          "The density overflows: it has infinite mass, or else should be given as --logdensity.");
    }
    int top =
        IntStream.range(0, first.length)
            .filter(i -> Double.isFinite(heights[i]))
            .reduce((i, j) -> heights[j] > heights[i] ? j : i)
            .orElseThrow(DensitySurvey::nowhere);
    mode = refine(this::log, first, top);
    x = grid(DoubleStream.concat(Arrays.stream(first), around(mode)));
    h =
        Arrays.stream(x)
            .map(this::log)
            .map(value -> Double.isFinite(value) ? value : LogArithmetic.ZERO)
            .toArray();
    level =
        IntStream.range(0, x.length)
            .mapToDouble(i -> h[i] + Math.log(width(i)))
            .max()
            .orElseThrow();
    checkMass();
  }

  private static DoubleStream around(double anchor) {
    DoubleStream powers =
        Stream.of(
                IntStream.range(-1000, -30).asDoubleStream(),
                IntStream.range(-30 * 24, 30 * 24).mapToDouble(k -> k / 24.0),
                IntStream.rangeClosed(60, 400).mapToDouble(k -> k / 2.0))
            .flatMapToDouble(part -> part);
    return DoubleStream.concat(
        DoubleStream.of(anchor),
        powers.map(e -> Math.pow(2, e)).flatMap(d -> DoubleStream.of(anchor - d, anchor + d)));
  }

  private double[] grid(DoubleStream points) {
    double[] all =
        points
            .map(this::snap)
            .filter(p -> Double.isFinite(p) && p >= lower && p <= upper)
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] > all[i - 1])
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private double snap(double point) {
    return density.discrete() ? Math.rint(point) + 0.0 : point;
  }

  private double width(int i) {
    return Math.max(
        density.discrete() ? 1 : 0, x[Math.min(i + 1, x.length - 1)] - x[Math.max(i - 1, 0)]);
  }

  /**
   * Where the grid gives out, at an infinite end or beside a pole, each factor of e in distance
   * must hold almost none of the mass.
   */
  private void checkMass() {
    for (int i = 0; i < x.length; i++) {
      boolean end =
          (i == 0 && Double.isInfinite(lower)) || (i == x.length - 1 && Double.isInfinite(upper));
      boolean unresolved = !density.discrete() && width(i) < Math.max(0x1p-998, 8 * Math.ulp(x[i]));
      if ((end || unresolved) && h[i] + Math.log(width(i)) > level - 9) {
        throw new InputException(
            "The density has infinite mass, or too much for doubles to resolve, "
                + (end
                    ? "as x goes to " + Math.copySign(Double.POSITIVE_INFINITY, x[i])
                    : "near " + Digits.brief(x[i]))
                + ". Check the formula, or give --lower and --upper.");
      }
    }
  }

  /** The best point between a grid point's neighbours, by shrinking steps each way. */
  private double refine(DoubleUnaryOperator g, double[] points, int i) {
    double best = points[i];
    double value = g.applyAsDouble(best);
    double step =
        Math.max(
            points[Math.min(i + 1, points.length - 1)] - best, best - points[Math.max(i - 1, 0)]);
    for (int round = 0; round < 100; round++, step *= 0.6) {
      for (double trial : new double[] {snap(best - step), snap(best + step)}) {
        double there =
            trial >= points[0] && trial <= points[points.length - 1]
                ? g.applyAsDouble(trial)
                : LogArithmetic.ZERO;
        if (there > value && Double.isFinite(there)) {
          best = trial;
          value = there;
        }
      }
    }
    return best;
  }

  /** The log density. */
  public double log(double point) {
    return log(new double[] {point});
  }

  @Override
  public double log(double[] point) {
    return DensitySurvey.log(density, point);
  }

  @Override
  public double[] mode() {
    return new double[] {mode};
  }

  @Override
  public double peak() {
    return log(mode);
  }

  /** Roughly the log of the mass. */
  public double level() {
    return level;
  }

  @Override
  public double[] scale() {
    double peak = peak();
    return new double[] {
      Math.max(
          density.discrete() ? 1 : Double.MIN_NORMAL,
          IntStream.range(0, x.length)
              .filter(i -> h[i] >= peak - 0.5)
              .mapToDouble(i -> Math.abs(x[i] - mode))
              .max()
              .orElse(0))
    };
  }

  /** The grid's points from the last before the density is visible to the first after. */
  public double[] points() {
    return where(i -> h[i] > level - INVISIBLE);
  }

  /** An interval outside which the mass is under about 1e-16. */
  public Interval bulk() {
    double[] points = where(i -> h[i] + Math.log(width(i)) > level - 38);
    return new Interval(points[0], points[points.length - 1]);
  }

  private double[] where(IntPredicate wanted) {
    int[] kept = IntStream.range(0, x.length).filter(wanted).toArray();
    return Arrays.copyOfRange(
        x, Math.max(0, kept[0] - 1), Math.min(x.length, kept[kept.length - 1] + 2));
  }

  @Override
  public double supremum(ToDoubleFunction<double[]> function) {
    DoubleUnaryOperator g =
        point ->
            log(point) > level - INVISIBLE
                ? function.applyAsDouble(new double[] {point})
                : LogArithmetic.ZERO;
    int[] seen = IntStream.range(0, x.length).filter(i -> h[i] > level - INVISIBLE).toArray();
    double[] values =
        Arrays.stream(seen).mapToDouble(i -> function.applyAsDouble(new double[] {x[i]})).toArray();
    int last = seen.length - 1;
    double top = Arrays.stream(values).max().orElseThrow();
    for (int end : new int[] {0, last}) {
      boolean givesOut = h[seen[end]] < level - INVISIBLE / 4 || Math.abs(x[seen[end]]) > FAR;
      if (givesOut && last > 8 && values[end] == top && top > values[Math.abs(end - 8)] + 0.01) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double best =
        IntStream.rangeClosed(0, last)
            .filter(
                k ->
                    values[k] >= values[Math.max(0, k - 1)]
                        && values[k] >= values[Math.min(last, k + 1)])
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -values[k]))
            .filter(new Apart(seen))
            .limit(REFINED_PEAKS)
            .map(k -> refine(g, x, seen[k]))
            .max(Comparator.comparingDouble(g::applyAsDouble))
            .orElse(mode);
    double value = Math.max(top, g.applyAsDouble(best));
    double aside = Math.max(0x1p-900, 1000 * Math.ulp(best));
    double beside = Math.max(g.applyAsDouble(best - aside), g.applyAsDouble(best + aside));
    return !density.discrete() && value > beside + 0.01 ? Double.POSITIVE_INFINITY : value;
  }

  /** Passes over a peak that is only rounding noise beside the last one kept. */
  private final class Apart implements Predicate<Integer> {
    private final int[] seen;
    private final List<Double> kept = new ArrayList<>();
    private final double near = 1e-4 * scale()[0];

    Apart(int[] seen) {
      this.seen = seen;
    }

    @Override
    public boolean test(Integer k) {
      double point = x[seen[k]];
      return kept.stream().noneMatch(other -> Math.abs(other - point) < near) && kept.add(point);
    }
  }
}
