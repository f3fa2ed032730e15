package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.plot.figures.Grouping;
import org.osgi.service.component.annotations.Component;

/** Columns, or formulas of one variable, as lines. */
@Component
@Command(
    name = "plot:line",
    summary = "Draw columns, or formulas, as lines",
    example = "--f 'sin(x) / x' --f 'exp(-x^2 / 6)' --lower -10 --upper 10 --plot curves.svg")
public final class PlotLine implements Operation<PlotLine.Options> {
  public record Options(
      @Option(value = "A table", positional = true, partial = true) Optional<Table> data,
      @Option(value = "Its columns to draw; without this, those of numbers", commas = true)
          List<String> columns,
      @Option("The column along the horizontal axis; without it, the row's number")
          Optional<String> x,
      @Option(value = "A column whose groups get a line each") Optional<String> by,
      @Option(
              value = "Two columns to shade between, the lower first",
              commas = true,
              usedWith = "data")
          List<String> band,
      @Option("A formula of one variable") List<String> f,
      @Option(value = "Where the formulas start", byDefault = "0") double lower,
      @Option(value = "Where they end", byDefault = "1") double upper,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Picture run(Options options, Run run) {
    if (options.data().isPresent() == !options.f().isEmpty()) {
      throw new InputException("Give either --data, or --f with --lower and --upper.");
    }
    if (options.by().isPresent()) {
      return byGroup(
          options.data().orElseThrow(() -> new InputException("--by needs --data, and not --f.")),
          options,
          options.by().get(),
          run);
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
                        .filter(
                            column ->
                                !options.x().equals(Optional.of(column.name()))
                                    && !options.band().contains(column.name()))
                        .forEach(column -> lines.put(column.name(), column.numbers())));
    return overlaid(lines, x, along, options);
  }

  private static Picture overlaid(
      Map<String, double[]> lines, double[] x, String along, Options options) {
    List<String> names = List.copyOf(lines.keySet());
    List<Layer> layers = new ArrayList<>();
    options
        .data()
        .ifPresent(
            table ->
                layers.addAll(
                    band(
                        table,
                        options.band(),
                        String.join(" to ", options.band()),
                        Math.max(0, names.size() - 1),
                        x)));
    names.stream()
        .map(
            name ->
                Layer.of(
                    Mark.LINE,
                    names.size() > 1 ? name : "",
                    names.indexOf(name),
                    x,
                    Objects.requireNonNull(lines.get(name))))
        .forEach(layers::add);
    Axis axis =
        options
            .data()
            .flatMap(table -> options.x().map(table::column))
            .map(Axis::of)
            .orElse(Axis.LINEAR);
    String all = String.join(", ", names);
    return new Picture(
        x.length,
        Figure.stacked(
            List.of(
                new Panel(
                    all,
                    along,
                    names.size() == 1 || all.length() < 40 ? all : "value",
                    layers,
                    List.of(),
                    axis,
                    Axis.LINEAR))));
  }

  private static List<Layer> band(
      Table table, List<String> ends, String label, int color, double[] x) {
    if (ends.isEmpty()) {
      return List.of();
    }
    if (ends.size() != 2) {
      throw new InputException("--band takes two columns, as in --band lower,upper.");
    }
    return List.of(
        new Layer(
            Mark.BAND,
            label,
            color,
            x,
            table.column(ends.get(0)).numbers(),
            table.column(ends.get(1)).numbers()));
  }

  /** A panel for each column. Without {@code --x}, each group's rows count from 1. */
  private static Picture byGroup(Table table, Options options, String by, Run run) {
    Grouping groups = Grouping.of(table.column(by), Grouping.MOST_COLOURS);
    Optional<Column> along = options.x().map(table::column);
    List<Panel> panels = new ArrayList<>();
    for (Column column :
        new PlottedColumns(table, options.columns())
            .chosenBeside(
                Stream.of(List.of(by), options.x().stream().toList(), options.band())
                    .flatMap(List::stream)
                    .toList())) {
      List<Layer> layers = new ArrayList<>();
      for (int k = 0; k < groups.count(); k++) {
        double[] y = groups.values(column, k);
        double[] x = along.isPresent() ? groups.values(along.get(), k) : Layers.counting(y.length);
        layers.addAll(0, band(table.rows(groups.rows().get(k)), options.band(), "", k, x));
        layers.add(Layer.of(Mark.LINE, groups.names().get(k), k, x, y));
        if (y.length <= 15) {
          layers.add(Layer.of(Mark.POINTS, "", k, x, y));
        }
      }
      panels.add(
          new Panel(
              column.name() + " by " + groups.column(),
              along.map(Column::name).orElse("position in the group"),
              column.name(),
              layers,
              List.of(),
              along.map(Axis::of).orElse(Axis.LINEAR),
              Axis.of(column)));
    }
    return new Picture(table.rowCount(), Picture.stacked(panels, run));
  }
}
