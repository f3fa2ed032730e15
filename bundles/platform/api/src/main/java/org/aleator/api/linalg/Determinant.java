package org.aleator.api.linalg;

import java.util.Optional;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * A determinant.
 *
 * @param value the determinant, which may have overflowed or underflowed
 * @param log the log of its absolute value, which has not
 * @param sign -1, 0 or 1
 * @param logSe the standard error of the log, if that is an estimate
 */
public record Determinant(
    double value, double log, int sign, Optional<Double> logSe, Verdict verdict)
    implements Outcome {
  /** The product of the factors, times 2 to a power, with no overflow on the way. */
  public static Determinant product(double[] factors, long power) {
    double fraction = 1;
    long exponent = power;
    for (double factor : factors) {
      int shift = Math.getExponent(factor);
      fraction *= Math.scalb(factor, -shift);
      int carry = Math.getExponent(fraction);
      fraction = Math.scalb(fraction, -carry);
      exponent += shift + carry;
    }
    double value = Math.scalb(fraction, (int) Math.max(-9999, Math.min(9999, exponent))) + 0.0;
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value);
    double log =
        normal ? Math.log(Math.abs(value)) : Math.log(Math.abs(fraction)) + exponent * Math.log(2);
    return new Determinant(value, log, (int) Math.signum(fraction), Optional.empty(), Verdict.OK);
  }

  /** None, for a reason. */
  public static Determinant none(Verdict reason) {
    return new Determinant(Double.NaN, Double.NaN, 0, Optional.empty(), reason);
  }
}
