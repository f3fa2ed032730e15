package org.aleator.regression.smooth;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.Smoother;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/** A linear smoother on one column, for rows in any order. */
public record SmoothTerm(int[] order, Smoother.Tuned tuned) {
  /** With fewer distinct values than this, a column gets the mean at each. */
  private static final int FEW = 5;

  /** The most responses that {@link #unitErrors} smooths. */
  private static final int PROBES = 200;

  /** The smoother, tuned on a response. */
  public static SmoothTerm of(Smoother smoother, double[] x, double[] y, Run run) {
    int[] order = Order.of(x);
    return new SmoothTerm(
        order, smoother.tune(DesignColumns.pick(x, order), DesignColumns.pick(y, order), run));
  }

  /** As {@link #of}, unless the column has too few values to smooth, as an indicator has. */
  public static SmoothTerm flexible(
      Smoother smoother, double[] column, double[] response, Run run) {
    long levels = Arrays.stream(column).distinct().limit(FEW).count();
    return of(
        levels == FEW
            ? smoother
            : (x, ignored, inner) ->
                new Smoother.Tuned(
                    "levels",
                    (double) levels,
                    y -> Curves.sampled(Curves.joining(x, y), x),
                    () -> (double) levels),
        column,
        response,
        run);
  }

  /** The least-squares line. */
  public static SmoothTerm linear(double[] column, Run run) {
    return of(
        (x, ignored, inner) ->
            new Smoother.Tuned(
                "degree",
                1,
                y -> {
                  int n = x.length;
                  double centre = Vectors.sum(x) / n;
                  double mean = Vectors.sum(y) / n;
                  double slope =
                      Vectors.centredDot(x, centre, y, mean, n)
                          / Vectors.centredDot(x, centre, x, centre, n);
                  return Curves.sampled(
                      new Curve(
                          new double[] {x[0], x[n - 1]},
                          new double[] {
                            mean + slope * (x[0] - centre), mean + slope * (x[n - 1] - centre)
                          },
                          new double[0]),
                      x);
                },
                () -> 2),
        column,
        column,
        run);
  }

  /** Smooths a response. */
  public Smoother.Smooth smooth(double[] y) {
    Smoother.Smooth sorted = tuned.smooth().apply(DesignColumns.pick(y, order));
    return new Smoother.Smooth(
        DesignColumns.scatter(sorted.fitted(), order, y.length, 0), sorted.curve());
  }

  /**
   * The length of each row of the smoother's matrix. Up to 200 rows it is exact. Beyond that it is
   * the root mean square of the smooths of 200 fixed vectors of signs, which errs by about 5%.
   */
  public double[] unitErrors() {
    int n = order.length;
    SplittableRandom signs = new SplittableRandom(1);
    double[] squares = new double[n];
    for (int k = 0; k < Math.min(n, PROBES); k++) {
      double[] probe = new double[n];
      if (n <= PROBES) {
        probe[k] = 1;
      } else {
        Arrays.setAll(probe, i -> (signs.nextBoolean() ? 1 : -1) / Math.sqrt(PROBES));
      }
      double[] fitted = smooth(probe).fitted();
      Arrays.setAll(squares, i -> squares[i] + fitted[i] * fitted[i]);
    }
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  /** Smooths a response, and takes away the mean of the fit. */
  public Smoother.Smooth centred(double[] y) {
    Smoother.Smooth raw = smooth(y);
    double mean = Vectors.sum(raw.fitted()) / y.length;
    UnaryOperator<double[]> shift =
        values -> Arrays.stream(values).map(value -> value - mean).toArray();
    return new Smoother.Smooth(
        shift.apply(raw.fitted()),
        new Curve(raw.curve().knots(), shift.apply(raw.curve().values()), raw.curve().slopes()));
  }
}
