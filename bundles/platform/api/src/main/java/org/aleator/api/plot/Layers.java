package org.aleator.api.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;

/** The layers that many figures are made of. */
public final class Layers {
  private static final int CURVE = 301;

  private Layers() {}

  /** 1, 2 and so on. */
  public static double[] counting(int n) {
    return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
  }

  /** Evenly spaced points, the ends among them. */
  public static double[] grid(double from, double to) {
    return IntStream.range(0, CURVE)
        .mapToDouble(i -> between(from, to, i / (CURVE - 1.0)))
        .toArray();
  }

  /** The values that an axis can show, in rising order. Greater ones would overflow its range. */
  private static double[] sorted(double[] values) {
    return Arrays.stream(values).filter(value -> Math.abs(value) < 1e300).sorted().toArray();
  }

  /**
   * A histogram on the scale of a density. Without a count of bins, their width is Freedman and
   * Diaconis's; whole numbers get whole bins; and far outliers are left off, so that they do not
   * squeeze the rest into one bar.
   */
  public static Layer histogram(String label, double[] values, Optional<Integer> bins) {
    double[] x = sorted(values);
    if (x.length == 0) {
      return Layer.of(Mark.BARS, label, 0, new double[1]);
    }
    double spread = quantile(x, 0.75) - quantile(x, 0.25);
    double reach = spread > 0 && bins.isEmpty() ? 10 * spread : Double.POSITIVE_INFINITY;
    double least = Math.max(x[0], quantile(x, 0.25) - reach);
    double range = Math.min(x[x.length - 1], quantile(x, 0.75) + reach) - least;
    boolean whole = bins.isEmpty() && Arrays.stream(x).allMatch(value -> value == Math.rint(value));
    int wanted =
        bins.orElse(
            (int)
                Math.max(
                    5,
                    Math.min(
                        60,
                        spread > 0
                            ? Math.ceil(range * StrictMath.cbrt(x.length) / (2 * spread))
                            : 20)));
    double width =
        whole
            ? Math.ceil((range + 1) / Math.max(wanted, Math.min(range + 1, 30)))
            : range > 0 ? range / wanted : 1;
    double first = least - (whole || range == 0 ? 0.5 : 0);
    double[] heights =
        new double[whole ? (int) Math.ceil((range + 1) / width) : range > 0 ? wanted : 1];
    Arrays.stream(x)
        .filter(value -> value >= least && value - least <= range)
        .forEach(
            value ->
                heights[Math.min(heights.length - 1, (int) ((value - first) / width))] +=
                    1 / (x.length * width));
    return Layer.of(
        Mark.BARS,
        label,
        0,
        IntStream.rangeClosed(0, heights.length).mapToDouble(k -> first + k * width).toArray(),
        heights);
  }

  /** Values against their positions, from 1. */
  public static Layer line(String label, int color, double[] values) {
    return Layer.of(Mark.LINE, label, color, counting(values.length), values);
  }

  /** A vertical stroke from each lower value to its upper one. */
  public static Layer strokes(String label, int color, double[] x, double[] lower, double[] upper) {
    return Layer.of(
        Mark.LINE,
        label,
        color,
        IntStream.range(0, 3 * x.length).mapToDouble(k -> x[k / 3]).toArray(),
        IntStream.range(0, 3 * x.length)
            .mapToDouble(k -> k % 3 == 0 ? lower[k / 3] : k % 3 == 1 ? upper[k / 3] : Double.NaN)
            .toArray());
  }

  /** A matrix as shaded squares, its first row on top. A large one is thinned. */
  public static Layer tiles(Matrix matrix) {
    int stride = 1 + Math.max(matrix.rows(), matrix.columns()) / 160;
    int across = (matrix.columns() + stride - 1) / stride;
    int count = across * ((matrix.rows() + stride - 1) / stride);
    Layer tiles =
        new Layer(Mark.TILES, "", 0, new double[count], new double[count], new double[count]);
    for (int k = 0; k < count; k++) {
      int row = k / across * stride;
      int column = k % across * stride;
      tiles.x()[k] = column + 1;
      tiles.y()[k] = matrix.rows() - row;
      tiles.z()[k] = matrix.get(row, column);
    }
    return tiles;
  }

  /**
   * A Gaussian kernel estimate with Silverman's bandwidth, from at most 5,000 evenly spaced order
   * statistics.
   */
  public static Layer smoothed(String label, int color, double[] values, double[] at) {
    double[] all = sorted(values);
    double[] x =
        IntStream.range(0, Math.min(all.length, 5000))
            .mapToDouble(k -> all[(int) ((k + 0.5) * all.length / Math.min(all.length, 5000))])
            .toArray();
    double mean = Arrays.stream(x).average().orElse(0);
    double sd =
        Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / (x.length - 1));
    double quartiles = x.length == 0 ? 0 : (quantile(x, 0.75) - quantile(x, 0.25)) / 1.34;
    double width = 0.9 * (quartiles > 0 ? Math.min(sd, quartiles) : sd) * Math.pow(x.length, -0.2);
    return Layer.of(
        Mark.LINE,
        label,
        color,
        at,
        Arrays.stream(at)
            .map(
                t ->
                    Arrays.stream(x)
                            .map(v -> StrictMath.exp(-0.5 * (t - v) * (t - v) / (width * width)))
                            .sum()
                        / (x.length * width * Math.sqrt(2 * Math.PI)))
            .toArray());
  }

  /** Points in a colour for each group. */
  public static List<Layer> groups(double[] x, double[] y, List<String> groups) {
    List<String> names = groups.stream().distinct().sorted().toList();
    if (names.size() > 50) {
      throw new InputException(
          "There are " + names.size() + " groups, too many to tell apart by colour.");
    }
    return names.stream()
        .map(
            name -> {
              int[] rows =
                  IntStream.range(0, x.length)
                      .filter(row -> groups.get(row).equals(name))
                      .toArray();
              return Layer.of(
                  Mark.POINTS,
                  name,
                  names.indexOf(name),
                  Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
                  Arrays.stream(rows).mapToDouble(row -> y[row]).toArray());
            })
        .toList();
  }

  private static double quantile(double[] sorted, double p) {
    double at = p * (sorted.length - 1);
    int below = (int) at;
    return between(sorted[below], sorted[Math.min(below + 1, sorted.length - 1)], at - below);
  }

  private static double between(double from, double to, double share) {
    return from == to ? from : (1 - share) * from + share * to;
  }
}
