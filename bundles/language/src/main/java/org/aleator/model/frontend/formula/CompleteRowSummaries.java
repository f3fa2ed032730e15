package org.aleator.model.frontend.formula;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Table;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.frontend.lowering.FormulaNames;
import org.aleator.model.frontend.lowering.Lowering;
import org.aleator.model.frontend.syntax.Expr;

/**
 * Works out the summaries in a formula such as {@code x - mean(x)} as a statistic would: on the
 * rows that have no missing value in any column that is summarised.
 */
final class CompleteRowSummaries {
  private static final Set<String> OF_ONE =
      Set.of(
          "sum",
          "prod",
          "mean",
          "var",
          "variance",
          "sd",
          "min",
          "max",
          "median",
          "norm1",
          "norm2",
          "dot_self",
          "log_sum_exp");
  private static final Set<String> OF_TWO =
      Set.of("cov", "cor", "dot_product", "quantile", "trimmed_mean");

  /** These follow the other summaries of their formula, and alone count every row. */
  private static final Set<String> COUNTS = Set.of("size", "num_elements");

  private final ParsedFormula formula;

  private CompleteRowSummaries(ParsedFormula formula) {
    this.formula = formula;
  }

  /** The formula with numbers in place of its summaries, if they meet a missing value. */
  static ParsedFormula settled(ParsedFormula formula) {
    CompleteRowSummaries summaries = new CompleteRowSummaries(formula);
    List<String> columns = summaries.summarisedColumns(formula.expr()).distinct().toList();
    Table all = formula.scope().table();
    if (columns.stream()
        .map(all::column)
        .noneMatch(column -> IntStream.range(0, column.size()).anyMatch(column::isMissing))) {
      return formula;
    }
    Table complete = all.complete(columns, formula.library().run());
    return formula.part(
        summaries.replaced(formula.expr(), formula.in(formula.scope().with(complete))));
  }

  private Stream<String> summarisedColumns(Expr expr) {
    if (!isSummary(expr)) {
      return expr.parts().stream().flatMap(this::summarisedColumns);
    }
    return needsEveryRow(expr) ? Stream.empty() : formula.part(expr).columns().stream();
  }

  private Expr replaced(Expr expr, ParsedFormula onComplete) {
    if (!isSummary(expr) && !(expr instanceof Expr.Call call && COUNTS.contains(call.function()))) {
      return expr.parts().isEmpty()
          ? expr
          : expr.withParts(expr.parts().stream().map(part -> replaced(part, onComplete)).toList());
    } else if (needsEveryRow(expr)) {
      return expr;
    }
    Graph graph = new Graph();
    ParsedFormula summary = onComplete.part(expr);
    double[] value =
        summary.number(summary.lower(graph, new FormulaNames(graph, summary.scope()))).values();
    return new Expr.Literal(value[0], false, expr.at());
  }

  private static boolean isSummary(Expr expr) {
    return expr instanceof Expr.Call call
        && (call.parts().size() == 1 ? OF_ONE : OF_TWO).contains(call.function());
  }

  /** Whether it looks for missing values itself, or picks rows by their places. */
  private boolean needsEveryRow(Expr expr) {
    return (expr instanceof Expr.Call call && call.function().equals("is_nan"))
        || (expr instanceof Expr.Index
            && !formula.part(expr.parts().get(0)).columns().isEmpty()
            && !Lowering.isCondition(expr.parts().get(1), formula.scope()))
        || expr.parts().stream().anyMatch(this::needsEveryRow);
  }
}
