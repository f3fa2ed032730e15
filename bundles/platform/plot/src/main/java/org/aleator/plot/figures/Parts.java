package org.aleator.plot.figures;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.jspecify.annotations.Nullable;

/** What many figures are made of. */
public final class Parts {
  private static final int CURVE = 301;

  private Parts() {}

  /** The fields at a path; none if there are none. */
  static Map<String, @Nullable Object> fields(Fields result, String... path) {
    return at(result, path) instanceof Fields inner ? inner.asMap() : Map.of();
  }

  /** The value at a path; null if the result has no such field. */
  static @Nullable Object at(Fields result, String... path) {
    Object value = result;
    for (String name : path) {
      value = value instanceof Fields fields ? fields.asMap().get(name) : null;
    }
    return value;
  }

  /** The numbers at a path; none if there are none. */
  static double[] numbers(Fields result, String... path) {
    return numbers(at(result, path));
  }

  /** The numbers of a value; none unless it is a number, or a list or fields of them. */
  static double[] numbers(@Nullable Object value) {
    Collection<?> items =
        value instanceof Fields named
            ? named.asMap().values()
            : value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    if (value instanceof double[] array) {
      return array;
    }
    return items.stream().allMatch(item -> item == null || item instanceof Number)
        ? items.stream()
            .mapToDouble(item -> item instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray()
        : new double[0];
  }

  /** The rows of a matrix; none if the value is not one. */
  static List<double[]> rows(@Nullable Object value) {
    return value instanceof List<?> list
            && list.stream().allMatch(row -> row instanceof double[] || row instanceof List<?>)
        ? list.stream().map(Parts::numbers).toList()
        : List.of();
  }

  /** What an option was given as. */
  static String argument(Fields result, String option, String otherwise) {
    return at(result, "provenance", "arguments", option) instanceof List<?> given
            && !given.isEmpty()
            && !String.valueOf(given.get(0)).startsWith("<object")
        ? String.valueOf(given.get(0))
        : otherwise;
  }

  /** 1, 2 and so on. */
  public static double[] counting(int n) {
    return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
  }

  /** Evenly spaced points, the ends among them. */
  public static double[] grid(double from, double to) {
    return IntStream.range(0, CURVE)
        .mapToDouble(i -> Order.between(from, to, i / (CURVE - 1.0)))
        .toArray();
  }

  /** The finite values, in rising order. */
  public static double[] sorted(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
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
    double spread = Order.quantile(x, 0.75) - Order.quantile(x, 0.25);
    double reach = spread > 0 && bins.isEmpty() ? 10 * spread : Double.POSITIVE_INFINITY;
    double least = Math.max(x[0], Order.quantile(x, 0.25) - reach);
    double range = Math.min(x[x.length - 1], Order.quantile(x, 0.75) + reach) - least;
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
  static Layer line(String label, int colour, double[] values) {
    return Layer.of(Mark.LINE, label, colour, counting(values.length), values);
  }

  /** A vertical stroke from each lower value to its upper one. */
  public static Layer strokes(
      String label, int colour, double[] x, double[] lower, double[] upper) {
    return Layer.of(
        Mark.LINE,
        label,
        colour,
        IntStream.range(0, 3 * x.length).mapToDouble(k -> x[k / 3]).toArray(),
        IntStream.range(0, 3 * x.length)
            .mapToDouble(k -> k % 3 == 0 ? lower[k / 3] : k % 3 == 1 ? upper[k / 3] : Double.NaN)
            .toArray());
  }

  /** A matrix as shaded squares, its first row on top. A large one is thinned. */
  static Layer tiles(List<double[]> rows) {
    int stride = 1 + Math.max(rows.size(), rows.get(0).length) / 160;
    int[][] cells =
        IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
            .boxed()
            .flatMap(
                i ->
                    IntStream.iterate(0, j -> j < rows.get(i).length, j -> j + stride)
                        .mapToObj(j -> new int[] {i, j}))
            .toArray(int[][]::new);
    return new Layer(
        Mark.TILES,
        "",
        0,
        Arrays.stream(cells).mapToDouble(cell -> cell[1] + 1).toArray(),
        Arrays.stream(cells).mapToDouble(cell -> rows.size() - cell[0]).toArray(),
        Arrays.stream(cells).mapToDouble(cell -> rows.get(cell[0])[cell[1]]).toArray());
  }

  /** Panels one above the other, or in two columns if they are many. */
  public static Figure stacked(List<Figure.Panel> panels) {
    return new Figure(panels.size() > 3 ? 2 : 1, panels.subList(0, Math.min(panels.size(), 12)));
  }

  /** The same, with a warning if some are left out. */
  public static Figure stacked(List<Figure.Panel> panels, Run run) {
    Figure figure = stacked(panels);
    if (figure.panels().size() < panels.size()) {
      run.warn(
          "Only the first "
              + figure.panels().size()
              + " of "
              + panels.size()
              + " columns are drawn. Pick others with --columns.");
    }
    return figure;
  }

  /**
   * A Gaussian kernel estimate with Silverman's bandwidth, from at most 5,000 evenly spaced order
   * statistics.
   */
  public static Layer smoothed(String label, int colour, double[] values, double[] at) {
    double[] all = sorted(values);
    double[] x =
        IntStream.range(0, Math.min(all.length, 5000))
            .mapToDouble(k -> all[(int) ((k + 0.5) * all.length / Math.min(all.length, 5000))])
            .toArray();
    double sd = Math.sqrt(Moments.of(x, x.length).variance());
    double quartiles =
        x.length == 0 ? 0 : (Order.quantile(x, 0.75) - Order.quantile(x, 0.25)) / 1.34;
    double width = 0.9 * (quartiles > 0 ? Math.min(sd, quartiles) : sd) * Math.pow(x.length, -0.2);
    return Layer.of(
        Mark.LINE,
        label,
        colour,
        at,
        Arrays.stream(at)
            .map(
                t ->
                    Arrays.stream(x)
                            .map(v -> Elementary.exp(-0.5 * (t - v) * (t - v) / (width * width)))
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

  /** A panel whose horizontal axis is a scale. */
  public static Figure.Panel panel(String title, String xLabel, String yLabel, Layer... layers) {
    return new Figure.Panel(title, xLabel, yLabel, List.of(layers), List.of());
  }
}
