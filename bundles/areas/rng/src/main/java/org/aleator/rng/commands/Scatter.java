package org.aleator.rng.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.PointSet;
import org.aleator.api.rng.Points;
import org.osgi.service.component.annotations.Component;

/** Quasi-random points. */
@Component
@Command(
    name = "rng:points",
    summary = "Give points that fill the unit cube evenly",
    example = "--dimension 2 --n 8 --seed 1")
public final class Scatter implements Operation<Scatter.Options> {
  public record Options(
      @Option("The point set") PointSet method,
      @Option(value = "The number of coordinates", byDefault = "2", min = 1) int dimension,
      @Option(value = "How many points", byDefault = "16", min = 1) int n) {}

  private record Answer(Matrix values) {}

  @Override
  public Object run(Options options, Run run) {
    int n = options.n();
    int dimension = options.dimension();
    if ((long) n * dimension > 20_000_000) {
      throw new InputException(
          "--n times --dimension must be at most 20 million. From Java, a PointSet gives any number in pieces.");
    }
    Points points = options.method().points(dimension, n, run);
    double[] column = new double[n];
    double[] all = new double[n * dimension];
    for (int j = 0; j < dimension; j++) {
      run.checkpoint();
      points.fill(j, 0, column, n);
      for (int i = 0; i < n; i++) {
        all[i * dimension + j] = column[i];
      }
    }
    return new Answer(Matrix.wrap(n, dimension, all));
  }
}
