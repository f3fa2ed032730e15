package org.aleator.api.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Draws with their summaries.
 *
 * @param parameters the summary of each quantity
 * @param chains the number of chains
 * @param iterations the draws of all chains together
 * @param evaluations the calls of the log density, warm-up included
 * @param acceptance the mean chance of accepting a move
 * @param divergences the transitions whose energy ran away
 * @param ebfmi each chain's estimated Bayesian fraction of missing information
 * @param draws the draws
 * @param verdict not converged, if the R-hat of a parameter exceeds 1.1
 */
public record Posterior(
    Map<String, Summary> parameters,
    int chains,
    long iterations,
    Optional<Long> evaluations,
    Optional<Double> acceptance,
    Optional<Long> divergences,
    Optional<double[]> ebfmi,
    @Detail Draws draws,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  private static final int MOST_DRAWN = 6;

  /**
   * The table of {@link Estimates}: each quantity's mean, its standard deviation as {@code se} and
   * its central credible interval, followed by {@code mcse}, {@code ess_bulk}, {@code ess_tail} and
   * {@code rhat}.
   *
   * @param level the posterior probability of each interval, such as 0.95
   */
  public Table estimates(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, not " + level + ".");
    }
    List<String> terms = List.copyOf(parameters.keySet());
    double[] lower = new double[terms.size()];
    double[] upper = new double[terms.size()];
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, draws.names().size()).forEach(j -> places.put(draws.names().get(j), j));
    for (int i = 0; i < lower.length; i++) {
      Integer place = places.get(terms.get(i));
      double[] sorted =
          place == null
              ? new double[0]
              : Arrays.stream(draws.values()[place])
                  .flatMapToDouble(Arrays::stream)
                  .sorted()
                  .toArray();
      lower[i] = quantile(sorted, (1 - level) / 2);
      upper[i] = quantile(sorted, (1 + level) / 2);
    }
    return Estimates.of(terms, each(Summary::mean))
        .se(each(Summary::sd))
        .intervals(lower, upper)
        .table()
        .with(Column.of("mcse", each(Summary::mcse)))
        .with(Column.of("ess_bulk", each(Summary::essBulk)))
        .with(Column.of("ess_tail", each(Summary::essTail)))
        .with(Column.of("rhat", each(Summary::rhat)));
  }

  private double[] each(Function<Summary, @Nullable Double> part) {
    return parameters.values().stream()
        .mapToDouble(summary -> Objects.requireNonNullElse(part.apply(summary), Double.NaN))
        .toArray();
  }

  /**
   * By linear interpolation, which is Hyndman and Fan's type 7. A NaN sorts last, and spoils it.
   */
  private static double quantile(double[] sorted, double p) {
    if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
      return Double.NaN;
    }
    double at = p * (sorted.length - 1);
    double below = sorted[(int) at];
    double above = sorted[(int) Math.ceil(at)];
    return below == above ? below : (1 - at % 1) * below + at % 1 * above;
  }

  /** The tables, with 95% intervals. */
  @Override
  public Tables tables() {
    return tables(0.95);
  }

  /**
   * The parts {@code parameters}, {@code chains}, {@code estimates} at this level, and {@code
   * draws}, which is the main one.
   */
  public Tables tables(double level) {
    Tables tables = Tables.none().shown("parameters", Table.ofRecords("term", parameters));
    if (ebfmi.isPresent() && draws.names().contains("energy__")) {
      // A chain that was stopped within two draws has no E-BFMI.
      double[][] energy = draws.chains("energy__");
      List<Integer> judged =
          IntStream.rangeClosed(1, energy.length)
              .filter(c -> energy[c - 1].length > 2)
              .boxed()
              .toList();
      if (judged.size() == ebfmi.get().length) {
        tables =
            tables.shown(
                "chains",
                Table.of(Column.ofValues("chain", judged), Column.of("ebfmi", ebfmi.get())));
      }
    }
    return tables
        .detail("estimates", () -> estimates(level))
        .detail("draws", draws::table)
        .main("draws");
  }

  /** The traces and densities of the first few quantities. */
  @Override
  public Optional<Figure> figure() {
    List<Panel> panels = new ArrayList<>();
    parameters.keySet().stream()
        .filter(draws.names()::contains)
        .limit(MOST_DRAWN)
        .forEach(
            name ->
                panels.addAll(
                    Panels.chains(
                        name,
                        Arrays.stream(draws.chains(name))
                            .filter(chain -> chain.length > 0)
                            .toList(),
                        panels.isEmpty())));
    return panels.isEmpty() ? Optional.empty() : Optional.of(new Figure(2, panels));
  }
}
