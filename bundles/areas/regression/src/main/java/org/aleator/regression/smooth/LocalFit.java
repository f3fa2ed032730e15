package org.aleator.regression.smooth;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.api.Run;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.Smoother;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/**
 * A polynomial fitted near each point by weighted least squares. Up to 1,000 distinct x it is
 * fitted at every one; with more, at steps of a small part of the window, with cubics between. So
 * the work grows as n, whatever the window.
 *
 * @param x the rising x
 * @param degree that of the polynomial
 * @param radius how far the weights reach from a point
 * @param kernel the weight at a share of that radius
 */
record LocalFit(double[] x, int degree, DoubleUnaryOperator radius, DoubleUnaryOperator kernel) {
  Smoother.Tuned tuned(String parameter, double amount, Run run) {
    double[] anchors = anchors();
    return new Smoother.Tuned(
        parameter,
        amount,
        y -> Curves.sampled(curve(anchors, y, 0, run), x),
        () -> Vectors.sum(Curves.sampled(curve(anchors, x, 1, run), x).fitted()));
  }

  private Curve curve(double[] anchors, double[] y, int which, Run run) {
    double[] values = new double[anchors.length];
    boolean determined = true;
    for (int k = 0, last = 0; k < anchors.length; k++) {
      run.checkpoint();
      double[] fit = at(anchors[k], y);
      values[k] = fit[which];
      if (x[Order.countBelow(x, anchors[k])] != anchors[k]) {
        determined &= fit[2] == degree;
        continue;
      }
      // Between tied x a window may hold too few of them, and then the curve runs straight.
      for (int m = last + 1; m < k && !determined; m++) {
        values[m] =
            values[last]
                + (values[k] - values[last])
                    * (anchors[m] - anchors[last])
                    / (anchors[k] - anchors[last]);
      }
      last = k;
      determined = true;
    }
    return Curves.through(anchors, values);
  }

  private double[] anchors() {
    double[] distinct = Curves.distinct(x);
    DoubleStream.Builder anchors = DoubleStream.builder().add(distinct[0]);
    double last = distinct[0];
    for (int i = 1; i < distinct.length; i++) {
      double step = Math.min(radius.applyAsDouble(last), radius.applyAsDouble(distinct[i])) / 64;
      if (distinct.length <= 1000 || i == distinct.length - 1 || distinct[i + 1] - last > step) {
        // A wide gap gets points of its own, so that predictions there are local fits too.
        int pieces = distinct.length <= 1000 ? (int) Math.min(32, (distinct[i] - last) / step) : 1;
        for (int k = 1; k < pieces; k++) {
          anchors.add(last + (distinct[i] - last) * k / pieces);
        }
        last = distinct[i];
        anchors.add(last);
      }
    }
    return anchors.build().distinct().toArray();
  }

  /**
   * The fit at a point, the weight in it of a response at that very point, and the degree that the
   * window determines.
   */
  double[] at(double point, double[] y) {
    double h = Math.max(radius.applyAsDouble(point), Double.MIN_NORMAL);
    int size = degree + 1;
    double[] moments = new double[2 * degree + 1];
    double[] products = new double[size];
    for (int i = Order.countBelow(x, point - h); i < x.length && x[i] <= point + h; i++) {
      double u = (x[i] - point) / h;
      double term = kernel.applyAsDouble(Math.min(1, Math.abs(u)));
      for (int d = 0; d < moments.length; d++) {
        moments[d] += term;
        if (d < size) {
          products[d] += term * y[i];
        }
        term *= u;
      }
    }
    if (moments[0] == 0) {
      int next = Math.min(x.length - 1, Order.countBelow(x, point));
      double nearest = x[next > 0 && point - x[next - 1] < x[next] - point ? next - 1 : next];
      int from = Order.countBelow(x, nearest);
      int count = Order.countBelow(x, Math.nextUp(nearest)) - from;
      // A kernel that never reaches 0 has only been cut short, and its limit is this mean.
      return new double[] {
        Vectors.sum(y, from, count) / count, 1, kernel.applyAsDouble(1) > 0 ? 0 : -1
      };
    }
    // Orthogonal polynomials under the weights: a degree that the window cannot determine is left
    // out.
    double value = products[0] / moments[0];
    double self = 1 / moments[0];
    int determined = 0;
    if (degree > 0) {
      double mean = moments[1] / moments[0];
      double spread = moments[2] - mean * moments[1];
      if (spread > 1e-12 * moments[2]) {
        double linear = products[1] - mean * products[0];
        value -= mean * linear / spread;
        self += mean * mean / spread;
        determined = 1;
        if (degree > 1) {
          double level = moments[2] / moments[0];
          double tilt = (moments[3] - mean * moments[2]) / spread;
          double rest = moments[4] - level * moments[2] - tilt * tilt * spread;
          double share = rest > 1e-10 * moments[4] ? (tilt * mean - level) / rest : 0;
          value += share * (products[2] - level * products[0] - tilt * linear);
          self += share * (tilt * mean - level);
          determined = rest > 1e-10 * moments[4] ? 2 : 1;
        }
      }
    }
    return new double[] {value, self * kernel.applyAsDouble(0), determined};
  }
}
