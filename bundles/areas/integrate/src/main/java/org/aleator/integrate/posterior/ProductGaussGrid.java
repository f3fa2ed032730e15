package org.aleator.integrate.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Status;
import org.aleator.kernels.Elementary;

/**
 * A density of up to three variables, summed over a product of Gauss rules around its peak.
 *
 * @param logEvidence the logarithm of its integral
 * @param marginals each variable's marginal
 * @param highest the node at which the density is greatest
 * @param unresolved another mode, if there is one that is too narrow and far away for the nodes
 */
public record ProductGaussGrid(
    double logEvidence,
    List<MarginalDensity> marginals,
    double[] highest,
    Optional<double[]> unresolved) {
  /** The panels along each axis, by the number of variables. */
  private static final int[] PANELS = {0, 2048, 96, 24};

  /** The same, when they must resolve a second peak. */
  private static final int[] MOST_PANELS = {0, 131_072, 256, 24};

  private static final double FARTHEST = 46;

  /**
   * The lattice, and then one half as fine, which gives its error. None if the density has no peak.
   */
  public static List<ProductGaussGrid> of(
      MultivariateFunction logDensity, MinimizationProblem box, Run run) {
    int n = box.start().length;
    if (n >= PANELS.length) {
      throw new InputException(
          "Quadrature takes at most 3 variables, not " + n + ". Use mcmc:sample.");
    }
    List<SinhAxis> plain =
        IntStream.range(0, n)
            .mapToObj(i -> new SinhAxis(box.lower()[i], box.upper()[i], 0, 1))
            .toList();
    MultivariateFunction loss =
        u ->
            -logDensity.value(
                    IntStream.range(0, n).mapToDouble(i -> plain.get(i).fromFree(u[i])).toArray())
                - IntStream.range(0, n).mapToDouble(i -> plain.get(i).logSlope(u[i])).sum();
    double[] start =
        IntStream.range(0, n)
            .mapToDouble(i -> plain.get(i).toFree(box.start()[i]))
            .map(u -> Double.isFinite(u) ? u : 0)
            .toArray();
    Peak first = Peak.from(loss, start, run);
    if (first.summit().verdict().status() == Status.UNDEFINED
        || !Double.isFinite(first.summit().value())) {
      return List.of();
    }
    List<Peak> peaks =
        first.withOthers(plain.stream().mapToDouble(SinhAxis::farthest).toArray(), run);
    Peak main = peaks.get(0);
    List<SinhAxis> axes =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    new SinhAxis(
                        box.lower()[i], box.upper()[i], main.summit().x()[i], main.scales()[i]))
            .toList();
    List<Interval> reaches =
        IntStream.range(0, n).mapToObj(i -> reach(peaks, i, axes.get(i))).toList();
    int panels = PANELS[n];
    Optional<double[]> unresolved = Optional.empty();
    for (Peak other : peaks.subList(1, peaks.size())) {
      double needed =
          IntStream.range(0, n)
              .mapToDouble(i -> panelsFor(other, i, axes.get(i), reaches.get(i)))
              .max()
              .orElse(0);
      panels = (int) Math.max(panels, Math.min(MOST_PANELS[n], 2 * Math.ceil(2 * needed)));
      if (needed > MOST_PANELS[n] && other.logMass() > main.logMass() - 14) {
        unresolved =
            Optional.of(
                IntStream.range(0, n)
                    .mapToDouble(i -> axes.get(i).fromFree(other.summit().x()[i]))
                    .toArray());
      }
    }
    List<ProductGaussGrid> lattices = new ArrayList<>();
    for (int count : new int[] {panels, panels / 2}) {
      List<MarginalDensity> marginals =
          IntStream.range(0, n)
              .mapToObj(i -> new MarginalDensity(axes.get(i), reaches.get(i), count))
              .toList();
      lattices.add(sum(logDensity, marginals, box, unresolved, run));
    }
    return lattices;
  }

  /** The stretch of an axis's coordinate that holds the mass of every peak. */
  private static Interval reach(List<Peak> peaks, int i, SinhAxis axis) {
    // Other variables may carry the mass further than a line through the peak shows.
    double margin = peaks.get(0).scales().length == 1 ? 5 : 2.5;
    DoubleUnaryOperator end =
        side -> {
          double own =
              DoubleStream.iterate(0, t -> t < FARTHEST, t -> t + 0.25)
                  .filter(
                      t -> peaks.get(0).rise(i, side * axis.scale() * Math.sinh(t)) - 3 * t < 30)
                  .max()
                  .orElse(0);
          double others =
              peaks.stream()
                  .skip(1)
                  .mapToDouble(
                      peak ->
                          side * axis.place(peak.summit().x()[i] + side * 10 * peak.scales()[i]))
                  .reduce(0, Math::max);
          return side * Math.min(FARTHEST, margin + Math.max(own, others));
        };
    return new Interval(end.applyAsDouble(-1), end.applyAsDouble(1));
  }

  /** The fewest panels with which a peak cannot fall between the nodes. */
  private static double panelsFor(Peak peak, int i, SinhAxis axis, Interval reach) {
    double stretch = axis.scale() * Math.cosh(axis.place(peak.summit().x()[i]));
    return (reach.upper() - reach.lower()) * stretch / (MarginalDensity.NODES * peak.scales()[i]);
  }

  private static ProductGaussGrid sum(
      MultivariateFunction logDensity,
      List<MarginalDensity> marginals,
      MinimizationProblem box,
      Optional<double[]> unresolved,
      Run run) {
    int n = marginals.size();
    int side = marginals.get(0).x.length;
    int[] strides = IntStream.range(0, n).map(i -> (int) Math.pow(side, n - 1 - i)).toArray();
    IntFunction<double[]> point =
        k ->
            IntStream.range(0, n)
                .mapToDouble(i -> marginals.get(i).x[k / strides[i] % side])
                .toArray();
    double[] logs = new double[side * strides[0]];
    run.parallel(
        side,
        slice -> {
          for (int k = slice * strides[0]; k < (slice + 1) * strides[0]; k++) {
            if ((k & 255) == 0) {
              run.checkpoint();
            }
            double[] x = point.apply(k);
            boolean inside =
                IntStream.range(0, n).allMatch(i -> x[i] > box.lower()[i] && x[i] < box.upper()[i]);
            double value = inside ? logDensity.value(x) : Double.NaN;
            logs[k] = Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
          }
        });
    int highest =
        IntStream.range(0, logs.length)
            .reduce((k, other) -> logs[other] > logs[k] ? other : k)
            .orElse(0);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < logs.length; k++) {
        logs[k] += marginals.get(i).logWeights[k / strides[i] % side];
      }
    }
    double top = Arrays.stream(logs).max().orElse(0);
    for (int k = 0; k < logs.length; k++) {
      double mass = Elementary.exp(logs[k] - top);
      for (int i = 0; i < n; i++) {
        marginals.get(i).mass[k / strides[i] % side] += mass;
      }
    }
    return new ProductGaussGrid(
        top + Math.log(marginals.get(0).total()), marginals, point.apply(highest), unresolved);
  }
}
