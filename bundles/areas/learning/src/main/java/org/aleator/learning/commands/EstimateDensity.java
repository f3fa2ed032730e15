package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.DensityFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Density estimates in one and two dimensions. */
@Component
@Command(
    name = "learning:density",
    summary = "Estimates a density",
    example = "--data examples/data/cars.csv --columns mpg --at 20",
    parts = {"curve"})
public final class EstimateDensity implements Operation<EstimateDensity.Options> {

  public record Options(
      Observations observations,
      @Option("Where to evaluate it: numbers, or in two dimensions pairs; by default on a grid")
          Optional<Matrix> at,
      @Option("A table of points, in place of --at") Optional<Table> newdata,
      @Option(
              value =
                  "The points along each side of the grid; by default 512, or 40 in two dimensions",
              min = 2,
              max = 2000,
              usedWith = "!at & !newdata")
          Optional<Integer> points,
      @Option("The estimator") DensityEstimator method) {}

  @Override
  public DensityFit run(Options options, Run run) {
    if (options.at().isPresent() && options.newdata().isPresent()) {
      throw new InputException("Give --at or --newdata, not both.");
    }
    PatternAnalysis analysis = run.use(PatternAnalysis.class);
    Observations sample = options.observations();
    if (options.at().isPresent()) {
      return analysis.densityAt(sample, options.at().get(), options.method(), run);
    }
    return options.newdata().isPresent()
        ? analysis.densityAt(sample, options.newdata().get(), options.method(), run)
        : analysis.densityOnGrid(sample, options.points(), options.method(), run);
  }
}
