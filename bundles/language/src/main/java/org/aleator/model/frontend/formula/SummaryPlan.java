package org.aleator.model.frontend.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.frontend.lowering.Lowering;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.library.FunctionLibrary;

/**
 * A statistic as a function of summaries whose arguments are worked out row by row. Those arguments
 * are computed once, however often the rows are resampled, and each summary leaves out a row in
 * constant time.
 */
final class SummaryPlan {
  private static final Set<String> OF_ONE =
      Set.of("sum", "mean", "var", "variance", "sd", "min", "max", "median", "size");
  private static final Set<String> OF_TWO = Set.of("cov", "cor");
  private static final Set<String> WITH_SHARE = Set.of("quantile", "trimmed_mean");

  private final ParsedFormula formula;
  private final List<Expr.Call> calls = new ArrayList<>();
  private final Expr outer;
  private final Lazy<MultivariateFunction> combine;

  private SummaryPlan(ParsedFormula formula) {
    this.formula = formula;
    this.outer = withoutSummaries(formula.expr());
    this.combine =
        new Lazy<>(
            new Graph(),
            () ->
                outer instanceof Expr.Name
                    ? x -> x[0]
                    : formula
                        .part(outer)
                        .function(
                            IntStream.range(0, calls.size()).mapToObj(i -> "`" + i).toList()));
  }

  /** The plan, if the formula reads its columns only through such summaries. */
  static Optional<SummaryPlan> of(ParsedFormula formula) {
    SummaryPlan plan = new SummaryPlan(formula);
    return plan.readsColumns(plan.outer) ? Optional.empty() : Optional.of(plan);
  }

  private Expr withoutSummaries(Expr expr) {
    if (expr instanceof Expr.Call call && isSummary(call)) {
      calls.add(call);
      // No name that a user can write has a backtick in it.
      return new Expr.Name("`" + (calls.size() - 1), call.at());
    }
    return expr.withParts(expr.parts().stream().map(this::withoutSummaries).toList());
  }

  private boolean isSummary(Expr.Call call) {
    List<Expr> parts = call.parts();
    if (parts.size() == 1) {
      return OF_ONE.contains(call.function()) && isSample(parts.get(0));
    }
    return parts.size() == 2
        && isSample(parts.get(0))
        && (OF_TWO.contains(call.function())
            ? isSample(parts.get(1)) && samePick(parts)
            : WITH_SHARE.contains(call.function()) && !readsColumns(parts.get(1)));
  }

  private boolean samePick(List<Expr> pair) {
    return Arrays.equals(
        condition(pair.get(0)).map(c -> formula.part(c).evaluate()).orElse(null),
        condition(pair.get(1)).map(c -> formula.part(c).evaluate()).orElse(null));
  }

  /**
   * A value for each row, or for the rows that a condition picks: {@code log(x)}, {@code x[g ==
   * "a"]}.
   */
  private boolean isSample(Expr expr) {
    return readsColumns(expr)
        && (condition(expr).isPresent()
            ? expr.parts().stream().allMatch(part -> isRowWise(part) && readsColumns(part))
            : isRowWise(expr));
  }

  private Optional<Expr> condition(Expr expr) {
    return expr instanceof Expr.Index && expr.parts().size() == 2
        ? Optional.of(expr.parts().get(1))
            .filter(index -> Lowering.isCondition(index, formula.scope()))
        : Optional.empty();
  }

  private boolean isRowWise(Expr expr) {
    if (!readsColumns(expr)) {
      return expr instanceof Expr.Text || formula.part(expr).evaluate().length == 1;
    }
    boolean elementwise =
        expr instanceof Expr.Call call
            ? FunctionLibrary.isRowWise(call.function(), call.parts().size())
            : expr instanceof Expr.Name || expr instanceof Expr.Chain;
    return elementwise && expr.parts().stream().allMatch(this::isRowWise);
  }

  private boolean readsColumns(Expr expr) {
    return !formula.part(expr).columns().isEmpty();
  }

  /** Whether a summary is of only some of the rows. */
  boolean picksRows() {
    return calls.stream().anyMatch(call -> condition(call.parts().get(0)).isPresent());
  }

  Statistic.Prepared prepare(Table table) {
    ParsedFormula bound = formula.in(formula.scope().with(table));
    List<ResampledSummary> summaries = calls.stream().map(call -> summary(call, bound)).toList();
    MultivariateFunction function = combine.get();
    return new Statistic.Prepared() {
      @Override
      public Statistic.Evaluator evaluator() {
        ResampledSummary.Evaluator[] parts =
            summaries.stream()
                .map(ResampledSummary::evaluator)
                .toArray(ResampledSummary.Evaluator[]::new);
        double[] values = new double[parts.length];
        return (rows, run) -> {
          for (int k = 0; k < parts.length; k++) {
            values[k] = parts[k].of(rows, rows.length);
          }
          return function.value(values);
        };
      }

      @Override
      public Optional<double[]> leaveOneOut() {
        double[] out = new double[table.rowCount()];
        function.values(
            summaries.stream().map(ResampledSummary::leaveOneOut).toArray(double[][]::new),
            out,
            out.length);
        return Optional.of(out);
      }
    };
  }

  private ResampledSummary summary(Expr.Call call, ParsedFormula bound) {
    double[] x = bound.part(call.parts().get(0)).evaluate();
    double[] second = call.parts().size() == 1 ? x : bound.part(call.parts().get(1)).evaluate();
    ResampledSummary summary =
        switch (call.function()) {
          case "min" -> OrderSummary.quantile(x, 0);
          case "max" -> OrderSummary.quantile(x, 1);
          case "median" -> OrderSummary.quantile(x, 0.5);
          case "quantile" -> OrderSummary.quantile(x, second[0]);
          case "trimmed_mean" -> OrderSummary.trimmedMean(x, second[0]);
          case "var", "variance" -> new MomentSummary(MomentSummary.Moment.COV, x, x);
          default ->
              new MomentSummary(
                  MomentSummary.Moment.valueOf(call.function().toUpperCase(Locale.ROOT)),
                  x,
                  second);
        };
    return condition(call.parts().get(0))
        .<ResampledSummary>map(picks -> new PickedSummary(summary, bound.part(picks).evaluate()))
        .orElse(summary);
  }
}
