package org.aleator.learning.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.Dissimilarity;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Distances between two vectors, or between all the rows of a table. */
@Component
@Command(
    name = "learning:distance",
    summary = "Measures the distance between vectors or rows",
    example = "--a '[0.2,0.3,0.5]' --b '[0.1,0.6,0.3]' --method kl",
    parts = {"distances"})
public final class MeasureDistance implements Operation<MeasureDistance.Options> {

  public record Options(
      @Option("The first vector") Optional<double[]> a,
      @Option("The second vector") Optional<double[]> b,
      @Option("In place of the vectors: a table, for the matrix of distances between its rows")
          Optional<Table> data,
      @Option(
              value = "Its columns; by default all the numeric ones",
              commas = true,
              usedWith = "data")
          List<String> columns,
      @Option("The measure") Dissimilarity method) {}

  @Override
  public DistanceAnswer run(Options options, Run run) {
    if (options.a().isPresent() != options.b().isPresent()
        || options.a().isPresent() == options.data().isPresent()) {
      throw new InputException("Give two vectors as --a and --b, or a table as --data.");
    }
    if (options.data().isEmpty()) {
      return new DistanceAnswer.OfVectors(
          options
              .method()
              .between(
                  Matrix.ofColumn(options.a().orElseThrow()).requireFinite().values(),
                  Matrix.ofColumn(options.b().orElseThrow()).requireFinite().values(),
                  run));
    }
    Observations rows = new Observations(options.data().get(), options.columns());
    return new DistanceAnswer.OfRows(
        run.use(PatternAnalysis.class).distances(rows, options.method(), run));
  }
}
