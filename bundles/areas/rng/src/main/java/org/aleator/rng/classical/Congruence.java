package org.aleator.rng.classical;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;

/** The next value is c plus the weighted sum of the last ones, the latest first, modulo m. */
public record Congruence(List<BigInteger> weights, BigInteger c, BigInteger m) {
  /** Refuses a modulus that a word cannot hold. */
  public Congruence {
    if (m.compareTo(BigInteger.TWO) < 0 || m.compareTo(BigInteger.ONE.shiftLeft(64)) > 0) {
      throw new InputException("--m must be from 2 to 2^64, not " + m + ".");
    }
  }

  static Congruence multiplicative(long a, long m) {
    return new Congruence(List.of(BigInteger.valueOf(a)), BigInteger.ZERO, BigInteger.valueOf(m));
  }

  /** A word as a number from 0 to 2^64 - 1. */
  public static BigInteger unsigned(long word) {
    return word < 0
        ? BigInteger.valueOf(word).add(BigInteger.ONE.shiftLeft(64))
        : BigInteger.valueOf(word);
  }

  /** From these values, oldest first, which are reduced modulo m. */
  GeneratorRecurrence from(long... values) {
    long[] state = Arrays.stream(values).map(x -> unsigned(x).mod(m).longValue()).toArray();
    if (c.signum() == 0 && Arrays.stream(state).allMatch(x -> x == 0)) {
      throw new InputException(
          "From a seed that is 0 modulo "
              + m
              + ", this generator gives only zeros. Choose another seed.");
    }
    long[] a = weights.stream().mapToLong(weight -> weight.mod(m).longValue()).toArray();
    long increment = c.longValue();
    long modulus = m.longValue();
    boolean masked = m.bitCount() == 1;
    if (!masked && m.bitLength() > 31) {
      return new GeneratorRecurrence(state, this::wideStep, m.doubleValue());
    }
    return new GeneratorRecurrence(
        state,
        x -> {
          long sum = increment;
          for (int k = 0; k < a.length; k++) {
            sum += a[k] * x[x.length - 1 - k];
            sum = masked ? sum & (modulus - 1) : sum % modulus;
          }
          return GeneratorRecurrence.push(x, sum);
        },
        m.doubleValue());
  }

  private long wideStep(long[] x) {
    BigInteger sum = c;
    for (int k = 0; k < x.length; k++) {
      sum = sum.add(weights.get(k).multiply(unsigned(x[x.length - 1 - k])));
    }
    return GeneratorRecurrence.push(x, sum.mod(m).longValue());
  }
}
