package org.aleator.api.mcmc;

import java.util.Map;
import java.util.Optional;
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
 * Draws from an approximation to a posterior.
 *
 * @param parameters the summary of each quantity, without the diagnostics of chains
 * @param paretoK the shape of the tail of the importance ratios; null if they are constant, as when
 *     the approximation is exact
 * @param ess the effective number of draws, by their importance weights
 * @param elbo the lower bound on the log evidence, which is greater for a closer approximation
 * @param reliable whether it passed the checks; if not, a warning says why
 * @param evaluations the calls of the log density
 * @param draws the draws as one chain, with the log densities {@code lp__} of the posterior and
 *     {@code lp_approx__} of the approximation
 * @param verdict whether an approximation was found; if none was, there are no draws
 */
public record Approximation(
    Map<String, Summary> parameters,
    @Nullable Double paretoK,
    @Nullable Double ess,
    @Nullable Double elbo,
    boolean reliable,
    long evaluations,
    @Detail Draws draws,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {

  /**
   * The table of {@link Estimates}: each quantity's mean, its standard deviation as {@code se}, and
   * its central interval at this level.
   */
  public Table estimates(double level) {
    return DrawEstimates.of(parameters, draws, level);
  }

  /** The tables, with 95% intervals. */
  @Override
  public Tables tables() {
    return tables(0.95);
  }

  /**
   * The parts {@code parameters}, {@code estimates} at this level, and {@code draws}, which is the
   * main one.
   */
  public Tables tables(double level) {
    return parameters.isEmpty()
        ? Tables.none()
        : Tables.none()
            .shown("parameters", Table.ofRecords("term", parameters))
            .detail("estimates", () -> estimates(level))
            .detail("draws", draws::table)
            .main("draws");
  }

  /** The histograms of the first few quantities. */
  @Override
  public Optional<Figure> figure() {
    return PosteriorPanels.histograms(parameters.keySet(), draws);
  }
}
