package org.aleator.optimize.answers;

import java.util.List;
import java.util.Optional;
import org.aleator.api.function.Point;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** The answer of {@code optimize:root}. */
public record RootReport(
    Point estimate,
    double residual,
    Optional<Double> order,
    Optional<Long> multiplicity,
    @Inline IterateTrace work,
    @Unlisted Root subject,
    Verdict verdict)
    implements Outcome, Presentation<Root>, Tabulated, Illustrated {
  /** Of a root of the problem, whose unknowns have these names. */
  public static RootReport of(
      Root root, RootProblem problem, List<String> names, boolean printIterates) {
    return new RootReport(
        Point.of(names, root.x()),
        root.residual(),
        root.order(),
        problem.multiplicity(root),
        IterateTrace.of(root.progress(), names, "residual", 1, printIterates),
        root,
        root.verdict());
  }

  @Override
  public Tables tables() {
    return work.addTo(Tables.none().shown("estimates", Estimates.of(estimate).table()));
  }

  @Override
  public Optional<Figure> figure() {
    return work.figure();
  }
}
