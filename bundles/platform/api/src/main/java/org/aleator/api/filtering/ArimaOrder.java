package org.aleator.api.filtering;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.result.Shown;

/**
 * The orders of an ARIMA model, or of its seasonal part.
 *
 * @param p the autoregressive terms
 * @param d the differences
 * @param q the moving-average terms
 */
public record ArimaOrder(int p, int d, int q) implements Shown {
  /** No terms and no differences. */
  public static final ArimaOrder NONE = new ArimaOrder(0, 0, 0);

  /** Checks the ranges. */
  public ArimaOrder {
    if (p < 0 || q < 0 || d < 0 || p > 50 || q > 50 || d > 5) {
      throw new InputException("An order is [p,d,q], with p and q from 0 to 50 and d from 0 to 5.");
    }
  }

  /** From the list [p,d,q]. */
  public static ArimaOrder of(double[] values) {
    if (values.length != 3 || Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
      throw new InputException(
          "An order is three whole numbers, [p,d,q], and not " + Arrays.toString(values) + ".");
    }
    return new ArimaOrder((int) values[0], (int) values[1], (int) values[2]);
  }

  @Override
  public Object shown() {
    return List.of(p, d, q);
  }

  @Override
  public String toString() {
    return "(" + p + "," + d + "," + q + ")";
  }
}
