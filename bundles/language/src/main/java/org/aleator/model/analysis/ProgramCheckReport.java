package org.aleator.model.analysis;

import org.aleator.api.data.Table;
import org.aleator.api.model.ProgramChecker;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;

/** The findings of a check, with the two gradients as a table. */
public record ProgramCheckReport(@Inline ProgramChecker.Findings subject)
    implements Outcome, Presentation<ProgramChecker.Findings>, Tabulated {
  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    return subject
        .gradient()
        .map(ProgramChecker.GradientCheck::gradient)
        .filter(slopes -> !slopes.isEmpty())
        .map(
            slopes ->
                Tables.none().shown("gradient", Table.ofRecords("term", slopes)).main("gradient"))
        .orElse(Tables.none());
  }
}
