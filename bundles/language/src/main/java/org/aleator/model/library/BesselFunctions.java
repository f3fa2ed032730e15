package org.aleator.model.library;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Bessel's J, Y and K of a whole order, and the series in I of the von Mises law. */
public final class BesselFunctions {
  private static final double EULER = 0.5772156649015329;
  private static final double LARGEST_ORDER = 1e6;

  private BesselFunctions() {}

  /** The integral of the centred von Mises density from 0 to x, over as many turns as that is. */
  public static double vonMisesMass(double x, double kappa) {
    if (!(kappa >= 0 && kappa < 1e12)) {
      return Double.NaN;
    }
    // The sum of I(j) / I(0) sin(j x) / j, with the ratios of neighbours by the downward
    // recurrence.
    double ratio = 0;
    double sum = 0;
    for (int j = 30 + (int) (10 * Math.sqrt(kappa)); j > 0; j--) {
      ratio = 1 / (2 * j / kappa + ratio);
      sum = ratio * (Math.sin(j * x) / j + sum);
    }
    return (x / 2 + sum) / Math.PI;
  }

  /** Its slope in the concentration, by differences. */
  public static double vonMisesMassByConcentration(double x, double kappa) {
    double step = 1e-5 * (1 + kappa);
    double low = Math.max(0, kappa - step);
    return (vonMisesMass(x, kappa + step) - vonMisesMass(x, low)) / (kappa + step - low);
  }

  /** J. */
  public static double first(double order, double x) {
    int n = (int) Math.abs(order);
    double sign = n % 2 == 1 && (order < 0) != (x < 0) ? -1 : 1;
    if (n > LARGEST_ORDER || Double.isNaN(x) || x == 0) {
      return x == 0 ? (n == 0 ? 1 : 0) : Double.NaN;
    }
    return sign * (isFar(n, Math.abs(x)) ? hankel(n, Math.abs(x), 0) : downward(n, Math.abs(x))[n]);
  }

  /** Y, from Neumann's series for the orders 0 and 1, and then the recurrence upwards. */
  public static double second(double order, double x) {
    int n = (int) Math.abs(order);
    double sign = n % 2 == 1 && order < 0 ? -1 : 1;
    if (n > LARGEST_ORDER || !(x > 0)) {
      return Double.NaN;
    } else if (isFar(n, x)) {
      return sign * hankel(n, x, -Math.PI / 2);
    }
    double[] j = downward(1, x);
    double log = Math.log(x / 2) + EULER;
    double lower = log * j[0];
    double upper = log * j[1] - j[0] / x;
    for (int k = 1; 2 * k + 1 < j.length; k++) {
      double weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
      lower -= 2 * weight * j[2 * k];
      upper += weight * (j[2 * k - 1] - j[2 * k + 1]);
    }
    for (int k = 1; k <= n && Double.isFinite(lower); k++) {
      double next = 2 * k / x * upper - lower;
      lower = upper;
      upper = next;
    }
    return sign * 2 / Math.PI * lower;
  }

  /** K, by the trapezoidal rule on the integral of exp(-x cosh t) cosh(n t). */
  public static double modifiedSecond(double order, double x) {
    double n = Math.abs(order);
    if (n > LARGEST_ORDER || !(x > 0) || x == Double.POSITIVE_INFINITY) {
      return x == Double.POSITIVE_INFINITY ? 0 : Double.NaN;
    }
    double h = Math.min(0.1, 0.5 / Math.sqrt(Math.hypot(x, n)));
    double sum = 0.5;
    for (int i = 1; Double.isFinite(sum); i++) {
      double half = Math.sinh(i * h / 2);
      double term = Math.exp(n * i * h - 2 * x * half * half) * (1 + Math.exp(-2 * n * i * h)) / 2;
      sum += term;
      if (term < 1e-18 * sum && x * Math.sinh(i * h) > n) {
        break;
      }
    }
    return Math.exp(Math.log(h * sum) - x);
  }

  private static boolean isFar(int n, double x) {
    return x > 1000 + 10.0 * n * n || x > 1e7;
  }

  /** Hankel's expansion of J, or with the phase turned back by a right angle, of Y. */
  private static double hankel(int n, double x, double turn) {
    double sum = 0;
    double term = 1;
    for (int k = 0; k < 16; k++) {
      double phase = turn + (k - n - 0.5) * Math.PI / 2;
      sum += term * (Math.cos(x) * Math.cos(phase) - Math.sin(x) * Math.sin(phase));
      term *= (4.0 * n * n - (2 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
    }
    return Math.abs(term) < 1e-12 ? sum * Math.sqrt(2 / (Math.PI * x)) : Double.NaN;
  }

  /** J of every order to well beyond n and x, by Miller's recurrence downwards. */
  private static double[] downward(int n, double x) {
    double reach = Math.max(n, x);
    double[] j = new double[(int) (reach + 30 + 12 * StrictMath.cbrt(reach)) + 2];
    j[j.length - 2] = 1;
    for (int k = j.length - 2; k > 0; k--) {
      j[k - 1] = 2 * k / x * j[k] - j[k + 1];
      double size = Math.abs(j[k - 1]);
      for (int i = k - 1; size > 1e100 && i < j.length && j[i] != 0; i++) {
        j[i] /= size;
      }
    }
    double total = 2 * IntStream.range(0, j.length / 2).mapToDouble(k -> j[2 * k]).sum() - j[0];
    return Arrays.stream(j).map(value -> value / total).toArray();
  }
}
