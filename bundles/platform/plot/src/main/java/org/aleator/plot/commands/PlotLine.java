package org.aleator.plot.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Layers;
import org.osgi.service.component.annotations.Component;

/** Columns, or formulas of one variable, as lines. */
@Component
@Command(
    name = "plot:line",
    summary = "Draw columns, or formulas, as lines",
    example = "--f 'sin(x) / x' --f 'exp(-x^2 / 6)' --lower -10 --upper 10 --plot curves.svg")
public final class PlotLine implements Operation<PlotLine.Options> {
  public record Options(
      @Option(value = "A table", positional = true) Optional<Table> data,
      @Option(value = "Its columns to draw; without this, those of numbers", commas = true)
          List<String> columns,
      @Option("The column along the horizontal axis; without it, the row's number")
          Optional<String> x,
      @Option("A formula of one variable") List<String> f,
      @Option(value = "Where the formulas start", byDefault = "0") double lower,
      @Option(value = "Where they end", byDefault = "1") double upper,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Picture run(Options options, Run run) {
    if (options.data().isPresent() == !options.f().isEmpty()) {
      throw new InputException("Give either --data, or --f with --lower and --upper.");
    }
    Map<String, double[]> lines = new LinkedHashMap<>();
    double[] x =
        options
            .data()
            .map(
                table ->
                    options
                        .x()
                        .map(name -> table.column(name).numbers())
                        .orElseGet(() -> Layers.counting(table.rowCount())))
            .orElseGet(() -> Layers.grid(options.lower(), options.upper()));
    String along = options.x().orElse("row");
    for (String text : options.f()) {
      Formula formula = run.use(Language.class).formula(text, options.let(), run);
      along = formula.variables().stream().findFirst().orElse("x");
      lines.put(text, Arrays.stream(x).map(formula.univariate()::value).toArray());
    }
    options
        .data()
        .ifPresent(
            table ->
                new PlottedColumns(table, options.columns())
                    .chosen().stream()
                        .filter(column -> !options.x().equals(Optional.of(column.name())))
                        .forEach(column -> lines.put(column.name(), column.numbers())));
    List<String> names = List.copyOf(lines.keySet());
    List<Layer> layers =
        names.stream()
            .map(
                name ->
                    Layer.of(
                        Mark.LINE,
                        names.size() > 1 ? name : "",
                        names.indexOf(name),
                        x,
                        Objects.requireNonNull(lines.get(name))))
            .toList();
    return new Picture(
        x.length,
        Figure.of(
            String.join(", ", names), along, names.size() == 1 ? names.get(0) : "value", layers));
  }
}
