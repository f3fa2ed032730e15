package org.aleator.integrate.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Status;
import org.aleator.kernels.Elementary;

/**
 * A density of up to three variables, summed over a product of Gauss rules around its peak.
 *
 * @param logEvidence the logarithm of its integral
 * @param marginals each variable's marginal
 * @param highest the node at which the density is greatest
 */
public record ProductGaussGrid(
    double logEvidence, List<MarginalDensity> marginals, double[] highest) {
  /** The panels along each axis, by the number of variables. */
  private static final int[] PANELS = {0, 2048, 96, 24};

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
    Minimum peak =
        run.nested(
            own -> own.use(Minimizer.class).minimize(MinimizationProblem.of(loss, start), own),
            warning -> {});
    if (peak.verdict().status() == Status.UNDEFINED || !Double.isFinite(peak.value())) {
      return List.of();
    }
    List<SinhAxis> axes = new ArrayList<>();
    List<Interval> reaches = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int own = i;
      DoubleUnaryOperator rise =
          step ->
              loss.value(
                      IntStream.range(0, n)
                          .mapToDouble(j -> peak.x()[j] + (j == own ? step : 0))
                          .toArray())
                  - peak.value();
      double scale =
          DoubleStream.iterate(1e-12 * (1 + Math.abs(peak.x()[i])), s -> s < 1e12, s -> 1.5 * s)
              .filter(s -> !(rise.applyAsDouble(s) < 0.5) && !(rise.applyAsDouble(-s) < 0.5))
              .findFirst()
              .orElse(1);
      axes.add(new SinhAxis(box.lower()[i], box.upper()[i], peak.x()[i], scale));
      // Other variables may carry the mass further than a line through the peak shows.
      DoubleUnaryOperator reach =
          side ->
              side
                  * Math.min(
                      FARTHEST,
                      (n == 1 ? 5 : 2.5)
                          + DoubleStream.iterate(0, t -> t < FARTHEST, t -> t + 0.25)
                              .filter(
                                  t -> rise.applyAsDouble(side * scale * Math.sinh(t)) - 3 * t < 30)
                              .max()
                              .orElse(0));
      reaches.add(new Interval(reach.applyAsDouble(-1), reach.applyAsDouble(1)));
    }
    return Stream.of(PANELS[n], PANELS[n] / 2)
        .map(
            panels ->
                sum(
                    logDensity,
                    IntStream.range(0, n)
                        .mapToObj(i -> new MarginalDensity(axes.get(i), reaches.get(i), panels))
                        .toList(),
                    box,
                    run))
        .toList();
  }

  private static ProductGaussGrid sum(
      MultivariateFunction logDensity,
      List<MarginalDensity> marginals,
      MinimizationProblem box,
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
        top + Math.log(marginals.get(0).total()), marginals, point.apply(highest));
  }
}
