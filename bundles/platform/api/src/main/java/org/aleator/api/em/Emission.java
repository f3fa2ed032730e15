package org.aleator.api.em;

import java.util.function.Supplier;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** The law of one component or state. Data come as an array for each column. */
@ConsumerType
public interface Emission {
  /** All that defines it, in as many numbers as every law of its family has for those columns. */
  double[] numbers();

  /** The mean of each column; for categories, their probabilities. */
  double[] mean();

  /** Whether its parameters are in range. */
  boolean isValid();

  /** A new array of each row's log density. */
  double[] logDensity(double[][] x);

  /** The sufficient statistics of weighted rows, the total weight first. They add over blocks. */
  double[] statistics(double[][] x, double[] weights);

  /** The weighted log-likelihood, up to a constant, from the statistics that another law took. */
  double score(Emission taker, double[] statistics);

  /** A source of random rows. */
  Supplier<double[]> sampler(Run run);
}
