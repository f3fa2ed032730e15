package org.aleator.api.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.jspecify.annotations.Nullable;

/**
 * Leave-one-out cross-validation of a posterior. The arrays have a value for each observation; only
 * read them.
 *
 * @param estimate the expected log predictive density, elpd, summed over the observations
 * @param se its standard error, from their spread; null if there is only one
 * @param pLoo the effective number of parameters: how much better the fit predicts what it has seen
 * @param rows the number of observations
 * @param unreliable how many of them have a Pareto k over the threshold
 * @param threshold the greatest Pareto k that so many draws can bear
 * @param paretoK the shape of the tail of each one's importance ratios; NaN if the ratios are
 *     constant
 * @param elpd each one's term of the estimate
 * @param penalties each one's term of the effective number of parameters
 * @param comparison from {@link #compare}, all the fits with the best first
 */
public record Loo(
    double estimate,
    @Nullable Double se,
    double pLoo,
    int rows,
    int unreliable,
    double threshold,
    double[] paretoK,
    @Detail double[] elpd,
    @Unlisted double[] penalties,
    Optional<List<Comparison>> comparison)
    implements Tabulated, Illustrated {

  /**
   * One fit beside the best.
   *
   * @param fit its name
   * @param estimate its elpd
   * @param se the standard error of that
   * @param pLoo its effective number of parameters
   * @param difference its elpd less that of the best
   * @param differenceSe the standard error of the difference, from those of the observations in
   *     pairs
   * @param unreliable its observations whose Pareto k is too high
   */
  public record Comparison(
      String fit,
      double estimate,
      @Nullable Double se,
      double pLoo,
      double difference,
      @Nullable Double differenceSe,
      int unreliable) {}

  /** From what is known of each observation. */
  public static Loo of(double[] elpd, double[] penalties, double[] paretoK, double threshold) {
    return new Loo(
        Arrays.stream(elpd).sum(),
        errorOfSum(elpd),
        Arrays.stream(penalties).sum(),
        elpd.length,
        (int) Arrays.stream(paretoK).filter(k -> k > threshold).count(),
        threshold,
        paretoK.clone(),
        elpd.clone(),
        penalties.clone(),
        Optional.empty());
  }

  /**
   * The best of some fits to the same observations, with the comparison of all.
   *
   * @throws InputException if their numbers of observations differ
   */
  public static Loo compare(Map<String, Loo> fits) {
    if (fits.values().stream().mapToInt(Loo::rows).distinct().count() != 1) {
      throw new InputException(
          "Fits can be compared only on the same observations, and the numbers of these are: "
              + fits.entrySet().stream()
                  .map(fit -> fit.getValue().rows + " in " + fit.getKey())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    List<Map.Entry<String, Loo>> ranked =
        fits.entrySet().stream()
            .sorted(Comparator.comparingDouble(fit -> -fit.getValue().estimate))
            .toList();
    Loo best = ranked.get(0).getValue();
    return new Loo(
        best.estimate,
        best.se,
        best.pLoo,
        best.rows,
        best.unreliable,
        best.threshold,
        best.paretoK,
        best.elpd,
        best.penalties,
        Optional.of(
            ranked.stream().map(fit -> fit.getValue().beside(best, fit.getKey())).toList()));
  }

  private Comparison beside(Loo best, String name) {
    double[] gaps = IntStream.range(0, rows).mapToDouble(i -> elpd[i] - best.elpd[i]).toArray();
    return new Comparison(
        name, estimate, se, pLoo, estimate - best.estimate, errorOfSum(gaps), unreliable);
  }

  private static @Nullable Double errorOfSum(double[] terms) {
    int n = terms.length;
    double mean = Arrays.stream(terms).sum() / n;
    return n < 2
        ? null
        : Math.sqrt(Arrays.stream(terms).map(x -> (x - mean) * (x - mean)).sum() * n / (n - 1));
  }

  /**
   * The parts {@code estimates} and {@code rows}, which is the main one unless there is a {@code
   * comparison}.
   */
  @Override
  public Tables tables() {
    double error = Objects.requireNonNullElse(se, Double.NaN);
    Tables tables =
        Tables.none()
            .detail(
                "rows",
                () ->
                    Table.of(
                        Column.counting("row", 1, rows),
                        Column.of("elpd", elpd),
                        Column.of("p_loo", penalties),
                        Column.of("pareto_k", paretoK)))
            .detail(
                "estimates",
                () ->
                    Estimates.of(List.of("elpd", "p_loo", "looic"), estimate, pLoo, -2 * estimate)
                        .se(
                            error,
                            Objects.requireNonNullElse(errorOfSum(penalties), Double.NaN),
                            2 * error)
                        .table())
            .main("rows");
    return comparison
        .map(all -> tables.shown("comparison", Table.ofRecords(all)).main("comparison"))
        .orElse(tables);
  }

  /** Each Pareto k beside the threshold, and any comparison. */
  @Override
  public Optional<Figure> figure() {
    List<Panel> panels = new ArrayList<>();
    comparison.ifPresent(
        all ->
            panels.add(
                Panels.estimates(
                    "elpd, less that of the best fit",
                    Estimates.of(
                            all.stream().map(Comparison::fit).toList(),
                            all.stream().mapToDouble(Comparison::difference).toArray())
                        .se(
                            all.stream()
                                .mapToDouble(
                                    fit ->
                                        Objects.requireNonNullElse(fit.differenceSe(), Double.NaN))
                                .toArray())
                        .table())));
    panels.add(
        Panel.of(
            comparison.map(all -> "Pareto k of " + all.get(0).fit()).orElse("Pareto k"),
            "observation",
            "k",
            Layer.of(Mark.POINTS, "", 0, Layers.counting(rows), paretoK),
            Layer.of(Mark.LINE, "threshold", 1, new double[] {1, rows}, threshold, threshold)));
    return Optional.of(Figure.stacked(panels));
  }
}
