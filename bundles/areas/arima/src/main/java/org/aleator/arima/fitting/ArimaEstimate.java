package org.aleator.arima.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.arima.process.ArimaStructure;
import org.aleator.arima.process.ArmaProcess;

/**
 * The maximum of the likelihood for given orders.
 *
 * @param x the point of the search
 * @param best the regression there
 */
record ArimaEstimate(
    ArimaStructure structure,
    MeanTerms mean,
    ArimaLikelihood likelihood,
    double[] x,
    ArimaLikelihood.GeneralizedLeastSquares best,
    int iterations,
    boolean flat,
    Verdict verdict) {

  /** Which of the intercept and the drift the regression has, before the formula's own columns. */
  record MeanTerms(boolean intercept, boolean drift) {
    List<String> names(SeriesFrame frame) {
      return Stream.of(
              Stream.of("intercept").filter(any -> intercept),
              Stream.of("drift").filter(any -> drift),
              frame.design().x().slopeNames().stream())
          .flatMap(names -> names)
          .toList();
    }

    List<double[]> columns(SeriesFrame frame) {
      int n = frame.y().length;
      List<double[]> columns = new ArrayList<>();
      if (intercept) {
        columns.add(DoubleStream.generate(() -> 1).limit(n).toArray());
      }
      if (drift) {
        columns.add(IntStream.rangeClosed(1, n).asDoubleStream().toArray());
      }
      columns.addAll(List.of(frame.slopes()));
      return columns;
    }
  }

  /**
   * If thorough, the search begins from several points, since a mixed model's likelihood often has
   * several maxima.
   */
  static ArimaEstimate of(
      SeriesFrame frame, ArimaStructure structure, MeanTerms mean, boolean thorough, Run run) {
    List<String> regressors = mean.names(frame);
    int needed = structure.differences().length + structure.count() + regressors.size() + 2;
    if (frame.observed() < needed) {
      throw new InputException(
          "The model "
              + structure
              + " needs at least "
              + needed
              + " values, and the series has "
              + frame.observed()
              + ".");
    }
    ArimaLikelihood likelihood =
        new ArimaLikelihood(frame.y(), mean.columns(frame), structure.differences(), run);
    if (likelihood.aliased() >= 0) {
      throw new InputException(
          "The regressor "
              + regressors.get(likelihood.aliased())
              + " is constant or repeats the others, once the series is differenced. Take it out.");
    }
    double[] x = new double[structure.count()];
    if (likelihood.isExact() || x.length == 0) {
      return new ArimaEstimate(
          structure,
          mean,
          likelihood,
          x,
          likelihood.profile(ArmaProcess.NOISE).orElseThrow(),
          0,
          false,
          likelihood.isExact()
              ? Verdict.undefined(
                  "The series is constant, or its differences and regressors fit it exactly, so there is no noise to model.")
              : Verdict.OK);
    }
    Minimum found = MaximumSearch.of(structure, likelihood, thorough, run);
    double[] coefficients = structure.coefficients(found.x());
    Verdict verdict =
        found.verdict().isOk()
            ? Verdict.OK
            : structure.rootsExceed(coefficients, false, 1.001)
                ? Verdict.notConverged(
                    "The likelihood has no clear maximum. Try lower orders. "
                        + found.verdict().reason())
                : Verdict.undefined(
                    "The series is not stationary under this model: the likelihood rises as an autoregressive root nears 1. Take one more difference, or lower the orders.");
    return new ArimaEstimate(
        structure,
        mean,
        likelihood,
        found.x(),
        likelihood.profile(structure.process(coefficients)).orElseThrow(),
        found.progress().iterations(),
        found.point() == Minimum.Sort.FLAT,
        verdict);
  }

  double[] coefficients() {
    return structure.coefficients(x);
  }

  /** With the variance. */
  int parameters() {
    return x.length + best.effects().length + 1;
  }

  double aic() {
    return 2 * (parameters() - best.loglik());
  }

  double aicc() {
    int k = parameters();
    return best.used() > k + 1
        ? aic() + 2.0 * k * (k + 1) / (best.used() - k - 1)
        : Double.POSITIVE_INFINITY;
  }

  double sigma() {
    return Math.sqrt(best.squares() / best.used());
  }

  /** The coefficients of the regressors. */
  double[] regression() {
    return likelihood.original(best.solve(best.effects()), true);
  }

  /**
   * The covariance of all the coefficients, from the observed information; none if that is not
   * positive definite.
   */
  Optional<Matrix> covariance(Run run) {
    int m = x.length;
    int size = parameters() - 1;
    if (size == 0) {
      return Optional.of(Matrix.wrap(0, 0, new double[0]));
    }
    // The regression moves from its estimate, in standard errors.
    UnaryOperator<double[]> moved =
        at -> best.solve(IntStream.range(m, size).mapToDouble(j -> sigma() * at[j]).toArray());
    double[] centre = Arrays.copyOf(structure.forCurvature(x), size);
    double[] estimate = best.solve(best.effects());
    MultivariateFunction loss =
        at -> {
          double[] conditioned = moved.apply(at);
          ArimaLikelihood.addTimes(1, estimate, conditioned);
          return -likelihood.loglik(structure.process(structure.fromCurvature(at)), conditioned);
        };
    double[][] slopes = new double[size][];
    for (int j = 0; j < size; j++) {
      double h = 1e-5;
      double[] up = centre.clone();
      double[] down = centre.clone();
      up[j] += h;
      down[j] -= h;
      double[] change = structure.fromCurvature(up);
      ArimaLikelihood.addTimes(-1, structure.fromCurvature(down), change);
      slopes[j] =
          DoubleStream.concat(
                  Arrays.stream(change).map(value -> value / (2 * h)),
                  Arrays.stream(likelihood.original(moved.apply(up), false))
                      .map(value -> value / h))
              .toArray();
    }
    return run.use(NumericalLayer.class)
        .information(loss, centre)
        .map(information -> information.covariance(Matrix.of(slopes).transpose()));
  }
}
