package org.aleator.montecarlo.studies;

import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.CompiledStatements;

/** Tables that statements make. */
public final class SimulatedData {
  private SimulatedData() {}

  /** Independent rows, or the steps of one path. */
  public static Table table(CompiledStatements program, int rows, Run run) {
    Batch batch = Batch.of(program, program.each().isEmpty() ? rows : 1, run.stream());
    double[][] x = program.each().isEmpty() ? batch.x() : new double[batch.x().length][rows];
    for (int t = 0; t < rows && !program.each().isEmpty(); t++) {
      run.checkpoint();
      program.each().forEach(step -> step.run(batch));
      for (int j = 0; j < x.length; j++) {
        x[j][t] = batch.x()[j][0];
      }
    }
    return Table.of(
        IntStream.range(0, x.length)
            .mapToObj(j -> Column.of(program.variables().get(j).replaceAll("[\\[\\]]", ""), x[j]))
            .toList());
  }
}
