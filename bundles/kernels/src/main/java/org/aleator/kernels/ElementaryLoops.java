package org.aleator.kernels;

/**
 * The loops behind {@link Elementary}, for multiples of 8, and the constants that the twins share.
 */
interface ElementaryLoops {
  double LOG2_E = 1.4426950408889634;

  /** The leading 32 bits of log 2, so that its product with an exponent is exact, and the rest. */
  double LN2_HIGH = 0x1.62e42feep-1;

  double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number k, and leaves k + 2 * 1023 in the low bits. */
  double ROUNDER = 0x1.8p52 + 2046;

  /** Beyond these the exponential is 0 or infinite. */
  double LEAST = -746;

  double GREATEST = 710;

  /** The bits of the square root of 1/2, at which the logarithm's range of mantissas begins. */
  long ROOT_HALF = 0x3fe6a09e667f3bcdL;

  long ONE = 0x3ff0000000000000L;
  long MANTISSA = 0x000fffffffffffffL;
  long TWO_TO_52 = 0x4330000000000000L;

  void exp(double[] x, int from, double[] out, int to, int count);

  void log(double[] x, int from, double[] out, int to, int count);

  void logOfUniforms(double factor, double[] x, int from, int count);
}
