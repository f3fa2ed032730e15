package org.aleator.filtering.reports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;

/** Estimates with their intervals, which are Wald's for a maximum and central for a posterior. */
public record StateSpaceFitReport(
    @Inline StateSpaceFitter.Fit subject, Verdict verdict, @Unlisted Table estimates)
    implements Outcome, Presentation<StateSpaceFitter.Fit>, Tabulated, Illustrated {
  /** With intervals at this level. */
  public static StateSpaceFitReport of(StateSpaceFitter.Fit fit, double level, Run run) {
    return new StateSpaceFitReport(
        fit,
        fit.verdict(),
        fit.posterior()
            .map(posterior -> posterior.estimates(level))
            .orElseGet(() -> wald(fit, level, run)));
  }

  private static Table wald(StateSpaceFitter.Fit fit, double level, Run run) {
    double[] se =
        fit.estimate().names().stream()
            .mapToDouble(name -> fit.se().getOrDefault(name, Optional.empty()).orElse(Double.NaN))
            .toArray();
    Estimates estimates = Estimates.of(fit.estimate()).se(se);
    return Arrays.stream(se).allMatch(Double::isNaN)
        ? estimates.table()
        : estimates.waldIntervals(run.use(Family.class, "normal").of(0, 1), level).table();
  }

  @Override
  public Tables tables() {
    return subject
        .posterior()
        .map(Posterior::tables)
        .orElse(Tables.none())
        .shown("estimates", estimates);
  }

  @Override
  public Optional<Figure> figure() {
    return subject
        .posterior()
        .flatMap(Posterior::figure)
        .or(
            () ->
                Optional.of(new Figure(1, List.of(Panels.estimates("The estimates", estimates)))));
  }
}
