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

  // En multiplies r^n in exp r for |r| <= log(2) / 2, with an error of 2e-19. They are mpmath's
  // chebyfit of (exp r - 1 - r) / r^2.
  double E2 = 0.5;
  double E3 = 0.1666666666666667;
  double E4 = 0.04166666666666667;
  double E5 = 0.008333333333326136;
  double E6 = 0.0013888888888883748;
  double E7 = 0.00019841269874820627;
  double E8 = 2.4801587325547743e-05;
  double E9 = 2.7557255400206422e-06;
  double E10 = 2.75572736431103e-07;
  double E11 = 2.5105217004720745e-08;
  double E12 = 2.0914686968086876e-09;

  // Ln multiplies s^n in 2 atanh s for |s| <= 3 - sqrt 8, with a relative error of 5e-18. They are
  // the chebyfit of (2 atanh s - 2 s) / s^3 in s^2.
  double L3 = 0.666666666666667;
  double L5 = 0.39999999999899444;
  double L7 = 0.2857142862600327;
  double L9 = 0.22222211130259878;
  double L11 = 0.18182889455674947;
  double L13 = 0.15331710618210773;
  double L15 = 0.14616585424888623;

  /** The bits of the square root of 1/2, at which the logarithm's range of mantissas begins. */
  long ROOT_HALF = 0x3fe6a09e667f3bcdL;

  long ONE = 0x3ff0000000000000L;
  long MANTISSA = 0x000fffffffffffffL;
  long TWO_TO_52 = 0x4330000000000000L;

  void exp(double[] x, int from, double[] out, int to, int count);

  /**
   * The logarithms, times a factor. Returns how many it did: it may stop within 8 places before a
   * value that is not positive, finite and normal.
   */
  int log(double factor, double[] x, int from, double[] out, int to, int count);
}
