package org.aleator.api.em;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A family for the components of a mixture, and for the emissions of a hidden Markov model. */
@ConsumerType
@Kind(
    name = "component-law",
    summary = "The law of a mixture's components or a chain's emissions",
    byDefault = "normal")
public interface ComponentLaw {
  /**
   * The k laws to fit to these data.
   *
   * @throws InputException if the family cannot have given the data, or cannot hold what is fixed
   */
  Components components(Table data, int k, Constraints fixed, Run run);

  /**
   * The law of so many columns that has these {@link Emission#numbers}, as a saved fit keeps them.
   */
  Emission restore(int columns, double[] numbers);

  /** Whether it gives only whole numbers. */
  default boolean isDiscrete() {
    return false;
  }

  /** Whether it reads one column of labels, which it is given as their places in sorted order. */
  default boolean isCategorical() {
    return false;
  }

  /**
   * What the user has fixed. Only the normal family is given a covariance or standard deviations.
   *
   * @param covariance the form of covariances, such as {@code full}
   * @param trials the trials of a binomial
   * @param means fixed means, component after component
   * @param sds fixed standard deviations, likewise
   */
  record Constraints(
      String covariance,
      Optional<Integer> trials,
      Optional<double[]> means,
      Optional<double[]> sds) {}

  /** The data, for finding a start. */
  @ProviderType
  interface Sample {
    /** An array for each column. */
    double[][] columns();

    /**
     * The cell of each row, from 0 to k - 1, around seeds that are drawn as k-means++ draws them.
     */
    int[] seeded(int k, RandomStream stream);
  }
}
