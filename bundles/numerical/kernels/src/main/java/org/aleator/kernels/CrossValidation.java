package org.aleator.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;

/**
 * The loss of some candidates on rows that they were not fitted to.
 *
 * @param mean each candidate's mean loss for a row
 * @param se its standard error, from the spread between the folds
 */
public record CrossValidation(double[] mean, double[] se) {
  /**
   * Fits and tests all the candidates on one split. Splits run side by side, perhaps on a cluster,
   * so it has no other effect.
   */
  @FunctionalInterface
  public interface Trial {
    /** Each candidate's total loss on the test rows. Both lists of rows rise. */
    double[] losses(int[] train, int[] test, Run run);
  }

  /** A fold for each row, at random, with sizes that differ by at most 1. */
  public static int[] deal(int rows, int folds, RandomStream stream) {
    int[] fold = interleave(rows, folds);
    Order.shuffle(fold, stream);
    return fold;
  }

  /** A fold for each row, in rotation: for rows that are sorted. */
  public static int[] interleave(int rows, int folds) {
    return IntStream.range(0, rows).map(i -> i % folds).toArray();
  }

  /** What the trial gives on each fold. Folds count from 0; a row of fold -1 is never tested. */
  public static List<double[]> byFold(int[] fold, Trial trial, Run run) {
    int folds = Arrays.stream(fold).max().orElse(-1) + 1;
    if (fold.length < 3 || folds == 0) {
      throw new InputException("Cross-validation needs at least 3 rows, and some to test on.");
    }
    List<double[]> totals = new ArrayList<>();
    run.replicate(
        folds,
        (f, inner) ->
            trial.losses(
                IntStream.range(0, fold.length).filter(i -> fold[i] != f).toArray(),
                IntStream.range(0, fold.length).filter(i -> fold[i] == f).toArray(),
                inner),
        totals::add);
    return totals;
  }

  /** Tests on each fold in turn, and pools the losses. */
  public static CrossValidation of(int[] fold, Trial trial, Run run) {
    List<double[]> totals = byFold(fold, trial, run);
    int folds = totals.size();
    int[] sizes = new int[folds];
    Arrays.stream(fold).filter(f -> f >= 0).forEach(f -> sizes[f]++);
    double tested = Arrays.stream(sizes).sum();
    double[] mean = new double[totals.get(0).length];
    double[] se = new double[mean.length];
    for (int k = 0; k < mean.length; k++) {
      for (double[] total : totals) {
        mean[k] += total[k] / tested;
      }
      for (int f = 0; f < folds; f++) {
        se[k] += sizes[f] * Math.pow(totals.get(f)[k] / sizes[f] - mean[k], 2);
      }
      se[k] = Math.sqrt(se[k] / tested / (folds - 1));
    }
    return new CrossValidation(mean, se);
  }

  /** The first candidate with the least loss. */
  public int best() {
    return IntStream.range(0, mean.length)
        .boxed()
        .min(Comparator.comparingDouble(k -> mean[k]))
        .orElseThrow();
  }
}
