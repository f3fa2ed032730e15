package org.aleator.learning.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.learning.CircularStatistics;
import org.aleator.api.learning.CircularSummary;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Statistics of directions. */
@Component
@Command(
    name = "learning:circular",
    summary = "Summarises angles, and fits a von Mises law",
    example = "--angles '[350,10,25,340,5]' --degrees",
    parts = {"rows", "estimates"})
public final class SummarizeAngles implements Operation<SummarizeAngles.Options> {

  public record Options(
      @Option("The angles") Optional<double[]> angles,
      @Option("In place of the angles: a table") Optional<Table> data,
      @Option(value = "Its column of angles", commas = true, usedWith = "data")
          List<String> columns,
      @Option("The angles are in degrees, not radians") boolean degrees,
      @Option("The angle that distances are measured from; by default the mean")
          Optional<Double> from,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public CircularSummary run(Options options, Run run) {
    if (options.angles().isPresent() == options.data().isPresent()) {
      throw new InputException("Give the angles either as --angles, or as --data with --columns.");
    }
    Observations angles =
        options
            .angles()
            .map(
                given ->
                    Observations.of(
                        Table.of(
                            Column.of("angle", Matrix.ofColumn(given).requireFinite().values()))))
            .orElseGet(() -> new Observations(options.data().orElseThrow(), options.columns()));
    return run.use(CircularStatistics.class)
        .summarize(angles, options.degrees(), options.from(), options.level(), run);
  }
}
