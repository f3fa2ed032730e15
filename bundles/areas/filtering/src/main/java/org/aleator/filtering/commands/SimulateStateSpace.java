package org.aleator.filtering.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.reports.SimulatedSeriesReport;
import org.osgi.service.component.annotations.Component;

/** One path of a model, with its observations. */
@Component
@Command(
    name = "filtering:simulate",
    summary = "Simulate states and observations, as a table",
    example =
        "--initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 2)' --steps 20 --seed 1",
    parts = {"rows"})
public final class SimulateStateSpace implements Operation<SimulateStateSpace.Options> {
  public record Options(
      StateSpaceOptions laws,
      @Option(
              value = "The number of steps: 100, or the rows of --data, unless given",
              min = 1,
              max = 100_000_000)
          Optional<Integer> steps,
      @Option("The inputs, if the model has any") Optional<Table> data) {}

  @Override
  public SimulatedSeriesReport run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    int steps = options.steps().or(() -> options.data().map(Table::rowCount)).orElse(100);
    Matrix inputs = SeriesOptions.inputs(options.data().orElse(Table.of()), model.inputs(), steps);
    return new SimulatedSeriesReport(
        run.use(StateSpaceAnalyzer.class).simulate(model, inputs, run));
  }
}
