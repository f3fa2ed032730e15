package org.aleator.plot.figures;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.model.Formula;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Layers;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/** The panels that check a sample: its histogram, its quantiles and its autocorrelations. */
public final class Diagnostics {
  private Diagnostics() {}

  /** A histogram under a law's density, or else a formula's, or else a kernel estimate. */
  public static Figure.Panel histogram(
      String name,
      double[] values,
      Optional<Integer> bins,
      Optional<Distribution> law,
      Optional<Formula> density) {
    Layer bars = Layers.histogram("data", values, bins);
    double[] x = Layers.grid(bars.x()[0], bars.x()[bars.x().length - 1]);
    Layer curve =
        law.map(given -> density(given, x))
            .or(
                () ->
                    density.map(
                        f ->
                            Layer.of(
                                Mark.LINE,
                                f.text(),
                                1,
                                x,
                                Arrays.stream(x).map(f.univariate()::value).toArray())))
            .orElseGet(() -> Layers.smoothed("kernel estimate", 1, values, x));
    return Figure.Panel.of(name, name, "density", bars, curve);
  }

  private static Layer density(Distribution law, double[] x) {
    double[] at = law.isDiscrete() ? Arrays.stream(x).map(Math::rint).distinct().toArray() : x;
    return Layer.of(
        law.isDiscrete() ? Mark.POINTS : Mark.LINE,
        "law",
        1,
        at,
        Arrays.stream(at).map(t -> Math.exp(law.logDensity(t))).toArray());
  }

  /** Sorted values against a law's quantiles, with the line through the quartiles. */
  public static Figure.Panel quantiles(String name, double[] values, Distribution law) {
    double[] y = Arrays.stream(values).sorted().toArray();
    double[] x =
        IntStream.range(0, y.length).mapToDouble(i -> law.quantile((i + 0.5) / y.length)).toArray();
    double slope =
        (Order.quantile(y, 0.75) - Order.quantile(y, 0.25))
            / (law.quantile(0.75) - law.quantile(0.25));
    double[] ends = {x[0], x[x.length - 1]};
    return Figure.Panel.of(
        name,
        "quantile of the law",
        name,
        Layer.of(Mark.POINTS, "", 0, x, y),
        Layer.of(
            Mark.LINE,
            "through the quartiles",
            1,
            ends,
            Arrays.stream(ends)
                .map(end -> Order.quantile(y, 0.25) + slope * (end - law.quantile(0.25)))
                .toArray()));
  }

  /** Autocorrelations from lag 0, with divisor n at every lag, as R's acf has them. */
  public static double[] autocorrelations(double[] values, int maxLag) {
    int n = values.length;
    Moments moments = Moments.of(values, n);
    double[] centred = Arrays.stream(values).map(x -> x - moments.mean()).toArray();
    double squares = Vectors.dot(centred, 0, centred, 0, n);
    return IntStream.rangeClosed(0, Math.min(maxLag, n - 1))
        .mapToDouble(lag -> Vectors.dot(centred, 0, centred, lag, n - lag) / squares)
        .toArray();
  }

  /** The autocorrelations of a series of n values, from lag 1, in the band of independent noise. */
  public static Figure.Panel correlogram(String name, double[] autocorrelations, int n) {
    double[] r = Arrays.copyOfRange(autocorrelations, 1, autocorrelations.length);
    double[] lags = Layers.counting(r.length);
    double noise = 1.96 / Math.sqrt(n);
    return Figure.Panel.of(
        name,
        "lag",
        "autocorrelation",
        new Layer(
            Mark.BAND,
            "95% for independent values",
            -1,
            new double[] {0, lags.length + 1},
            new double[] {-noise, -noise},
            new double[] {noise, noise}),
        Layer.of(Mark.POINTS, "", 0, lags, r),
        Layers.strokes("", 0, lags, new double[r.length], r));
  }
}
