package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClassificationProblem;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Trains a classifier, and estimates its error. */
@Component
@Command(
    name = "learning:classify",
    summary = "Trains a classifier and estimates its error",
    example =
        "--data examples/data/cars.csv --columns mpg,weight,power --label origin --method gaussian --seed 1",
    parts = {"confusion", "estimates", "rows", "fitted"})
public final class TrainClassifier implements Operation<TrainClassifier.Options> {

  public record Options(
      Observations observations,
      @Option("The column of classes") String label,
      @Option(
              value = "The folds of cross-validation; as many as the rows leaves one out",
              byDefault = "10",
              min = 2,
              usedWith = "!holdout")
          int folds,
      @Option(value = "In place of folds: the share of the rows to test on", above = 0, below = 1)
          Optional<Double> holdout,
      @Option("Scales the columns to variance 1") boolean scale,
      @Option("Projects each row by this matrix, which has a row for each column")
          Optional<Matrix> projection,
      @Option(value = "Replaces each row by the counts of its values in so many bins", min = 2)
          Optional<Integer> bins,
      @Option("A table to classify") Optional<Table> newdata,
      @Option("The classifier") Named<Classifier> method,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public RuleAnswer<ClassifierFit> run(Options options, Run run) {
    ClassificationProblem problem =
        new ClassificationProblem(
            options.observations(),
            options.label(),
            options.folds(),
            options.holdout(),
            options.scale(),
            options.projection(),
            options.bins(),
            options.level());
    ClassifierFit fit = run.use(PatternAnalysis.class).classify(problem, options.method(), run);
    return RuleAnswer.of(fit, options.newdata(), run);
  }
}
