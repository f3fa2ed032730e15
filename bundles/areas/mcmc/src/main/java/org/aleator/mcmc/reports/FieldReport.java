package org.aleator.mcmc.reports;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.mcmc.FieldSampler;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** The sweeps of a field. */
public record FieldReport(@Inline FieldSampler.Sweeps subject, @Unlisted double level)
    implements Presentation<FieldSampler.Sweeps>, Tabulated, Illustrated {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown("estimates", MonteCarloTables.estimates(subject.averages(), level))
        .detail(
            "sites",
            () ->
                MonteCarloTables.sites(subject.state())
                    .with(Column.of("mean", subject.siteMeans().values())))
        .detail("trace", () -> MonteCarloTables.series("iteration", subject.trace()))
        .main("sites");
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(
            List.of(
                MonteCarloTables.lattice("The last state", subject.state()),
                MonteCarloTables.lattice("The mean of each site", subject.siteMeans()))));
  }
}
