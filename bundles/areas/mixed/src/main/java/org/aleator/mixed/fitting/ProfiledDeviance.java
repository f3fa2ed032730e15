package org.aleator.mixed.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.Information;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.regression.Design;
import org.aleator.api.result.Verdict;
import org.aleator.mixed.design.MixedFrame;
import org.aleator.mixed.design.OrthonormalColumns;
import org.aleator.mixed.sparse.SparseCholesky;

/**
 * The deviance of a linear mixed model, with the fixed effects and the errors' variance at their
 * best.
 */
final class ProfiledDeviance implements MultivariateFunction {
  private final RandomSystem system;
  private final Design design;
  private final OrthonormalColumns x;
  private final boolean restricted;

  /** The weights, with a mean of 1. */
  private final double[] weights;

  private final double meanWeight;

  /**
   * The least-squares coefficients, and their residuals, which stand for the response so that its
   * origin costs no digits.
   */
  private final double[] first;

  private final double[] y;
  private final List<double[]> crossProducts;

  /** Z'W times each column of Q, and then times y. */
  private final double[][] projections;

  private final int df;
  private final double constant;
  private final NumericalLayer layer;
  private final Run run;

  /**
   * The penalised least-squares fit at some variances. Its beta is what it adds to the first fit.
   */
  private record Solution(
      double deviance,
      double squares,
      double[] beta,
      Information information,
      double[] b,
      double[] residuals) {}

  ProfiledDeviance(MixedFrame frame, RandomSystem system, boolean restricted, Run run) {
    this.system = system;
    this.restricted = restricted;
    this.run = run;
    layer = run.use(NumericalLayer.class);
    design = frame.fixed();
    double mean = Arrays.stream(design.weights()).sum() / frame.used();
    double[] w = Arrays.stream(design.weights()).map(weight -> weight / mean).toArray();
    meanWeight = mean;
    weights = w;
    x = OrthonormalColumns.of(design.x().columns(), w, run);
    y = design.response().clone();
    OrthonormalColumns.addTimes(-1, design.x().offset(), y);
    first = new double[x.q().length];
    // The second pass takes out the rounding of the first.
    for (int k = 0; k < 2 * first.length; k++) {
      double[] column = x.q()[k % first.length];
      double coefficient = OrthonormalColumns.dot(weighted(column, w), y);
      first[k % first.length] += coefficient;
      OrthonormalColumns.addTimes(-coefficient, column, y);
    }
    crossProducts = system.crossProducts(w);
    projections =
        Stream.concat(Arrays.stream(x.q()), Stream.<double[]>of(y))
            .map(column -> system.gather(weighted(column, w)))
            .toArray(double[][]::new);
    df = frame.used() - (restricted ? first.length : 0);
    constant =
        (restricted ? x.logDeterminant() : 0)
            - Arrays.stream(w).filter(weight -> weight > 0).map(Math::log).sum();
  }

  private static double[] weighted(double[] column, double[] w) {
    return IntStream.range(0, w.length).mapToDouble(i -> w[i] * column[i]).toArray();
  }

  /** Whether the fixed terms alone leave nothing but rounding. */
  boolean isExact() {
    double[] response = design.response();
    return OrthonormalColumns.dot(weighted(y, weights), y)
        <= 1e-28 * OrthonormalColumns.dot(weighted(response, weights), response);
  }

  @Override
  public double value(double[] parameters) {
    return solve(parameters).map(Solution::deviance).orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Solution> solve(double[] parameters) {
    double[][] lambdas = system.lambdas(parameters);
    return system
        .factor(lambdas, crossProducts)
        .flatMap(
            factor -> {
              int p = first.length;
              double[][] v =
                  Arrays.stream(projections)
                      .map(column -> factor.forward(system.times(lambdas, true, column)))
                      .toArray(double[][]::new);
              double[] schur = new double[p * p];
              for (int i = 0; i < p; i++) {
                for (int j = 0; j <= i; j++) {
                  schur[i * p + j] = (i == j ? 1 : 0) - OrthonormalColumns.dot(v[i], v[j]);
                  schur[j * p + i] = schur[i * p + j];
                }
              }
              return layer
                  .information(Matrix.wrap(p, p, schur))
                  .map(information -> finish(lambdas, factor, v, information));
            });
  }

  /**
   * The squares are summed from the residuals themselves, since a difference of sums would cancel.
   */
  private Solution finish(
      double[][] lambdas, SparseCholesky factor, double[][] v, Information information) {
    int p = first.length;
    double[] beta =
        information.solve(
            IntStream.range(0, p).mapToDouble(j -> -OrthonormalColumns.dot(v[j], v[p])).toArray());
    double[] u = v[p];
    for (int j = 0; j < p; j++) {
      OrthonormalColumns.addTimes(-beta[j], v[j], u);
    }
    double[] b = system.times(lambdas, false, factor.backward(u));
    double[] residuals = system.scatter(b, x.plusTimes(new double[y.length], beta));
    Arrays.setAll(residuals, i -> y[i] - residuals[i]);
    double squares =
        IntStream.range(0, y.length)
                .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
                .sum()
            + Arrays.stream(u).map(value -> value * value).sum();
    double deviance =
        factor.logDeterminant()
            + (restricted ? information.logDeterminant() : 0)
            + constant
            + df * (1 + Math.log(2 * Math.PI * squares / df));
    return new Solution(deviance, squares, beta, information, b, residuals);
  }

  /** The root of the mean weight. Lambda is relative to the errors of a row with that weight. */
  double weightScale() {
    return Math.sqrt(meanWeight);
  }

  MixedEstimate estimate() {
    DifferencedDeviance deviance = new DifferencedDeviance(this, system.diagonal().size());
    DevianceSearch search =
        DevianceSearch.of(deviance, system.momentStart(y, weights), system, run);
    Solution best = solve(search.x()).orElseThrow();
    if (best.squares() < 1e-12 * OrthonormalColumns.dot(weighted(y, weights), y)) {
      search =
          search.with(
              Verdict.undefined(
                  "The groups' effects fit the response exactly, so the errors' variance is 0 and the likelihood has no maximum. Is the response constant within each group?"));
    }
    double[] beta = first.clone();
    OrthonormalColumns.addTimes(1, best.beta(), beta);
    double[] fitted = design.response().clone();
    OrthonormalColumns.addTimes(-1, best.residuals(), fitted);
    return new MixedEstimate(
        search,
        x.kept(),
        x.original(beta),
        covariance(best),
        satterthwaite(search, deviance),
        best.b(),
        Optional.of(Math.sqrt(best.squares() / df)),
        fitted);
  }

  private Matrix covariance(Solution at) {
    Matrix unscaled = at.information().covariance(x.inverse());
    return Matrix.tabulate(
        first.length, first.length, (i, j) -> unscaled.get(i, j) * at.squares() / df);
  }

  /**
   * Satterthwaite's degrees of freedom are 2 over the variance of the log of a coefficient's
   * estimated variance. That has a part from the errors' variance, and an independent one from
   * Lambda, by the delta method.
   */
  private double[] satterthwaite(DevianceSearch search, DifferencedDeviance deviance) {
    double[] variances = new double[first.length];
    if (search.verdict().isOk() && search.free().length > 0) {
      double h = deviance.step(search.x());
      double[][] slopes =
          Arrays.stream(search.free())
              .mapToObj(
                  j -> {
                    double[] up =
                        covariance(solve(DifferencedDeviance.moved(search.x(), j, h)).orElseThrow())
                            .diagonal();
                    double[] down =
                        covariance(
                                solve(DifferencedDeviance.moved(search.x(), j, -h)).orElseThrow())
                            .diagonal();
                    return IntStream.range(0, up.length)
                        .mapToDouble(k -> Math.log(up[k] / down[k]) / (2 * h))
                        .toArray();
                  })
              .toArray(double[][]::new);
      int m = search.x().length;
      int[] free = search.free();
      double[] hessian = new double[m * m];
      deviance.hessian(search.x(), hessian);
      Optional<Information> information =
          layer.information(
              Matrix.tabulate(
                  free.length, free.length, (i, j) -> hessian[free[i] * m + free[j]] / 2));
      if (information.isEmpty()) {
        run.warn(
            "The likelihood's curvature does not give the degrees of freedom, so the tests take those of the residuals, and may reject too often.");
      }
      variances =
          information
              .map(known -> known.covariance(Matrix.of(slopes).transpose()).diagonal())
              .orElse(variances);
    }
    return Arrays.stream(variances).map(variance -> 2 / (variance + 2.0 / df)).toArray();
  }
}
