package org.aleator.mcmc.reports;

import java.util.Optional;
import org.aleator.api.mcmc.Predictive;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** Generated quantities whose intervals have the level that was asked for. */
public record PredictiveReport(@Inline Predictive subject, @Unlisted double level)
    implements Outcome, Presentation<Predictive>, Tabulated, Illustrated {
  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    return subject.tables(level);
  }

  @Override
  public Optional<Figure> figure() {
    return subject.figure();
  }
}
