package org.aleator.variates.standard;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.variates.numerics.AliasTable;
import org.aleator.variates.numerics.CellTable;
import org.aleator.variates.numerics.RejectionTrial;
import org.jspecify.annotations.Nullable;

/**
 * A law on the whole numbers. A bulk call that is long enough to repay a table uses one. Whether it
 * does depends on the call alone, so the bits never depend on what was drawn before.
 */
abstract class DiscreteLaw extends StandardLaw {
  /** The mass that a table may leave out at each end: less than 64 random bits can resolve. */
  private static final double NEGLIGIBLE = 1e-20;

  /** A call this long repays a table of cells. */
  private static final int MANY = 2048;

  private volatile @Nullable AliasTable alias;
  private volatile @Nullable CellTable cells;
  private volatile @Nullable Steps steps;

  /** The distribution function from the first value on. */
  private record Steps(double first, double[] cdf) {}

  DiscreteLaw(double least, double greatest) {
    super(new Interval(least, greatest));
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  /** Roughly how many values a table holds. */
  double width() {
    return 20 * Math.sqrt(variance()) + 32;
  }

  private double[] tabulate(double first, double tail, DoubleUnaryOperator f) {
    return IntStream.rangeClosed(0, (int) (upperQuantile(tail) - first))
        .mapToDouble(k -> f.applyAsDouble(first + k))
        .toArray();
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    if (count < 2 * width()) {
      for (int i = 0; i < count; i++) {
        out[i] = draw(stream);
      }
      return;
    }
    if (count >= MANY && width() <= CellTable.MOST_VALUES) {
      CellTable table = cells;
      if (table == null) {
        table = new CellTable(masses(), quantile(NEGLIGIBLE));
        cells = table;
      }
      table.fill(stream, out, count);
      return;
    }
    AliasTable table = alias;
    if (table == null) {
      table = new AliasTable(masses(), quantile(NEGLIGIBLE));
      alias = table;
    }
    table.fill(stream, out, count);
  }

  private double[] masses() {
    return tabulate(quantile(NEGLIGIBLE), NEGLIGIBLE, k -> Math.exp(logDensity(k)));
  }

  @Override
  public void quantiles(double[] p, double[] out, int count) {
    if (count < width()) {
      super.quantiles(p, out, count);
      return;
    }
    Steps table = steps;
    if (table == null) {
      double first = quantile(1e-6);
      table = new Steps(first, tabulate(first, 1e-6, k -> k < support().upper() ? cdf(k) : 1));
      steps = table;
    }
    for (int i = 0; i < count; i++) {
      int place = -1 - Arrays.binarySearch(table.cdf, p[i]);
      out[i] =
          place >= 0 && place < table.cdf.length && p[i] > 1e-6
              ? table.first + place
              : quantile(p[i]);
    }
  }

  /**
   * Hormann's (1993) transformed rejection, whose hat is a function of one uniform.
   *
   * @param shape the hat's constants a, b and c, and the height of the box in which all is accepted
   * @param logHat the log of the factor that lifts the hat over the mass function
   */
  double transformedRejection(RandomStream stream, double[] shape, DoubleSupplier logHat) {
    RejectionTrial trial =
        source -> {
          double u = source.uniform() - 0.5;
          double v = source.uniform();
          double edge = 0.5 - Math.abs(u);
          double k = Math.floor((2 * shape[0] / edge + shape[1]) * u + shape[2]);
          boolean accepted =
              support().contains(k)
                  && ((edge >= 0.07 && v <= shape[3])
                      || Math.log(v / (shape[0] / (edge * edge) + shape[1])) + logHat.getAsDouble()
                          <= logDensity(k));
          return accepted ? k : Double.NaN;
        };
    return trial.draw(stream);
  }
}
