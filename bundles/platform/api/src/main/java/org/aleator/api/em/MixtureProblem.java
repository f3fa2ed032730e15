package org.aleator.api.em;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;

/**
 * The mixtures to try on some data.
 *
 * @param data the columns to model
 * @param family the name of a {@link ComponentLaw}, such as {@code normal} or {@code poisson}
 * @param k the numbers of components to try; if there are none, 1 to 5 or as many as are fixed
 * @param covariances the forms of normal covariance to try, such as {@code tied}; if there are
 *     none, {@code full}
 * @param trials the trials of a binomial
 * @param weights fixed weights
 * @param means fixed means, component after component
 * @param sds fixed standard deviations of uncorrelated normal columns, component after component
 * @param law the family, if it has options other than its defaults
 */
public record MixtureProblem(
    Table data,
    String family,
    List<Integer> k,
    List<String> covariances,
    Optional<Integer> trials,
    Optional<double[]> weights,
    Optional<double[]> means,
    Optional<double[]> sds,
    Optional<ComponentLaw> law) {
  /** Checks that there are data and components. */
  public MixtureProblem {
    if (data.rowCount() == 0 || k.stream().anyMatch(size -> size < 1)) {
      throw new InputException("A mixture needs rows of data, and at least one component.");
    }
  }

  /** Mixtures of a family with these numbers of components, and nothing fixed. */
  public static MixtureProblem of(Table data, String family, int... k) {
    return new MixtureProblem(
        data,
        family,
        Arrays.stream(k).boxed().toList(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** With these forms of covariance to try. */
  public MixtureProblem withCovariances(String... forms) {
    return new MixtureProblem(data, family, k, List.of(forms), trials, weights, means, sds, law);
  }
}
