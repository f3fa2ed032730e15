package org.aleator.optimize.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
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

/**
 * The answer of {@code optimize:minimize}, and of {@code optimize:maximize}, whose subject is the
 * minimum of the negated objective.
 */
public record OptimumReport(
    Point estimate,
    double value,
    Optional<Minimum.Sort> point,
    Optional<List<Binding>> constraints,
    @Inline IterateTrace work,
    @Unlisted Minimum subject,
    Verdict verdict)
    implements Outcome, Presentation<Minimum>, Tabulated, Illustrated {
  /** A constraint at the optimum. */
  public record Binding(String constraint, double multiplier, boolean active) {}

  /** Of the minimum of an objective that was multiplied by the sign. */
  public static OptimumReport of(
      Minimum minimum,
      List<String> names,
      int sign,
      List<Binding> bindings,
      boolean printIterates) {
    Minimum.Sort sort =
        sign > 0
            ? minimum.point()
            : switch (minimum.point()) {
              case MINIMUM -> Minimum.Sort.MAXIMUM;
              case MAXIMUM -> Minimum.Sort.MINIMUM;
              case FLAT, SADDLE, UNKNOWN -> minimum.point();
            };
    return new OptimumReport(
        Point.of(names, minimum.x()),
        sign * minimum.value() + 0.0,
        Optional.of(sort).filter(known -> known != Minimum.Sort.UNKNOWN),
        Optional.of(bindings).filter(list -> !list.isEmpty()),
        IterateTrace.of(minimum.progress(), names, "value", sign, printIterates),
        minimum,
        minimum.verdict());
  }

  /** Each constraint, as it was written, with its multiplier if it is active. */
  public static List<Binding> bindings(
      Minimum minimum, List<MinimizationProblem.Constraint> constraints, List<String> texts) {
    return IntStream.range(0, minimum.multipliers().length)
        .mapToObj(
            i -> {
              boolean active = constraints.get(i).isActive(minimum.x());
              return new Binding(texts.get(i), active ? minimum.multipliers()[i] : 0, active);
            })
        .toList();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", Estimates.of(estimate).table());
    return work.addTo(
        constraints.map(all -> tables.shown("constraints", Table.ofRecords(all))).orElse(tables));
  }

  @Override
  public Optional<Figure> figure() {
    return work.figure();
  }
}
