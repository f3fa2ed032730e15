package org.aleator.api.em;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model with its data. It supplies its steps, and {@code em:run --model} does the rest. Several
 * threads use it at once, and it changes no array that it is given.
 */
@ConsumerType
public interface LatentModel extends EmModel {
  /** Itself: it has its data, and so can stand where a family of models is asked for. */
  @Override
  default LatentModel of(Table data, Run run) {
    return this;
  }

  /** No rows, since it reads none. */
  @Override
  default Table sample(Run run) {
    return Table.of();
  }

  /** The names of the free parameters. */
  List<String> names();

  /**
   * The starting point of an attempt, counted from 0. Later attempts may draw from the run's
   * stream.
   */
  double[] start(int attempt, Run run);

  /** The E-step. */
  Expectation expect(double[] theta, Run run);

  /** Whether the point lies in the parameter space. */
  default boolean admits(double[] theta) {
    return true;
  }

  /** What is degenerate about a fit, as sentences. A fit without troubles beats any with them. */
  default List<String> troubles(double[] theta, Run run) {
    return List.of();
  }

  /** The log-likelihood of each independent observation, for the empirical information. */
  default Optional<double[]> contributions(double[] theta, Run run) {
    return Optional.empty();
  }

  /**
   * The conditional variance of the complete-data score, for Louis's formula. The steps suit
   * central differences; a parameter whose step is 0 is held fixed.
   */
  default Optional<Matrix> missingInformation(double[] theta, double[] steps, Run run) {
    return Optional.empty();
  }

  /**
   * A simulated E-step: from a number of draws of the missing data to their average. It may keep
   * the run's stream.
   */
  default Optional<IntFunction<Expectation>> imputer(double[] theta, Run run) {
    return Optional.empty();
  }

  /** The model on a bootstrap sample, of the rows or from the fit. */
  default Optional<LatentModel> resample(double[] theta, Run run) {
    return Optional.empty();
  }
}
