package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.DimensionReduction;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PcaFit;
import org.osgi.service.component.annotations.Component;

/** Principal components, from the singular values of the centred data. */
@Component
@Command(
    name = "learning:pca",
    summary = "Finds principal components",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --scale --k 2",
    parts = {"rows", "estimates", "loadings", "fitted"})
public final class FitPca implements Operation<FitPca.Options> {

  public record Options(
      Observations observations,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option(value = "How many components get loadings and scores; by default all", min = 1)
          Optional<Integer> k,
      @Option("A table to score") Optional<Table> newdata,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public RuleAnswer<PcaFit> run(Options options, Run run) {
    PcaFit fit =
        run.use(DimensionReduction.class)
            .principalComponents(
                options.observations(), options.scale(), options.k(), options.level(), run);
    return RuleAnswer.of(fit, options.newdata(), run);
  }
}
