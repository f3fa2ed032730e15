package org.aleator.signal.convolution;

import java.util.function.BinaryOperator;

/** Powers by repeated squaring. */
final class RepeatedSquaring {
  private RepeatedSquaring() {}

  static <T> T of(T base, int exponent, BinaryOperator<T> product) {
    T power = base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      power = product.apply(power, power);
      power = (exponent & bit) == 0 ? power : product.apply(power, base);
    }
    return power;
  }
}
