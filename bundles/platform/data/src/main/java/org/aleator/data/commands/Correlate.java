package org.aleator.data.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.CorrelationCoefficient;
import org.aleator.api.data.CorrelationMatrix;
import org.aleator.api.data.Table;
import org.aleator.data.correlation.Correlations;
import org.osgi.service.component.annotations.Component;

/** Correlates a table's columns. */
@Component
@Command(
    name = "data:correlation",
    summary = "Give the correlation of each pair of columns",
    example = "examples/data/cars.csv --method spearman",
    parts = "correlations")
public final class Correlate implements Operation<Correlate.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option(value = "The columns; without this, those of numbers", commas = true)
          List<String> columns,
      @Option("The coefficient") CorrelationCoefficient method,
      @Option(
              "Use for each pair all the rows that have both, and not only those that have every column")
          boolean pairwise) {}

  @Override
  public CorrelationMatrix run(Options options, Run run) {
    List<String> names =
        options.data().select(options.columns()).columns().stream()
            .filter(
                column ->
                    !options.columns().isEmpty()
                        || column.isNumeric()
                        || column.fault().isPresent())
            .map(Column::name)
            .toList();
    if (names.size() < 2) {
      throw new InputException(
          "A correlation needs two columns of numbers, and there "
              + (names.isEmpty() ? "are none." : "is one."));
    }
    return Correlations.of(options.data().select(names), options.method(), options.pairwise(), run);
  }
}
