package org.aleator.em.reports;

import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.BradleyTerryFitter;
import org.aleator.api.em.EmFit;
import org.aleator.api.function.Point;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of a command that fits a single model, if the data admit an estimate. */
public sealed interface EmReport extends Outcome, Tabulated {
  /** For a fit that may be undefined. */
  static EmReport of(EmFit fit) {
    return isUndefined(fit) ? new NoEstimate(null, fit.verdict()) : new Fitted(fit, fit.verdict());
  }

  /** For strengths that may be undefined. */
  static EmReport of(BradleyTerryFitter.Fit fit) {
    return isUndefined(fit.em()) ? of(fit.em()) : new Strengths(fit, fit.verdict());
  }

  private static boolean isUndefined(EmFit fit) {
    return fit.verdict().status() == Status.UNDEFINED && fit.estimate().names().isEmpty();
  }

  /** A fit with nothing added. */
  record Fitted(@Inline EmFit subject, Verdict verdict)
      implements EmReport, Presentation<EmFit>, Illustrated {
    @Override
    public Tables tables() {
      return EmTables.of(Tables.none(), subject);
    }

    @Override
    public Optional<Figure> figure() {
      return EmTables.climb(subject);
    }
  }

  /** The strengths of players. */
  record Strengths(@Inline BradleyTerryFitter.Fit subject, Verdict verdict)
      implements EmReport, Presentation<BradleyTerryFitter.Fit>, Illustrated {
    @Override
    public Tables tables() {
      Point strengths = subject.strengths();
      return EmTables.of(
          Tables.none()
              .shown(
                  "strengths",
                  Table.of(
                      Column.ofValues("player", strengths.names()),
                      Column.of("strength", strengths.values()))),
          subject.em());
    }

    @Override
    public Optional<Figure> figure() {
      return EmTables.climb(subject.em());
    }
  }

  /** The data admit no estimate. */
  record NoEstimate(@Nullable Point estimate, Verdict verdict) implements EmReport {
    @Override
    public Tables tables() {
      return Tables.none();
    }
  }
}
