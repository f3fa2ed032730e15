package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.LearningFit;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;

/**
 * A fit, with its predictions for any new data. They are then its rows, and the data's own rows are
 * the part {@code fitted}.
 */
public record RuleAnswer<F extends LearningFit>(@Inline F subject, Optional<AssignedRows> predicted)
    implements Presentation<F>, Outcome, Tabulated, Illustrated {
  static <F extends LearningFit> RuleAnswer<F> of(F fit, Optional<Table> newdata, Run run) {
    return new RuleAnswer<>(
        fit, newdata.map(table -> new AssignedRows(fit.model().predict(table, run))));
  }

  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables own = subject.tables();
    return predicted
        .map(
            rows ->
                own.shown("rows", rows.table())
                    .detail("fitted", () -> own.get("rows"))
                    .main("rows"))
        .orElse(own);
  }

  @Override
  public Optional<Figure> figure() {
    return subject.figure();
  }
}
