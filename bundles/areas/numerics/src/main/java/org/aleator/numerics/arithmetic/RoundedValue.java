package org.aleator.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.model.Formula;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A formula's value on a machine, beside its exact value.
 *
 * @param error the distance between the two
 * @param condition how many times relative errors of the inputs are magnified: the sum of |x f'(x)
 *     / f| over the variables or, without any, over the numbers in the text
 */
public record RoundedValue(
    @Nullable Double value,
    @Nullable Double exact,
    @Nullable Double error,
    @Nullable Double relativeError,
    @Nullable Double condition,
    double unitRoundoff,
    Verdict verdict)
    implements Outcome, FloatingPoint {
  /** A relative change so small that a difference quotient is exact to double precision. */
  private static final BigDecimal NUDGE = new BigDecimal("1e-100");

  /** Evaluates the formula with these named values, of which some are its variables. */
  public static RoundedValue of(
      Formula formula,
      Map<String, Double> names,
      List<String> variables,
      FiniteArithmetic machine,
      Run run) {
    RoundedEvaluation precise = new RoundedEvaluation(names, x -> x, (key, x) -> x, run);
    BigDecimal exact;
    BigDecimal value;
    try {
      value = formula.fold(new RoundedEvaluation(names, machine::store, (key, x) -> x, run));
      exact = formula.fold(precise);
    } catch (ArithmeticException e) {
      return new RoundedValue(
          null,
          null,
          null,
          null,
          null,
          machine.unitRoundoff(),
          Verdict.undefined(
              "The formula has no value, in this arithmetic or exactly: " + e.getMessage()));
    }
    BigDecimal error = value.subtract(exact, LongDecimals.DIGITS).abs();
    if (exact.signum() == 0) {
      run.warn(
          "The exact value is 0, so the relative error and the condition number are undefined.");
      return new RoundedValue(
          value.doubleValue(),
          0.0,
          error.doubleValue(),
          null,
          null,
          machine.unitRoundoff(),
          Verdict.OK);
    }
    Double condition = null;
    if (precise.inDoubles().isEmpty()) {
      List<String> inputs =
          variables.isEmpty()
              ? IntStream.range(0, precise.numbers()).mapToObj(Integer::toString).toList()
              : variables;
      condition =
          inputs.stream()
              .mapToDouble(input -> sensitivity(formula, names, input, exact, run))
              .sum();
    } else {
      run.warn(
          String.join(", ", precise.inDoubles())
              + ": found only to double precision, so the exact value may not be exact, and there is no condition number.");
    }
    if (Double.isInfinite(value.doubleValue())
        || Math.abs(exact.doubleValue()) < Double.MIN_NORMAL) {
      run.warn("The value is beyond the range of a double, in which it is shown.");
    }
    return new RoundedValue(
        value.doubleValue(),
        exact.doubleValue(),
        error.doubleValue(),
        error.divide(exact.abs(), LongDecimals.DIGITS).doubleValue(),
        condition,
        machine.unitRoundoff(),
        Verdict.OK);
  }

  private static double sensitivity(
      Formula formula, Map<String, Double> names, String input, BigDecimal exact, Run run) {
    try {
      BigDecimal moved =
          formula.fold(
              new RoundedEvaluation(
                  names,
                  x -> x,
                  (key, x) -> key.equals(input) ? x.add(x.multiply(NUDGE)) : x,
                  run));
      return Math.abs(
          moved
              .subtract(exact, LongDecimals.DIGITS)
              .divide(exact.multiply(NUDGE), LongDecimals.DIGITS)
              .doubleValue());
    } catch (ArithmeticException cannotVary) {
      // Such as the whole exponent of a negative base.
      return 0;
    }
  }
}
