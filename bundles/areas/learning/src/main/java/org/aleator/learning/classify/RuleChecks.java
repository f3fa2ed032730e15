package org.aleator.learning.classify;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.learning.Classifier;

/** Reads the numbers of a rule, which may come from a file that was edited. */
public final class RuleChecks {
  private RuleChecks() {}

  /** Refuses the rule if something does not hold of a part of it. */
  public static void require(boolean holds, String part) {
    if (!holds) {
      throw new InputException(
          "The stored fit is damaged: what it holds for "
              + part
              + " is missing or impossible. Fit the model and save it again.");
    }
  }

  /** So many finite numbers. */
  static double[] finite(Classifier.Rule rule, String name, long count) {
    double[] numbers = rule.get(name);
    require(numbers.length == count && Arrays.stream(numbers).allMatch(Double::isFinite), name);
    return numbers;
  }

  /** A whole number from 0 up to a bound, which it may not reach. */
  static int index(double number, double bound, String part) {
    require(number >= 0 && number < bound && number == Math.rint(number), part);
    return (int) number;
  }
}
