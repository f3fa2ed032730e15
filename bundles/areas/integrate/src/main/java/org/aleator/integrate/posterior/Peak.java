package org.aleator.integrate.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.DifferenceSteps;

/**
 * A mode of a density whose variables are free.
 *
 * @param loss minus the log density
 * @param summit where the loss is least
 * @param scales how far along each axis it takes to rise by a half on both sides. Unlike a
 *     curvature, this exists at a kink, on a plateau and beside an edge.
 */
record Peak(MultivariateFunction loss, Minimum summit, double[] scales) {
  private static final int MOST_CLIMBS = 12;

  /** A peak whose log mass is so far under another's adds nothing, even to a variance. */
  private static final double FAINT = 30;

  /** The peak that a minimiser reaches from a point. */
  static Peak from(MultivariateFunction loss, double[] start, Run run) {
    Minimum summit =
        run.nested(
            own -> own.use(Minimizer.class).minimize(MinimizationProblem.of(loss, start), own),
            warning -> {});
    Peak peak = new Peak(loss, summit, new double[start.length]);
    Arrays.setAll(
        peak.scales,
        i ->
            DoubleStream.iterate(1e-12 * (1 + Math.abs(summit.x()[i])), s -> s < 1e12, s -> 1.5 * s)
                .filter(s -> !(peak.rise(i, s) < 0.5) && !(peak.rise(i, -s) < 0.5))
                .findFirst()
                .orElse(1));
    return peak;
  }

  double rise(int axis, double step) {
    return loss.value(DifferenceSteps.moved(summit.x(), axis, step)) - summit.value();
  }

  /** Roughly, and up to a constant. */
  double logMass() {
    return Arrays.stream(scales).map(Math::log).sum() - summit.value();
  }

  /**
   * This peak and the others that matter, the heaviest first. They are climbed from the dips in the
   * loss along the axes and diagonals, where their slopes show from far beyond their mass.
   *
   * @param farthest how far to look along each axis
   */
  List<Peak> withOthers(double[] farthest, Run run) {
    List<Peak> peaks = new ArrayList<>(List.of(this));
    List<double[]> dips = dips(farthest, run);
    double[] depths = dips.stream().mapToDouble(loss::value).toArray();
    Arrays.stream(Order.of(depths))
        .limit(MOST_CLIMBS)
        .mapToObj(k -> from(loss, dips.get(k), run))
        .filter(other -> other.summit.verdict().isOk() && other.logMass() > logMass() - FAINT)
        .forEach(
            other -> {
              if (peaks.stream().noneMatch(other::isBeside)) {
                peaks.add(other);
              }
            });
    // Between peaks of like mass, the first found stays first.
    peaks.sort(Comparator.comparingDouble(peak -> -Math.max(peak.logMass(), logMass() + 1)));
    double heaviest = peaks.get(0).logMass();
    peaks.removeIf(peak -> peak.logMass() < heaviest - FAINT);
    return peaks;
  }

  private boolean isBeside(Peak other) {
    return IntStream.range(0, scales.length)
        .allMatch(i -> Math.abs(summit.x()[i] - other.summit.x()[i]) < scales[i]);
  }

  private List<double[]> dips(double[] farthest, Run run) {
    int n = scales.length;
    double step = n == 1 ? 1.0 / 128 : 1.0 / 16;
    List<double[]> dips = new ArrayList<>();
    for (int ray = 0; ray < Math.pow(3, n); ray++) {
      double[] direction = new double[n];
      double reach = 1e8;
      for (int i = 0, rest = ray; i < n; i++, rest /= 3) {
        direction[i] = (rest % 3 - 1) * scales[i];
        reach = Math.min(reach, farthest[i] / Math.abs(direction[i]));
      }
      double before = summit.value();
      double here = before;
      for (int k = 1; Math.sinh(k * step) < reach && Vectors.norm(direction) > 0; k++) {
        run.checkpoint();
        double next = loss.value(Vectors.plus(summit.x(), Math.sinh(k * step), direction));
        next = Double.isFinite(next) ? next : Double.POSITIVE_INFINITY;
        if (here < before - 1e-9 * Math.abs(here) && here <= next) {
          dips.add(Vectors.plus(summit.x(), Math.sinh((k - 1) * step), direction));
        }
        before = here;
        here = next;
      }
    }
    return dips;
  }
}
