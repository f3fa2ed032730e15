package org.aleator.api.em;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/**
 * A hidden Markov model to fit.
 *
 * @param data the observed columns, in time order
 * @param family the name of the emissions' {@link ComponentLaw}, such as {@code normal}
 * @param k the number of states
 * @param covariance the form of normal covariances, such as {@code full}
 * @param sequence the name of each row's sequence, if there are several independent ones
 * @param law the family, if it has options other than its defaults
 */
public record HmmProblem(
    Table data,
    String family,
    int k,
    String covariance,
    Optional<Column> sequence,
    Optional<ComponentLaw> law) {
  /** Checks the sizes. */
  public HmmProblem {
    if (data.rowCount() == 0
        || k < 1
        || sequence.map(Column::size).orElse(data.rowCount()) != data.rowCount()) {
      throw new InputException(
          "A hidden Markov model needs rows of data, each in a sequence, and at least one state.");
    }
  }

  /** One sequence, with full covariances if the family is normal. */
  public static HmmProblem of(Table data, String family, int k) {
    return new HmmProblem(data, family, k, "full", Optional.empty(), Optional.empty());
  }
}
