package org.aleator.api.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/**
 * The outcome of simulation-based calibration.
 *
 * @param parameters the test of each parameter's ranks, and of those of the log density, {@code
 *     lp__}
 * @param calibrated whether every test passed, at a false-alarm rate of 1% for all together
 * @param replicates the data sets that were fitted
 * @param failed those that could not be, and are left out
 * @param divergent the fits that had a divergence
 * @param ranks for each replicate, how many of its 99 draws lie under the true value of each
 *     parameter
 */
public record Calibration(
    Map<String, Uniformity> parameters,
    boolean calibrated,
    int replicates,
    int failed,
    int divergent,
    @Unlisted Table ranks)
    implements Tabulated, Illustrated {
  private static final int BINS = 10;

  /**
   * How ranks depart from uniform ones. For a right sampler, both statistics are standard normal.
   *
   * @param bias positive if the draws lie above the truth too often
   * @param overconfidence positive if the truth falls in the draws' tails too often
   * @param ess the median effective sample size of a fit
   * @param pValue that of the test of uniformity, for this parameter alone
   */
  public record Uniformity(double bias, double overconfidence, double ess, double pValue) {}

  /** The parts {@code parameters}, which is the main one, and {@code ranks}. */
  @Override
  public Tables tables() {
    return Tables.none()
        .shown("parameters", Table.ofRecords("term", parameters))
        .detail("ranks", () -> ranks)
        .main("parameters");
  }

  /**
   * The histograms of ranks, the least uniform first, in the band that holds about 99% of uniform
   * bars.
   */
  @Override
  public Optional<Figure> figure() {
    double expected = (double) replicates / BINS;
    double reach = 2.58 * Math.sqrt(expected * (1 - 1.0 / BINS));
    double[] edges = IntStream.rangeClosed(0, BINS).mapToDouble(k -> 100.0 * k / BINS).toArray();
    List<Panel> panels = new ArrayList<>();
    parameters.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().pValue()))
        .limit(12)
        .forEach(
            entry -> {
              double[] counts = new double[BINS];
              Arrays.stream(ranks.column(entry.getKey()).numbers())
                  .forEach(rank -> counts[(int) (rank * BINS / 100)]++);
              double lower = Math.max(0, expected - reach);
              panels.add(
                  Panel.of(
                      entry.getKey(),
                      "rank of the true value",
                      "replicates",
                      Layer.of(Mark.BARS, "", 0, edges, counts),
                      new Layer(
                          Mark.BAND,
                          "",
                          -1,
                          new double[] {0, 100},
                          new double[] {lower, lower},
                          new double[] {expected + reach, expected + reach})));
            });
    return Optional.of(Figure.stacked(panels));
  }
}
