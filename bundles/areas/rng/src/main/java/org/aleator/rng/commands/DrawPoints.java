package org.aleator.rng.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.PointSet;
import org.aleator.rng.points.PointMatrix;
import org.osgi.service.component.annotations.Component;

/** Quasi-random points. */
@Component
@Command(
    name = "rng:points",
    summary = "Give points that fill the unit cube evenly",
    example = "--dimension 2 --n 8 --seed 1",
    parts = "points")
public final class DrawPoints implements Operation<DrawPoints.Options> {
  public record Options(
      @Option("The point set") PointSet method,
      @Option(value = "The number of coordinates", byDefault = "2", min = 1) int dimension,
      @Option(value = "How many points", byDefault = "16", min = 1) int n) {}

  @Override
  public PointMatrix run(Options options, Run run) {
    int n = options.n();
    int dimension = options.dimension();
    if ((long) n * dimension > 20_000_000) {
      throw new InputException(
          "--n times --dimension must be at most 20 million. From Java, a PointSet gives any number in pieces.");
    }
    return PointMatrix.of(options.method().points(dimension, n, run), n, dimension, run);
  }
}
