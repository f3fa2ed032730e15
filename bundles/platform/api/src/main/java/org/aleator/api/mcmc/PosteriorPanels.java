package org.aleator.api.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.plot.Panels;

/** The figures of draws. */
final class PosteriorPanels {
  private static final int MOST_DRAWN = 6;
  private static final int MOST_CHAINS = 16;
  private static final int BINS = 20;
  private static final int COLUMNS = 3;

  private PosteriorPanels() {}

  static Optional<Figure> of(Posterior posterior) {
    Draws draws = posterior.draws();
    List<String> names =
        posterior.parameters().keySet().stream()
            .filter(draws.names()::contains)
            .limit(MOST_DRAWN)
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (String name : names) {
      List<double[]> chains =
          Arrays.stream(draws.chains(name)).filter(chain -> chain.length > 0).toList();
      panels.addAll(Panels.chains(name, chains, panels.isEmpty()));
      panels.add(ranks(name, chains, draws.pooled(name)));
    }
    posterior.divergenceClusters().stream()
        .flatMap(List::stream)
        .findFirst()
        .ifPresent(
            cluster ->
                names.stream()
                    .filter(name -> !name.equals(cluster.term()))
                    .limit(COLUMNS)
                    .forEach(name -> panels.add(pair(draws, name, cluster.term()))));
    return panels.isEmpty() ? Optional.empty() : Optional.of(new Figure(COLUMNS, panels));
  }

  static Optional<Figure> histograms(Set<String> names, Draws draws) {
    List<Panel> panels =
        names.stream()
            .limit(MOST_DRAWN)
            .map(
                name ->
                    Panel.of(
                        name,
                        name,
                        "density",
                        Layers.histogram("", draws.pooled(name), Optional.empty())))
            .toList();
    return panels.isEmpty() ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }

  /**
   * Each chain's share of the draws at each rank, which is level if the chains agree. Tied draws
   * share their ranks.
   */
  private static Panel ranks(String name, List<double[]> chains, double[] pooled) {
    Arrays.sort(pooled);
    List<Layer> layers = new ArrayList<>();
    for (double[] chain : chains.subList(0, Math.min(chains.size(), MOST_CHAINS))) {
      double[] density = new double[BINS];
      for (double value : chain) {
        double from = (double) BINS * count(pooled, value, false) / pooled.length;
        double to = (double) BINS * count(pooled, value, true) / pooled.length;
        for (int bin = (int) from; bin < to; bin++) {
          density[bin] +=
              (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) * BINS / chain.length;
        }
      }
      layers.add(
          Layer.of(
              Mark.LINE,
              "",
              layers.size(),
              IntStream.range(0, 2 * BINS)
                  .map(k -> (k + 1) / 2)
                  .mapToDouble(edge -> (double) edge / BINS)
                  .toArray(),
              IntStream.range(0, 2 * BINS).mapToDouble(k -> density[k / 2]).toArray()));
    }
    layers.add(
        Layer.of(Mark.LINE, "", -1, new double[] {0, 1, Double.NaN, 0, 1}, 1, 1, Double.NaN, 0, 0));
    return new Panel("ranks of " + name, "rank among all draws", "density", layers, List.of());
  }

  /** How many of the sorted values are under this one, or at most it. */
  private static int count(double[] sorted, double value, boolean equalToo) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value || (equalToo && sorted[middle] == value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A positive parameter is drawn by its logarithm, which opens the neck of a funnel. */
  private static Panel pair(Draws draws, String across, String up) {
    double[] x = draws.pooled(across);
    double[] raw = draws.pooled(up);
    boolean positive = Arrays.stream(raw).allMatch(value -> value > 0);
    double[] y = positive ? Arrays.stream(raw).map(StrictMath::log).toArray() : raw;
    double[] divergent = draws.pooled("divergent__");
    int[] rows = IntStream.range(0, x.length).filter(i -> divergent[i] > 0).toArray();
    return Panel.of(
        "divergences",
        across,
        positive ? "log " + up : up,
        Layer.of(Mark.POINTS, "", -1, x, y),
        Layer.of(
            Mark.POINTS,
            "divergent",
            1,
            Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(rows).mapToDouble(i -> y[i]).toArray()));
  }
}
