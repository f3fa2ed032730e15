package org.aleator.api.mcmc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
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
 * @param divergenceClusters where the divergences gather, if they do, with the clearest first
 * @param warmup the draws of the warm-up, if they were saved. No summary uses them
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
    Verdict verdict,
    Optional<List<DivergenceCluster>> divergenceClusters,
    @Detail Optional<Draws> warmup)
    implements Outcome, Tabulated, Illustrated {
  /** Without clusters of divergences, or draws of the warm-up. */
  public Posterior(
      Map<String, Summary> parameters,
      int chains,
      long iterations,
      Optional<Long> evaluations,
      Optional<Double> acceptance,
      Optional<Long> divergences,
      Optional<double[]> ebfmi,
      Draws draws,
      Verdict verdict) {
    this(
        parameters,
        chains,
        iterations,
        evaluations,
        acceptance,
        divergences,
        ebfmi,
        draws,
        verdict,
        Optional.empty(),
        Optional.empty());
  }

  /**
   * The table of {@link Estimates}: each quantity's mean, its standard deviation as {@code se} and
   * its central credible interval, followed by {@code mcse}, {@code ess_bulk}, {@code ess_tail} and
   * {@code rhat}.
   *
   * @param level the posterior probability of each interval, such as 0.95
   */
  public Table estimates(double level) {
    return DrawEstimates.of(parameters, draws, level)
        .with(Column.of("mcse", each(Summary::mcse)))
        .with(Column.of("ess_bulk", each(Summary::essBulk)))
        .with(Column.of("ess_tail", each(Summary::essTail)))
        .with(Column.of("rhat", each(Summary::rhat)));
  }

  private double[] each(Function<Summary, @Nullable Double> part) {
    return DrawEstimates.each(parameters, part);
  }

  /** The tables, with 95% intervals. */
  @Override
  public Tables tables() {
    return tables(0.95);
  }

  /**
   * The parts {@code parameters}, {@code chains}, {@code estimates} at this level, and {@code
   * draws}, which is the main one; and {@code divergences} and {@code warmup} where they apply.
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
    if (divergenceClusters.isPresent()) {
      tables = tables.shown("divergences", Table.ofRecords(divergenceClusters.get()));
    }
    if (warmup.isPresent()) {
      tables = tables.detail("warmup", warmup.get()::table);
    }
    return tables
        .detail("estimates", () -> estimates(level))
        .detail("draws", draws::table)
        .main("draws");
  }

  /**
   * The traces, densities and ranks of the first few quantities, and pairs that show any cluster of
   * divergences.
   */
  @Override
  public Optional<Figure> figure() {
    return PosteriorPanels.of(this);
  }
}
