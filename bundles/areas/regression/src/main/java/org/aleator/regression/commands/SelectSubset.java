package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.SubsetFit;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.leastsquares.BestSubset;
import org.osgi.service.component.annotations.Component;

/** Selection of columns. */
@Component
@Command(
    name = "regression:subset",
    summary = "Selects the columns of a linear model",
    example = "--data examples/data/cars.csv --formula 'mpg ~ .'",
    parts = {"rows", "estimates", "subsets", "fitted"})
public final class SelectSubset implements Operation<SelectSubset.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "How the size is chosen", byDefault = "aic", usedWith = "!size")
          BestSubset.Criterion select,
      @Option(value = "The number of columns, if it is not to be chosen", min = 0)
          Optional<Integer> size,
      @Option("The method") SubsetMethod method,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public FitAnswer<SubsetFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model().withLevel(options.level());
    SubsetFit fit =
        run.use(LeastSquaresRegression.class)
            .subset(model, EnumNames.of(options.select()), options.size(), options.method(), run);
    return options.inputs().answer(fit, options.level(), run);
  }
}
