package org.aleator.survival.cox;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.survival.times.RiskSets;

/**
 * Cox's likelihood and its derivatives, in time n p^2.
 *
 * <p>The information is a sum over events of the covariance of the columns in the risk set. Its
 * second moments are gathered row by row, each row weighted by the events that it was expected to
 * have, so no matrix is carried through the risk sets.
 */
final class PartialLikelihood {
  private static final int BLOCK = 16_384;

  private final RiskSets sets;
  private final int n;
  private final int p;
  private final boolean efron;

  /** The columns in the order of the risk sets, a row at a time. */
  private final double[] z;

  private final double[] offset;
  private final Run run;

  /**
   * The rows' hazards at some coefficients.
   *
   * @param eta the linear predictor at each place
   * @param risk its exponential, over the greatest of its stratum
   * @param tops that greatest eta of each stratum
   */
  record Hazards(double[] eta, double[] risk, double[] tops) {}

  /**
   * The likelihood, its score and information, and the events that each place was expected to have.
   */
  record Derivatives(double loglik, double[] score, Matrix information, double[] expected) {}

  /**
   * The sums over one risk set, which grows as time runs back. Under Efron's rule each of a run's d
   * events has a risk set of its own, from which a share f = k / d of all of them has left, and
   * whose total is then s times the whole.
   */
  final class RiskSums {
    /** The risks, and the risks times the columns. */
    double total;

    final double[] first = new double[p];

    /** The latter over the run's own events, if there are several. */
    final double[] ofEvents = new double[p];

    /** The sums over the run's events of log s, 1 / s, f / s, 1 / s^2, f / s^2 and f^2 / s^2. */
    double logs;

    double inverse;
    double left;
    double squares;
    double mixed;
    double leftSquares;

    void add(int k, double[] risk) {
      int d = sets.deaths()[k];
      boolean tied = efron && d > 1;
      double ofRun = 0;
      if (tied) {
        Arrays.fill(ofEvents, 0);
      }
      for (int at = sets.starts()[k]; at < sets.starts()[k + 1]; at++) {
        total += risk[at];
        addRow(risk[at], at, first);
        if (tied && sets.died()[at]) {
          ofRun += risk[at];
          addRow(risk[at], at, ofEvents);
        }
      }
      inverse = tied ? 0 : d;
      squares = inverse;
      logs = 0;
      left = 0;
      mixed = 0;
      leftSquares = 0;
      for (int event = 0; tied && event < d; event++) {
        double f = (double) event / d;
        double s = 1 - f * ofRun / total;
        logs += Math.log(s);
        inverse += 1 / s;
        left += f / s;
        squares += 1 / (s * s);
        mixed += f / (s * s);
        leftSquares += f * f / (s * s);
      }
    }
  }

  PartialLikelihood(RiskSets sets, double[][] columns, double[] offset, boolean efron, Run run) {
    this.sets = sets;
    this.efron = efron;
    this.run = run;
    n = offset.length;
    p = columns.length;
    z = new double[Matrix.size(n, p)];
    this.offset = new double[n];
    int[] places = new int[n];
    for (int at = 0; at < n; at++) {
      places[sets.order()[at]] = at;
    }
    inBlocks(
        (block, from, to) -> {
          for (int row = from; row < to; row++) {
            this.offset[places[row]] = offset[row];
            for (int j = 0; j < p; j++) {
              z[places[row] * p + j] = columns[j][row];
            }
          }
        });
  }

  @FunctionalInterface
  private interface Span {
    void run(int block, int from, int to);
  }

  private int blocks() {
    return (n + BLOCK - 1) / BLOCK;
  }

  private void inBlocks(Span span) {
    run.parallel(
        blocks(), block -> span.run(block, block * BLOCK, Math.min(n, (block + 1) * BLOCK)));
  }

  private void addRow(double factor, int at, double[] sum) {
    for (int j = 0; j < p; j++) {
      sum[j] += factor * z[at * p + j];
    }
  }

  /** The columns times coefficients, at each place. */
  private double[] times(double[] b) {
    double[] out = new double[n];
    inBlocks(
        (block, from, to) -> {
          for (int at = from; at < to; at++) {
            double sum = 0;
            for (int j = 0; j < p; j++) {
              sum += z[at * p + j] * b[j];
            }
            out[at] = sum;
          }
        });
    return out;
  }

  Hazards hazards(double[] b) {
    double[] eta = times(b);
    double[] risk = new double[n];
    double[] tops = new double[sets.count()];
    for (int s = 0; s < tops.length; s++) {
      int from = sets.starts()[sets.strata()[s]];
      int to = sets.starts()[sets.strata()[s + 1]];
      double top = Double.NEGATIVE_INFINITY;
      for (int at = from; at < to; at++) {
        eta[at] += offset[at];
        top = eta[at] > top ? eta[at] : top;
      }
      tops[s] = top;
      Arrays.fill(risk, from, to, top);
    }
    inBlocks(
        (block, from, to) -> {
          for (int at = from; at < to; at++) {
            risk[at] = Math.exp(eta[at] - risk[at]);
          }
        });
    return new Hazards(eta, risk, tops);
  }

  /**
   * With each run's events counted so many times, which is once but for the test of
   * proportionality.
   */
  Derivatives derivatives(Hazards hazards, IntToDoubleFunction weight) {
    double[] risk = hazards.risk();
    double[] expected = new double[n];
    double[] excess = new double[n];
    double[] steps = new double[2 * sets.times().length];
    OuterProducts means = new OuterProducts(p);
    double loglik = 0;
    double[] mean = new double[p];
    for (int s = 0; s < sets.count(); s++) {
      RiskSums sums = new RiskSums();
      for (int k = sets.strata()[s + 1] - 1; k >= sets.strata()[s]; k--) {
        sums.add(k, risk);
        if (sets.deaths()[k] > 0) {
          double g = weight.applyAsDouble(k);
          double share = 1 / sums.total;
          loglik -= sets.deaths()[k] * (Math.log(sums.total) + hazards.tops()[s]) + sums.logs;
          steps[2 * k] = g * sums.inverse * share;
          steps[2 * k + 1] = g * sums.left * share;
          // The sum of the squares of the events' mean columns, with its square completed.
          double pull = sums.mixed / sums.squares;
          for (int j = 0; j < p; j++) {
            mean[j] = (sums.first[j] - pull * sums.ofEvents[j]) * share;
          }
          means.add(g * sums.squares, mean, 0);
          if (pull > 0) {
            Arrays.setAll(mean, j -> sums.ofEvents[j] * share);
            means.add(g * (sums.leftSquares - pull * sums.mixed), mean, 0);
          }
        }
      }
      run.checkpoint();
      double cumulative = 0;
      for (int k = sets.strata()[s]; k < sets.strata()[s + 1]; k++) {
        cumulative += steps[2 * k];
        for (int at = sets.starts()[k]; at < sets.starts()[k + 1]; at++) {
          boolean died = sets.died()[at];
          loglik += died ? hazards.eta()[at] : 0;
          expected[at] = risk[at] * (cumulative - (died ? steps[2 * k + 1] : 0));
          excess[at] = (died ? weight.applyAsDouble(k) : 0) - expected[at];
        }
      }
    }
    return gather(loglik, expected, excess, means.sum());
  }

  private Derivatives gather(
      double loglik, double[] expected, double[] excess, Matrix squaredMeans) {
    double[][] scores = new double[blocks()][];
    Matrix[] moments = new Matrix[blocks()];
    inBlocks(
        (block, from, to) -> {
          double[] score = new double[p];
          OuterProducts products = new OuterProducts(p);
          for (int at = from; at < to; at++) {
            addRow(excess[at], at, score);
            products.add(expected[at], z, at * p);
          }
          scores[block] = score;
          moments[block] = products.sum();
        });
    return new Derivatives(
        loglik,
        IntStream.range(0, p)
            .mapToDouble(j -> Arrays.stream(scores).mapToDouble(score -> score[j]).sum())
            .toArray(),
        Arrays.stream(moments).reduce((a, b) -> a.plus(1, b)).orElseThrow().plus(-1, squaredMeans),
        expected);
  }

  /**
   * Whether along this direction every event has the greatest hazard of its risk set, so that the
   * likelihood rises for ever.
   */
  boolean risesForEver(double[] direction) {
    double[] along = times(direction);
    double shortfall = 0;
    double spread = 0;
    for (int s = 0; s < sets.count(); s++) {
      double greatest = Double.NEGATIVE_INFINITY;
      double least = Double.POSITIVE_INFINITY;
      for (int k = sets.strata()[s + 1] - 1; k >= sets.strata()[s]; k--) {
        double event = Double.POSITIVE_INFINITY;
        for (int at = sets.starts()[k]; at < sets.starts()[k + 1]; at++) {
          greatest = Math.max(greatest, along[at]);
          least = Math.min(least, along[at]);
          event = sets.died()[at] ? Math.min(event, along[at]) : event;
        }
        shortfall = Math.max(shortfall, greatest - event);
        spread = sets.deaths()[k] > 0 ? Math.max(spread, greatest - least) : spread;
      }
    }
    return shortfall < 1e-8 * spread;
  }
}
