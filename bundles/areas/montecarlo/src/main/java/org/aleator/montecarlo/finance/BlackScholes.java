package org.aleator.montecarlo.finance;

import java.util.function.DoubleUnaryOperator;
import org.aleator.montecarlo.models.ExponentialTilt;
import org.aleator.montecarlo.models.NormalScores;

/** Prices in closed form under a constant volatility. The sign is 1 for a call and -1 for a put. */
public record BlackScholes(double rate, double volatility) {
  private static final int PANELS = 4000;

  /** A European option. */
  public double european(double spot, double strike, double years, int sign) {
    return geometric(spot, strike, years, 1, sign);
  }

  /**
   * An option on the geometric mean of so many evenly spaced prices, whose logarithm is normal;
   * Kemna and Vorst (1990).
   */
  public double geometric(double spot, double strike, double years, int dates, int sign) {
    double mean =
        Math.log(spot) + (rate - volatility * volatility / 2) * years * (dates + 1) / (2 * dates);
    double sd = volatility * Math.sqrt(years * (dates + 1) * (2 * dates + 1) / 6 / dates / dates);
    double forward = Math.exp(mean + sd * sd / 2);
    double d = (mean - Math.log(strike)) / sd;
    return Math.exp(-rate * years)
        * (sd == 0
            ? Math.max(0, sign * (forward - strike))
            : sign
                * (forward * NormalScores.cdf(sign * (d + sd))
                    - strike * NormalScores.cdf(sign * d)));
  }

  /**
   * An option on a call that has so many years left at expiry: Geske's (1979) integral, by
   * Simpson's rule from the point of exercise.
   */
  public double compound(
      double spot, double strike, double years, double innerStrike, double left, int sign) {
    double sd = volatility * Math.sqrt(years);
    DoubleUnaryOperator gain =
        z ->
            european(spot * Math.exp(rate * years - sd * sd / 2 + sd * z), innerStrike, left, 1)
                - strike;
    double far = 10 + sd;
    double edge =
        ExponentialTilt.boundary(x -> x < 2 * far && gain.applyAsDouble(x - far) < 0, 1) - far;
    double h = (far - sign * edge) / PANELS;
    double sum = 0;
    for (int i = 0; i <= PANELS; i++) {
      double z = edge + sign * i * h;
      sum +=
          (i % PANELS == 0 ? 1 : 2 + 2 * (i % 2))
              * sign
              * gain.applyAsDouble(z)
              * Math.exp(-z * z / 2);
    }
    return Math.exp(-rate * years) * sum * h / 3 / Math.sqrt(2 * Math.PI);
  }
}
