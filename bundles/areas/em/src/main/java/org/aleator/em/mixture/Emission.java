package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.aleator.api.Run;

/** The law of one component or state. Data come as an array for each column. */
public interface Emission {
  /** From a family's name and the {@link #numbers} of a law of that many columns. */
  static Emission of(String family, int columns, double[] numbers) {
    return switch (family) {
      case "normal" ->
          NormalEmission.of(
              Arrays.copyOf(numbers, columns),
              Arrays.copyOfRange(numbers, columns, numbers.length));
      case "categorical" -> new CategoricalComponents.Choice(numbers);
      default ->
          new ScalarEmission(
              ScalarEmission.Shape.valueOf(family.toUpperCase(Locale.ROOT)),
              numbers[0],
              numbers[1]);
    };
  }

  /** All that defines it. */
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
