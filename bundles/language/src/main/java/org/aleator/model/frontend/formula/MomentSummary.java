package org.aleator.model.frontend.formula;

import java.util.stream.IntStream;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/** Summaries that are made of sums. For those of one column, y is x. */
record MomentSummary(Moment moment, double[] x, double[] y) implements ResampledSummary {
  /**
   * Below this share of the whole, a sum of squares with a row taken out has lost too many digits.
   */
  private static final double CANCELLATION = 1e-4;

  enum Moment {
    SIZE,
    SUM,
    MEAN,
    SD,
    COV,
    COR
  }

  @Override
  public Evaluator evaluator() {
    double[][] space = {new double[0], new double[0]};
    return (rows, count) -> {
      if (count > 0 && (moment == Moment.SUM || moment == Moment.MEAN)) {
        double sum = Vectors.gatheredSum(x, rows, count);
        if (moment == Moment.SUM || Moments.isSpread(x[rows[0]], sum / count)) {
          return moment == Moment.SUM ? sum : sum / count;
        }
      }
      if (space[0].length < count) {
        space[0] = new double[count];
        space[1] = y == x ? space[0] : new double[count];
      }
      Vectors.gather(x, rows, space[0], count);
      if (y != x) {
        Vectors.gather(y, rows, space[1], count);
      }
      return of(space[0], space[1], count);
    };
  }

  private double of(double[] a, double[] b, int n) {
    if (moment == Moment.SIZE || moment == Moment.SUM) {
      return moment == Moment.SIZE ? n : Vectors.sum(a, 0, n);
    }
    double meanA = Moments.mean(a, n);
    if (moment == Moment.MEAN) {
      return meanA;
    }
    double meanB = b == a ? meanA : Moments.mean(b, n);
    double ab = Vectors.centredDot(a, meanA, b, meanB, n);
    boolean all = moment == Moment.COR;
    return spread(
        n,
        ab,
        all ? Vectors.centredDot(a, meanA, a, meanA, n) : ab,
        all ? Vectors.centredDot(b, meanB, b, meanB, n) : ab);
  }

  /** From the centred sums of products. */
  private double spread(int n, double xy, double xx, double yy) {
    if (n < 2) {
      return Double.NaN;
    }
    if (moment == Moment.COR) {
      return Math.max(-1, Math.min(1, xy / (Math.sqrt(xx) * Math.sqrt(yy))));
    }
    return moment == Moment.SD ? Math.sqrt(xy / (n - 1)) : xy / (n - 1);
  }

  @Override
  public double[] leaveOneOut() {
    int n = x.length;
    double meanX = Moments.mean(x, n);
    double meanY = Moments.mean(y, n);
    double xy = Vectors.centredDot(x, meanX, y, meanY, n);
    double xx = Vectors.centredDot(x, meanX, x, meanX, n);
    double yy = Vectors.centredDot(y, meanY, y, meanY, n);
    double weight = n / (n - 1.0);
    double[] out = new double[n];
    for (int i = 0; i < n; i++) {
      double dx = x[i] - meanX;
      double dy = y[i] - meanY;
      double restX = xx - weight * dx * dx;
      double restY = yy - weight * dy * dy;
      int row = i;
      if (n < 3 || restX < CANCELLATION * xx || restY < CANCELLATION * yy) {
        out[i] =
            evaluator().of(IntStream.range(0, n).filter(other -> other != row).toArray(), n - 1);
      } else {
        out[i] =
            switch (moment) {
              case SIZE -> n - 1;
              case SUM -> (n - 1) * meanX - dx;
              case MEAN -> meanX - dx / (n - 1);
              case SD, COV, COR -> spread(n - 1, xy - weight * dx * dy, restX, restY);
            };
      }
    }
    return out;
  }
}
