package org.aleator.plot.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.kernels.Order;

/**
 * The level curves of a surface, by marching squares.
 *
 * @param heights the surface at each x and then each y
 */
public record Contours(double[] x, double[] y, double[][] heights) {
  /** The shares of the area under each level, closer together towards a peak or a pit. */
  private static final double[] SHARES = {
    0.005, 0.03, 0.09, 0.18, 0.3, 0.43, 0.57, 0.7, 0.82, 0.91, 0.97, 0.995
  };

  /** Levels that spread over the picture however steep the surface is, rounded to be read. */
  public double[] levels() {
    double[] sorted =
        Arrays.stream(heights)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
      throw new InputException(
          "The formula is "
              + (sorted.length == 0 ? "undefined" : "constant")
              + " in this rectangle, so it has no contours.");
    }
    double[] exact =
        Arrays.stream(SHARES).map(share -> Order.quantile(sorted, share)).distinct().toArray();
    if (exact.length < 3) {
      return new double[] {(sorted[0] + sorted[sorted.length - 1]) / 2};
    }
    return IntStream.range(0, exact.length)
        .mapToDouble(
            k ->
                rounded(
                    exact[k],
                    Math.min(
                        k == 0 ? Double.MAX_VALUE : exact[k] - exact[k - 1],
                        k == exact.length - 1 ? Double.MAX_VALUE : exact[k + 1] - exact[k])))
        .distinct()
        .toArray();
  }

  /** With the fewest digits that move it by less than a quarter of the gap to its neighbour. */
  private static double rounded(double level, double gap) {
    return IntStream.rangeClosed(1, 16)
        .mapToDouble(
            digits -> BigDecimal.valueOf(level).round(new MathContext(digits)).doubleValue())
        .filter(round -> Math.abs(round - level) < gap / 4)
        .findFirst()
        .orElse(level);
  }

  /** The curve at a level, as the pieces that cross each square of the grid. */
  public Layer at(double level) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    for (int i = 0; i + 1 < x.length; i++) {
      for (int j = 0; j + 1 < y.length; j++) {
        List<double[]> cuts = crossings(i, j, level);
        for (int k = 0; k + 1 < cuts.size(); k += 2) {
          across.add(cuts.get(k)[0]).add(cuts.get(k + 1)[0]).add(Double.NaN);
          up.add(cuts.get(k)[1]).add(cuts.get(k + 1)[1]).add(Double.NaN);
        }
      }
    }
    BigDecimal label = BigDecimal.valueOf(level).stripTrailingZeros();
    return new Layer(
        Mark.CONTOUR,
        Math.abs(label.scale()) < 6
            ? label.toPlainString()
            : label.toString().replace("E+", "e").replace('E', 'e'),
        0,
        across.build().toArray(),
        up.build().toArray(),
        new double[] {level});
  }

  /**
   * Where the level cuts a square's sides, in pairs to be joined. At a saddle the centre decides.
   */
  private List<double[]> crossings(int i, int j, double level) {
    int[][] corners = {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}, {i, j}};
    double centre =
        (heights[i][j] + heights[i + 1][j] + heights[i + 1][j + 1] + heights[i][j + 1]) / 4;
    List<double[]> cuts = new ArrayList<>();
    for (int side = 0; side < 4 && Double.isFinite(centre); side++) {
      int[] a = corners[side];
      int[] b = corners[side + 1];
      double from = heights[a[0]][a[1]];
      double to = heights[b[0]][b[1]];
      if ((from < level) != (to < level)) {
        double share = (level - from) / (to - from);
        cuts.add(
            new double[] {
              x[a[0]] + share * (x[b[0]] - x[a[0]]), y[a[1]] + share * (y[b[1]] - y[a[1]])
            });
      }
    }
    if (cuts.size() == 4 && (centre < level) != (heights[i][j] < level)) {
      Collections.rotate(cuts, 1);
    }
    return cuts;
  }
}
