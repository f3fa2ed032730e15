package org.aleator.model.analysis;

import java.util.List;
import java.util.Optional;
import org.aleator.api.model.ModeFinder;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;

/** A posterior mode, with its estimates and their covariance as tables. */
public record ModeReport(@Inline ModeFinder.Mode subject)
    implements Outcome, Presentation<ModeFinder.Mode>, Tabulated, Illustrated {
  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", subject.estimates()).main("estimates");
    return subject
        .vcov()
        .map(
            vcov ->
                tables.detail(
                    "covariance", () -> DerivativeTables.square(subject.estimate().names(), vcov)))
        .orElse(tables);
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        new Figure(1, List.of(Panels.estimates("The posterior mode", subject.estimates()))));
  }
}
