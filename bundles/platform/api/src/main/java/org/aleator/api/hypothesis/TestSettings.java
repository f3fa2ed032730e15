package org.aleator.api.hypothesis;

import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.result.Interval;

/**
 * What every test takes.
 *
 * @param alternative the side on which the estimate lies under the alternative; the interval has
 *     the same side
 * @param level the level of the interval
 */
public record TestSettings(
    @Option(value = "The side of the alternative, and of the interval", byDefault = "two-sided")
        Alternative alternative,
    @Option(value = "The level of the interval", byDefault = "0.95", above = 0, below = 1)
        double level) {
  /** Two-sided, at 95%. */
  public static final TestSettings USUAL = new TestSettings(Alternative.TWO_SIDED, 0.95);

  /** Checks the level. */
  public TestSettings {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, and is " + level + ".");
    }
  }

  /** The chance that the interval leaves beyond each end that it has. */
  public double tail() {
    return (1 - level) / (alternative == Alternative.TWO_SIDED ? 2 : 1);
  }

  /** The p-value, from the chances of a statistic at most and at least as large as that seen. */
  public double pValue(double lower, double upper) {
    return Math.min(
        1,
        switch (alternative) {
          case LESS -> lower;
          case GREATER -> upper;
          case TWO_SIDED -> 2 * Math.min(lower, upper);
        });
  }

  /** The interval with these ends, of which a one-sided one goes out to the end of the range. */
  public Interval interval(double lower, double upper, Interval range) {
    return new Interval(
        alternative == Alternative.LESS ? range.lower() : lower,
        alternative == Alternative.GREATER ? range.upper() : upper);
  }

  /** Refuses a side, for a test that has none. */
  public void requireTwoSided(String test) {
    if (alternative != Alternative.TWO_SIDED) {
      throw new InputException(test + " has no side, so --alternative must be two-sided.");
    }
  }
}
