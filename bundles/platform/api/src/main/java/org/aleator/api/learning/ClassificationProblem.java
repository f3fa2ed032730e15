package org.aleator.api.learning;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;

/**
 * Classes to learn, and how to test the rule. The features are made by scaling, projecting and
 * binning, in that order, from the training rows alone.
 *
 * @param observations the rows
 * @param label the column of classes
 * @param folds the folds of cross-validation
 * @param holdout in place of folds: the share of the rows to test on
 * @param scale whether the columns are scaled to variance 1
 * @param projection a matrix with a row for each column, by which each row is multiplied
 * @param bins replaces each row by the counts of its values in so many bins
 * @param level the level of the error's interval
 */
public record ClassificationProblem(
    Observations observations,
    String label,
    int folds,
    Optional<Double> holdout,
    boolean scale,
    Optional<Matrix> projection,
    Optional<Integer> bins,
    double level) {
  /** Checks the counts and the share. */
  public ClassificationProblem {
    if (folds < 2 || bins.orElse(2) < 2 || !(holdout.orElse(0.5) > 0 && holdout.orElse(0.5) < 1)) {
      throw new InputException(
          "Classification needs at least 2 folds and 2 bins, and a holdout between 0 and 1.");
    }
  }

  /** With the columns as they are, ten folds, and an interval at 95%. */
  public static ClassificationProblem of(Observations observations, String label) {
    return new ClassificationProblem(
        observations, label, 10, Optional.empty(), false, Optional.empty(), Optional.empty(), 0.95);
  }
}
