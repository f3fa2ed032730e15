package org.aleator.numerics.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Operations to 400 digits, which here stand for exact ones. Outside its domain each throws an
 * {@link ArithmeticException}.
 */
final class LongDecimals {
  static final MathContext DIGITS = new MathContext(400);

  private static final BigDecimal ONE = BigDecimal.ONE;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final int MOST_TERMS = 2000;
  static final BigDecimal PI = atan(ONE).multiply(BigDecimal.valueOf(4), DIGITS);

  private LongDecimals() {}

  /** The shortest decimal that gives this double: the number as it was typed. */
  static BigDecimal typed(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException("Every number must be finite, not " + value + ".");
    }
    return IntStream.rangeClosed(1, 17)
        .mapToObj(digits -> new BigDecimal(value).round(new MathContext(digits)))
        .filter(decimal -> decimal.doubleValue() == value)
        .findFirst()
        .orElseThrow();
  }

  /** The operation, if it is one of those here. */
  static Optional<BigDecimal> apply(String function, List<BigDecimal> operands) {
    if (operands.size() == 1) {
      return Optional.ofNullable(unary(function, operands.get(0)));
    }
    return Optional.ofNullable(
        operands.size() == 2 ? binary(function, operands.get(0), operands.get(1)) : null);
  }

  private static @Nullable BigDecimal binary(String function, BigDecimal x, BigDecimal y) {
    return switch (function) {
      case "+" -> x.add(y, DIGITS);
      case "-" -> x.subtract(y, DIGITS);
      case "*", ".*" -> x.multiply(y, DIGITS);
      case "/", "./" -> x.divide(y, DIGITS);
      case "^", ".^", "pow" -> power(x, y);
      case "min", "fmin" -> x.min(y);
      case "max", "fmax" -> x.max(y);
      default -> null;
    };
  }

  private static @Nullable BigDecimal unary(String function, BigDecimal x) {
    return switch (function) {
      case "-" -> x.negate();
      case "abs", "fabs" -> x.abs();
      case "square" -> x.multiply(x, DIGITS);
      case "sqrt" -> x.sqrt(DIGITS);
      case "exp" -> exp(x);
      case "expm1" -> exp(x).subtract(ONE, DIGITS);
      case "log" -> log(x);
      case "log1p" -> log(ONE.add(x, DIGITS));
      case "log10" -> log(x).divide(log(BigDecimal.TEN), DIGITS);
      case "log2" -> log(x).divide(log(TWO), DIGITS);
      case "sin" -> circular(x, 1);
      case "cos" -> circular(x, 0);
      case "tan" -> circular(x, 1).divide(circular(x, 0), DIGITS);
      case "atan" -> atan(x);
      case "sinh" -> exp(x).subtract(exp(x.negate())).divide(TWO, DIGITS);
      case "cosh" -> exp(x).add(exp(x.negate())).divide(TWO, DIGITS);
      default -> null;
    };
  }

  private static BigDecimal power(BigDecimal x, BigDecimal y) {
    if (y.stripTrailingZeros().scale() <= 0 && Math.abs(y.doubleValue()) < 1e5) {
      return x.pow(y.intValue(), DIGITS);
    }
    return x.signum() == 0 && y.signum() > 0 ? x : exp(log(x).multiply(y, DIGITS));
  }

  /** The sum of terms, each the last times the factor times a ratio of whole numbers. */
  private static BigDecimal series(
      BigDecimal first, BigDecimal factor, IntUnaryOperator above, IntUnaryOperator below) {
    BigDecimal sum = first;
    BigDecimal term = first;
    for (int k = 1;
        k < MOST_TERMS
            && term.abs().compareTo(first.abs().scaleByPowerOfTen(-DIGITS.getPrecision())) > 0;
        k++) {
      term =
          term.multiply(factor, DIGITS)
              .multiply(BigDecimal.valueOf(above.applyAsInt(k)))
              .divide(BigDecimal.valueOf(below.applyAsInt(k)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }

  static BigDecimal exp(BigDecimal x) {
    if (Math.abs(x.doubleValue()) > 1e5) {
      throw new ArithmeticException("exp is out of range");
    }
    int halvings = Math.max(0, Math.getExponent(x.doubleValue()) + 8);
    return series(ONE, x.divide(TWO.pow(halvings), DIGITS), k -> 1, k -> k)
        .pow(1 << halvings, DIGITS);
  }

  /** A rough log from doubles, and then the series of 2 atanh for what it leaves. */
  private static BigDecimal log(BigDecimal x) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("a log or a fractional power needs a positive number");
    }
    int tens = x.precision() - x.scale() - 1;
    BigDecimal rough =
        BigDecimal.valueOf(
            Math.log(x.scaleByPowerOfTen(-tens).doubleValue()) + tens * Math.log(10));
    BigDecimal near = exp(rough);
    BigDecimal z = x.subtract(near, DIGITS).divide(x.add(near, DIGITS), DIGITS);
    return rough.add(
        series(z.multiply(TWO), z.multiply(z, DIGITS), k -> 2 * k - 1, k -> 2 * k + 1), DIGITS);
  }

  /** The sine if odd is 1, and the cosine if it is 0. */
  private static BigDecimal circular(BigDecimal x, int odd) {
    if (Math.abs(x.doubleValue()) > 1e40) {
      throw new ArithmeticException("an angle is out of range");
    }
    BigDecimal turn = PI.multiply(TWO);
    BigDecimal r = x.subtract(turn.multiply(x.divide(turn, 0, RoundingMode.HALF_EVEN)), DIGITS);
    return series(
        odd == 1 ? r : ONE, r.multiply(r, DIGITS), k -> -1, k -> (2 * k + odd) * (2 * k + odd - 1));
  }

  /** Three halvings of the angle bring the series within reach. */
  private static BigDecimal atan(BigDecimal x) {
    BigDecimal z = x;
    for (int i = 0; i < 3; i++) {
      z = z.divide(ONE.add(ONE.add(z.multiply(z), DIGITS).sqrt(DIGITS)), DIGITS);
    }
    return series(
        z.multiply(BigDecimal.valueOf(8)), z.multiply(z, DIGITS), k -> 1 - 2 * k, k -> 2 * k + 1);
  }
}
