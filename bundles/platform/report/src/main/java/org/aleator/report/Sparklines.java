package org.aleator.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Digits;
import org.aleator.kernels.Order;

/**
 * A result's bulk in one line of block characters: a histogram of values that are sorted or drawn,
 * else a sparkline.
 */
final class Sparklines {
  private static final String BLOCKS = "\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";
  private static final int WIDTH = 48;

  private Sparklines() {}

  /**
   * A line for each panel of a figure that the result carries; on a terminal, also one for its
   * first long list.
   */
  static List<String> of(Fields result, boolean terminal) {
    if (result.asMap().containsKey("figure")) {
      return result.figure().stream()
          .flatMap(figure -> figure.panels().stream())
          .filter(panel -> !panel.title().isEmpty() && panel.categories().isEmpty())
          .flatMap(
              panel ->
                  panel.layers().stream()
                      .dropWhile(layer -> layer.mark() == Mark.BAND)
                      .limit(1)
                      .filter(
                          layer -> Arrays.stream(layer.y()).filter(Double::isFinite).count() > 2)
                      .map(layer -> line(inOrder(layer.y(), layer.x())) + "  " + panel.title()))
          .toList();
    }
    for (String name : terminal ? result.details() : Set.<String>of()) {
      if (result.get(name) instanceof double[] values && values.length >= WIDTH) {
        return List.of(
            name.equals("values") || name.equals("draws")
                ? histogram(values)
                : line(values) + "  " + name);
      }
    }
    return List.of();
  }

  private static double[] inOrder(double[] y, double[] x) {
    return x.length == y.length ? Arrays.stream(Order.of(x)).mapToDouble(i -> y[i]).toArray() : y;
  }

  private static String histogram(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double[] counts = new double[WIDTH / 2];
    Arrays.stream(values)
        .filter(Double::isFinite)
        .forEach(
            x ->
                counts[
                    Math.min(
                        counts.length - 1,
                        (int)
                            (counts.length
                                * (x - range.getMin())
                                / (range.getMax() - range.getMin())))]++);
    return Digits.of(range.getMin(), 4) + " " + line(counts) + " " + Digits.of(range.getMax(), 4);
  }

  private static String line(double[] given) {
    double[] y = Arrays.stream(given).filter(Double::isFinite).toArray();
    int cells = Math.min(WIDTH, y.length);
    double[] means =
        IntStream.range(0, cells)
            .mapToDouble(
                k ->
                    Arrays.stream(
                            y,
                            (int) ((long) k * y.length / cells),
                            (int) ((k + 1L) * y.length / cells))
                        .average()
                        .orElse(0))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(means).summaryStatistics();
    return Arrays.stream(means)
        .mapToObj(
            mean ->
                String.valueOf(
                    BLOCKS.charAt(
                        (int)
                            Math.round(
                                7 * (mean - range.getMin()) / (range.getMax() - range.getMin())))))
        .collect(Collectors.joining());
  }
}
