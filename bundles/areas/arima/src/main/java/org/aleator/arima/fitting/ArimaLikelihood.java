package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.linalg.Triangular;
import org.aleator.arima.process.ArmaProcess;
import org.aleator.arima.process.LagPolynomials;

/**
 * The exact likelihood of a regression with ARIMA errors, with the innovations' variance at its
 * best.
 *
 * <p>A series without gaps is differenced, and one with gaps is filtered whole from a diffuse
 * start. The regressors are first made orthonormal and taken out of the series under white noise,
 * so that units and origin cost no digits.
 */
final class ArimaLikelihood {
  private final InnovationsFilter filter;
  private final double[] differences;
  private final Run run;

  /** The series and then the regressors, as they are filtered. */
  private final double[][] columns;

  /** The first fit. */
  private final GeneralizedLeastSquares first;

  private final int used;
  private final boolean exact;

  /**
   * A fit to innovations that are scaled to one variance.
   *
   * @param r the triangle of the regressors, by rows
   * @param effects the series in their orthonormal basis
   * @param logDeterminant the sum of the logs of the innovations' relative variances
   * @param aliased the first regressor that the earlier ones leave nothing of, or -1
   */
  record GeneralizedLeastSquares(
      double[] r, double[] effects, double squares, double logDeterminant, int used, int aliased) {
    /** By modified Gram-Schmidt, which uses the columns up. */
    static GeneralizedLeastSquares of(double[][] white, double logDeterminant) {
      int k = white.length - 1;
      double[] r = new double[k * k];
      double[] effects = new double[k];
      int aliased = -1;
      for (int j = 0; j < k; j++) {
        double[] column = white[j + 1];
        double before = dot(column, column);
        for (int i = 0; i < j; i++) {
          r[i * k + j] = dot(white[i + 1], column);
          addTimes(-r[i * k + j], white[i + 1], column);
        }
        double length = Math.sqrt(dot(column, column));
        aliased = aliased < 0 && !(length > 1e-11 * Math.sqrt(before)) ? j : aliased;
        r[j * k + j] = length;
        Arrays.setAll(column, t -> column[t] / length);
        effects[j] = dot(column, white[0]);
        addTimes(-effects[j], column, white[0]);
      }
      return new GeneralizedLeastSquares(
          r, effects, dot(white[0], white[0]), logDeterminant, white[0].length, aliased);
    }

    /** The regressors' coefficients, from those of their orthonormal basis. */
    double[] solve(double[] orthonormal) {
      double[] b = orthonormal.clone();
      Triangular.UPPER.solve(r, b.length, b, 1);
      return b;
    }

    double loglik() {
      return -(used * (Math.log(2 * Math.PI * squares / used) + 1) + logDeterminant) / 2;
    }
  }

  ArimaLikelihood(double[] y, List<double[]> regressors, double[] polynomial, Run run) {
    this.run = run;
    filter = run.use(InnovationsFilter.class);
    boolean gaps = Arrays.stream(y).anyMatch(Double::isNaN);
    differences = gaps ? polynomial : new double[0];
    int start =
        IntStream.range(0, y.length).filter(t -> !Double.isNaN(y[t])).findFirst().orElseThrow();
    columns =
        Stream.concat(Stream.<double[]>of(y), regressors.stream())
            .map(
                column ->
                    gaps
                        ? Arrays.stream(column)
                            .map(value -> polynomial.length > 0 ? value - column[start] : value)
                            .toArray()
                        : LagPolynomials.apply(polynomial, column))
            .toArray(double[][]::new);
    first = fit(ArmaProcess.NOISE, columns).orElseThrow();
    used = first.used();
    int k = regressors.size();
    for (int j = 0; j < k && first.aliased() < 0; j++) {
      double[] column = columns[j + 1];
      for (int i = 0; i < j; i++) {
        addTimes(-first.r()[i * k + j], columns[i + 1], column);
      }
      double pivot = first.r()[j * k + j];
      Arrays.setAll(column, t -> column[t] / pivot);
      addTimes(-first.effects()[j], column, columns[0]);
    }
    exact =
        first.squares()
            <= 1e-28 * Arrays.stream(y).filter(Double::isFinite).map(value -> value * value).sum();
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int t = 0; t < x.length; t++) {
      sum += x[t] * y[t];
    }
    return sum;
  }

  static void addTimes(double factor, double[] x, double[] y) {
    for (int t = 0; t < x.length; t++) {
      y[t] += factor * x[t];
    }
  }

  /** How many innovations there are. */
  int used() {
    return used;
  }

  /** The first regressor that is a combination of the earlier ones once differenced, or -1. */
  int aliased() {
    return first.aliased();
  }

  /** Whether the differences and the regressors leave nothing but rounding. */
  boolean isExact() {
    return exact;
  }

  /** The series less its first regression, differenced, with NaN where a gap reaches. */
  double[] differenced() {
    return LagPolynomials.apply(differences, columns[0]);
  }

  /** With the regression at its best; none unless the process is stationary. */
  Optional<GeneralizedLeastSquares> profile(ArmaProcess process) {
    return fit(process, columns);
  }

  /** The log-likelihood at these coefficients of the conditioned regressors. */
  double loglik(ArmaProcess process, double[] conditioned) {
    double[] errors = columns[0].clone();
    IntStream.range(0, conditioned.length)
        .forEach(j -> addTimes(-conditioned[j], columns[j + 1], errors));
    return fit(process, new double[][] {errors})
        .map(GeneralizedLeastSquares::loglik)
        .orElse(Double.NaN);
  }

  /** The coefficients of the original regressors, or with no origin the change in them. */
  double[] original(double[] conditioned, boolean origin) {
    double[] sum = conditioned.clone();
    addTimes(origin ? 1 : 0, first.effects(), sum);
    return first.solve(sum);
  }

  private Optional<GeneralizedLeastSquares> fit(ArmaProcess process, double[][] series) {
    return process
        .stateSpace(differences)
        .map(
            model -> {
              InnovationsFilter.Predictions predicted = filter.filter(model, series, run);
              double[] variances = predicted.variances();
              double[][] white = new double[series.length][variances.length];
              double logDeterminant = 0;
              int count = 0;
              double last = 1;
              double log = 0;
              double inverse = 1;
              for (int t = 0; t < variances.length; t++) {
                if (!Double.isNaN(series[0][t]) && variances[t] != Double.POSITIVE_INFINITY) {
                  if (variances[t] != last) {
                    last = variances[t];
                    // No prediction is better than the innovation allows, so a smaller variance is
                    // a loss of all accuracy.
                    log = last > 1 - 1e-6 ? Math.log(last) : Double.NaN;
                    inverse = 1 / Math.sqrt(last);
                  }
                  logDeterminant += log;
                  for (int s = 0; s < series.length; s++) {
                    white[s][count] = (series[s][t] - predicted.means()[s][t]) * inverse;
                  }
                  count++;
                }
              }
              int length = count;
              return GeneralizedLeastSquares.of(
                  Arrays.stream(white)
                      .map(column -> Arrays.copyOf(column, length))
                      .toArray(double[][]::new),
                  logDeterminant);
            });
  }
}
