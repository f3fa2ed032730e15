package org.aleator.filtering.gaussian;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.model.Model;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The Kalman filter for constant sparse matrices, in which a step costs as the states squared, or
 * without gaps as the states.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "kalman",
    summary =
        "The exact diffuse Kalman filter, or Chandrasekhar's recursions for a stationary series without gaps",
    literature = "Koopman (1997); Morf, Sidhu and Kailath (1974)")
public final class SparseKalman implements InnovationsFilter {
  /** A diffuse variance is of order 1, unless it is rounding. */
  private static final double RESOLVED = 1e-7;

  @Override
  public Predictions filter(Model model, double[][] series, Run run) {
    int n = series[0].length;
    int size = model.loading().length;
    boolean quick = model.stationary() && Arrays.stream(series[0]).noneMatch(Double::isNaN);
    Gains gains = quick ? new Chandrasekhar(model) : new Riccati(model);
    SparseMatrix z = SparseMatrix.of(Matrix.wrap(1, size, model.observation()));
    double[][] states = new double[series.length][size];
    int[] rows = model.transition().entryRows();
    double[] next = new double[size];
    double[] gain = new double[size];
    Predictions out = new Predictions(new double[series.length][n], new double[n]);
    for (int t = 0; t < n; t++) {
      if (!quick || t % 1024 == 0) {
        run.checkpoint();
      }
      boolean observed = !Double.isNaN(series[0][t]);
      out.variances()[t] = gains.step(observed, gain);
      for (int s = 0; s < series.length; s++) {
        double mean = row(z, 0, states[s], 0);
        double error = observed ? series[s][t] - mean : 0;
        out.means()[s][t] = mean;
        for (int i = 0; i < size; i++) {
          next[i] = gain[i] * error;
        }
        addTimes(model.transition(), rows, states[s], next);
        double[] spare = states[s];
        states[s] = next;
        next = spare;
      }
    }
    return out;
  }

  /** One row of a matrix times the vector that starts at a place. */
  private static double row(SparseMatrix a, int i, double[] x, int from) {
    double sum = 0;
    for (int at = a.starts()[i]; at < a.starts()[i + 1]; at++) {
      sum += a.values()[at] * x[from + a.indices()[at]];
    }
    return sum;
  }

  /** Adds A x to a vector. The rows are too short to be worth a loop each. */
  private static void addTimes(SparseMatrix a, int[] rows, double[] x, double[] sum) {
    double[] values = a.values();
    int[] columns = a.indices();
    for (int at = 0; at < rows.length; at++) {
      sum[rows[at]] += values[at] * x[columns[at]];
    }
  }

  /** The part of the filter that does not depend on the values. */
  private interface Gains {
    /**
     * Returns this step's variance, and sets what its error adds to the next state. The array is
     * the same at every step.
     */
    double step(boolean observed, double[] gain);
  }

  /**
   * From a stationary start, each step changes the state's covariance by m w w', and only w need be
   * carried.
   */
  private static final class Chandrasekhar implements Gains {
    private final Model model;
    private final double[] k;
    private final double[] w;
    private final double[] moved;
    private final SparseMatrix z;
    private final int[] rows;
    private double variance;
    private double m;
    private boolean steady;
    private int steps;

    Chandrasekhar(Model model) {
      this.model = model;
      double[] column = model.initial().times(model.observation());
      variance = Vectors.dot(model.observation(), column);
      k = model.transition().times(column);
      w = k.clone();
      moved = new double[k.length];
      z = SparseMatrix.of(Matrix.wrap(1, k.length, model.observation()));
      rows = model.transition().entryRows();
      m = -1 / variance;
    }

    @Override
    public double step(boolean observed, double[] gain) {
      double now = variance;
      if (steady) {
        return now;
      }
      double inverse = 1 / now;
      for (int i = 0; i < k.length; i++) {
        gain[i] = k[i] * inverse;
      }
      double seen = row(z, 0, w, 0);
      Arrays.fill(moved, 0);
      addTimes(model.transition(), rows, w, moved);
      variance += seen * seen * m;
      double share = seen / variance;
      double pull = m * seen;
      for (int i = 0; i < k.length; i++) {
        k[i] += moved[i] * pull;
        w[i] = moved[i] - k[i] * share;
      }
      m += m * m * seen * seen * inverse;
      steady = ++steps % 16 == 0 && Vectors.dot(w, w) * Math.abs(m) < 1e-20 * variance;
      return now;
    }
  }

  /**
   * Carries the covariance, and until the observations have fixed every diffuse state, the matrix
   * that infinity multiplies.
   */
  private static final class Riccati implements Gains {
    private final Model model;
    private final int size;
    private final SparseMatrix z;
    private final double[] finite;
    private final double[] infinite;
    private final double[] half;
    private int open;

    Riccati(Model model) {
      this.model = model;
      size = model.loading().length;
      z = SparseMatrix.of(Matrix.wrap(1, size, model.observation()));
      finite = model.initial().values().clone();
      open = model.diffuse();
      infinite = new double[open > 0 ? finite.length : 0];
      half = new double[finite.length];
      for (int i = size - open; i < size; i++) {
        infinite[i * size + i] = 1;
      }
    }

    private double[] timesZ(double[] p) {
      double[] column = new double[size];
      Arrays.setAll(column, i -> row(z, 0, p, i * size));
      return column;
    }

    @Override
    public double step(boolean observed, double[] gain) {
      double[] column = timesZ(finite);
      double variance = row(z, 0, column, 0);
      double[] wide = open > 0 ? timesZ(infinite) : column;
      boolean diffuse = open > 0 && row(z, 0, wide, 0) > RESOLVED;
      double[] update =
          diffuse
              ? Vectors.scaled(1 / row(z, 0, wide, 0), wide)
              : Vectors.scaled(1 / variance, column);
      if (observed) {
        addOuter(-1, update, column, finite);
        if (diffuse) {
          addOuter(-1, Vectors.plus(column, -variance, update), update, finite);
          addOuter(-1, update, wide, infinite);
          open--;
        }
      }
      model.transition().apply(update, gain);
      advance(finite);
      addOuter(1, model.loading(), model.loading(), finite);
      if (open > 0) {
        advance(infinite);
      }
      return diffuse ? Double.POSITIVE_INFINITY : variance;
    }

    private void addOuter(double sign, double[] a, double[] b, double[] p) {
      for (int i = 0; i < size; i++) {
        double factor = sign * a[i];
        for (int j = 0; factor != 0 && j < size; j++) {
          p[i * size + j] += factor * b[j];
        }
      }
    }

    /** Replaces P by T P T', which is kept exactly symmetric. */
    private void advance(double[] p) {
      SparseMatrix t = model.transition();
      Arrays.fill(half, 0);
      for (int i = 0; i < size; i++) {
        for (int at = t.starts()[i]; at < t.starts()[i + 1]; at++) {
          double factor = t.values()[at];
          int from = t.indices()[at] * size;
          for (int j = 0; j < size; j++) {
            half[i * size + j] += factor * p[from + j];
          }
        }
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          p[i * size + j] = row(t, j, half, i * size);
          p[j * size + i] = p[i * size + j];
        }
      }
    }
  }
}
