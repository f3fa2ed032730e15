package org.aleator.filtering.commands;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/** One path of a model, with its observations. */
@Component
@Command(
    name = "filtering:simulate",
    summary = "Simulate states and observations, as a table",
    example =
        "--initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 2)' --steps 20 --seed 1")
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
  public Object run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    int steps = options.steps().or(() -> options.data().map(Table::rowCount)).orElse(100);
    Matrix inputs = SeriesOptions.inputs(options.data().orElse(Table.of()), model.inputs(), steps);
    List<String> names =
        Stream.of(List.of("t"), model.inputs(), model.states(), model.observed())
            .flatMap(List::stream)
            .toList();
    double[] cells = new double[Matrix.size(steps, names.size())];
    DoubleBuffer rows = DoubleBuffer.wrap(cells);
    double[][] state = new double[0][];
    double[][] seen = new double[model.observed().size()][1];
    for (int t = 0; t < steps; t++) {
      run.checkpoint();
      Step step = new Step(t + 1L, inputs.row(t));
      double[][] next = new double[model.states().size()][1];
      model.dynamics(step).draw(step, state, run.stream(), next, 1);
      state = next;
      model.observation().draw(step, state, run.stream(), seen, 1);
      if (!SmallMatrices.isFinite(SmallMatrices.point(state, 0))
          || !SmallMatrices.isFinite(SmallMatrices.point(seen, 0))) {
        throw new InputException(
            "At time step "
                + step.time()
                + ", a simulated value is NaN or infinite: the model is undefined there, or explodes.");
      }
      rows.put(t + 1.0)
          .put(step.inputs())
          .put(SmallMatrices.point(state, 0))
          .put(SmallMatrices.point(seen, 0));
    }
    Matrix all = Matrix.wrap(steps, names.size(), cells);
    return Table.of(
        IntStream.range(0, names.size())
            .mapToObj(j -> Column.of(names.get(j), all.column(j)))
            .toList());
  }
}
