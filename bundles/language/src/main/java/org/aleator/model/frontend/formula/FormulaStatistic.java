package org.aleator.model.frontend.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.kernels.Vectors;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.FormulaNames;

/**
 * A formula as a statistic. Most are a function of plain summaries, such as {@code sd(x) /
 * mean(log(x))}, and are resampled as a {@link SummaryPlan}. Any other is compiled whole, for each
 * number of rows.
 */
final class FormulaStatistic implements Statistic {
  private static final int MOST_SIZES = 64;

  private final ParsedFormula formula;
  private final Optional<SummaryPlan> plan;
  private final Map<Integer, Whole> compiled = new ConcurrentHashMap<>();

  private record Whole(CompiledGraph program, List<Function<Table, double[]>> columns) {}

  FormulaStatistic(ParsedFormula formula) {
    this.formula = formula;
    Graph graph = new Graph();
    formula.number(formula.lower(graph, new FormulaNames(graph, formula.scope())));
    if (formula.columns().isEmpty()) {
      throw formula
          .source()
          .error(
              formula.expr().at(),
              "The statistic names no column."
                  + InputException.hint("", formula.scope().table().names()));
    }
    this.plan = SummaryPlan.of(formula);
  }

  private Whole forRows(int rows) {
    if (compiled.size() > MOST_SIZES) {
      compiled.clear();
    }
    return compiled.computeIfAbsent(
        rows,
        n -> {
          Graph graph = new Graph();
          List<Function<Table, double[]>> columns = new ArrayList<>();
          FormulaNames names =
              new FormulaNames(graph, formula.scope())
                  .columns(
                      reader -> {
                        columns.add(reader);
                        return graph.input(columns.size() - 1, n);
                      });
          Node value = formula.number(formula.lower(graph, names));
          return new Whole(
              CompiledGraph.of(List.of(value), columns.stream().mapToInt(column -> n).toArray()),
              columns);
        });
  }

  @Override
  public double of(Table table, Run run) {
    int[] all = IntStream.range(0, table.rowCount()).toArray();
    return (plan.isPresent() && plan.get().picksRows() ? prepare(table) : whole(table))
        .evaluator()
        .of(all, run);
  }

  @Override
  public Prepared prepare(Table table) {
    return plan.map(summaries -> summaries.prepare(table)).orElseGet(() -> whole(table));
  }

  private Prepared whole(Table table) {
    List<double[]> columns =
        forRows(table.rowCount()).columns().stream().map(reader -> reader.apply(table)).toList();
    return () ->
        (rows, run) -> {
          try (CompiledGraph.Frame frame = forRows(rows.length).program().frame()) {
            for (int j = 0; j < columns.size(); j++) {
              Vectors.gather(columns.get(j), rows, frame.input(j), rows.length);
            }
            return frame.run().output(0)[0];
          }
        };
  }
}
