package org.aleator.api.variates;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.model.JointDraw;

/** What a {@link VariateMethod} is asked to draw from. */
public sealed interface Target {
  /** A law of one number, given that it lies between two bounds, which may be infinite. */
  record Univariate(Distribution law, double lower, double upper) implements Target {
    /** The whole law. */
    public Univariate(Distribution law) {
      this(law, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /** A law of vectors. */
  record Multivariate(VectorDistribution law) implements Target {}

  /**
   * An unnormalised density in a box, whose sides may be infinite.
   *
   * @param logTerms the logarithms of the terms whose sum it is; most often there is one
   * @param lower the least value of each coordinate
   * @param upper the greatest value of each coordinate
   * @param discrete whether it is a mass function on the whole numbers
   */
  record Density(
      List<MultivariateFunction> logTerms, double[] lower, double[] upper, boolean discrete)
      implements Target {
    /** Refuses a box that is empty. */
    public Density {
      if (logTerms.isEmpty() || lower.length == 0 || lower.length != upper.length) {
        throw new InputException(
            "A density needs a term, and a lower and an upper bound for each variable.");
      }
      for (int j = 0; j < lower.length; j++) {
        if (!(lower[j] < upper[j] || (discrete && lower[j] == upper[j]))) {
          throw new InputException(
              "The lower bound "
                  + lower[j]
                  + " must be less than the upper bound "
                  + upper[j]
                  + ".");
        }
      }
    }

    /** A density of one number, from its logarithm. */
    public static Density of(UnivariateFunction logDensity, double lower, double upper) {
      return new Density(
          List.of(x -> logDensity.value(x[0])), new double[] {lower}, new double[] {upper}, false);
    }
  }

  /** Variables of which each is drawn given those before it. */
  record Hierarchy(JointDraw draws) implements Target {}

  /** A law on 1, 2, ..., given by the chance of stopping at each n that is reached. */
  record Hazards(UnivariateFunction hazard) implements Target {}
}
