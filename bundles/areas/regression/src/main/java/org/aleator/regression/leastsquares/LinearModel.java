package org.aleator.regression.leastsquares;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.CoefficientErrors;
import org.aleator.regression.inference.NormalLikelihood;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.Sandwich;
import org.aleator.regression.inference.StoredFit;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;

/** Ordinary, weighted and generalised least squares, with R's summary of the fit. */
final class LinearModel {
  private LinearModel() {}

  static LeastSquaresFit fit(
      ModelSpecification model, Optional<Matrix> covariance, LinearFitter method, Run run) {
    ModelFrame design =
        ModelFrame.of(
                model.data(),
                model.formula(),
                model.weights(),
                model.errors().group().stream().toList(),
                run)
            .requireTall();
    ModelMatrix x = design.x();
    RegressionProblem problem = design.problem();
    Optional<Cholesky> root = covariance.map(matrix -> root(matrix, model, design, run));
    if (root.isPresent()) {
      problem =
          RegressionProblem.of(
              Arrays.stream(x.columns()).map(root.get()::whiten).toArray(double[][]::new),
              root.get().whiten(problem.response()));
    }
    LinearFit fit = method.fit(problem, run);
    int n = design.used();
    int rank = fit.kept().length;
    int df = n - rank;
    double[] w = problem.weights();
    double[] leverage =
        TriangularFactors.leverage(fit.r(), problem.select(fit.kept()).columns(), w, run);
    double rss = DesignColumns.weightedSquares(w, fit.residuals(), run);
    double sigma = df == 0 ? Double.NaN : Math.sqrt(rss / df);
    int terms = rank - x.first();
    double explained = Vectors.dot(fit.effects(), x.first(), fit.effects(), x.first(), terms);
    boolean constant = explained + rss <= 1e-30 * Vectors.dot(fit.effects(), fit.effects());
    double share = constant ? Double.NaN : explained / (explained + rss);
    CoefficientErrors errors =
        CoefficientErrors.of(model.errors(), design, fit.r(), sigma, df, () -> scores(fit, w), run);
    double f =
        constant || terms == 0
            ? Double.NaN
            : errors
                .sandwich()
                .map(robust -> robust.waldF(fit.effects(), x.first()))
                .orElse(explained / terms / (sigma * sigma));
    warn(constant, collinearity(fit, x.intercept()), run);
    if (!constant && root.isEmpty()) {
      WaldInference.warnIfExact(sigma / Math.sqrt(Vectors.sum(w) / n), design, run);
    }
    double logWeights =
        model.weights().isPresent()
            ? Arrays.stream(w).filter(v -> v > 0).map(Math::log).sum()
            : -root.map(Cholesky::logDeterminant).orElse(0.0);
    double deviance = NormalLikelihood.deviance(rss, n) - logWeights;
    double[] residuals =
        root.map(factor -> factor.lower().times(fit.residuals())).orElse(fit.residuals());
    return new LeastSquaresFit(
        errors.table(x.names(), fit.coefficients(), fit.kept(), model.level(), run),
        WaldInference.aliased(x.names(), fit.kept(), run),
        errors.method(),
        errors.clusters(),
        WaldInference.defined(sigma),
        df,
        rss,
        WaldInference.defined(share),
        WaldInference.defined(df == 0 ? Double.NaN : 1 - (1 - share) * (n - x.first()) / df),
        WaldInference.defined(f),
        WaldInference.defined(WaldInference.upperF(f, terms, errors.df(), run)),
        deviance + 2 * (rank + 1),
        deviance + Math.log(n) * (rank + 1),
        SequentialAnova.of(x, fit, rss, df, run),
        RowFits.of(
            design,
            DesignColumns.difference(design.y(), residuals, run),
            residuals,
            stored(model, design, fit, errors, root.isEmpty(), run),
            Optional.empty()),
        leverage,
        errors.covariance(run));
  }

  private static Sandwich.Scores scores(LinearFit fit, double[] w) {
    return new Sandwich.Scores(
        fit.kept(),
        fit.r(),
        w,
        DesignColumns.tabulate(w.length, i -> w[i] * fit.residuals()[i]),
        true);
  }

  /** The variance of a new response, for a prediction interval, is known only if all are alike. */
  private static StoredFit stored(
      ModelSpecification model,
      ModelFrame design,
      LinearFit fit,
      CoefficientErrors errors,
      boolean independent,
      Run run) {
    boolean alike = independent && model.weights().isEmpty() && errors.sandwich().isEmpty();
    return StoredFit.of(
        alike ? "least-squares" : "linear",
        design.recipe(),
        PowerLinks.IDENTITY,
        errors.stored(fit.coefficients()),
        StoredFit.Origin.of(model.weights(), model.errors().group()),
        run);
  }

  /**
   * The condition number of the centred columns: a timestamp is not collinear with the intercept.
   */
  private static double collinearity(LinearFit fit, boolean intercept) {
    int slopes = fit.kept().length - 1;
    return fit.condition() > 1e7 && intercept && slopes > 0
        ? TriangularFactors.condition(
            Matrix.tabulate(slopes, slopes, (i, j) -> fit.r().get(i + 1, j + 1)))
        : fit.condition();
  }

  private static void warn(boolean constant, double condition, Run run) {
    if (constant) {
      run.warn("The response is constant, so R squared and the tests mean nothing.");
    }
    if (condition > 1e7) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The columns are nearly collinear (condition number %.1e), so the last digits of the data move the coefficients.",
              condition));
    }
  }

  private static Cholesky root(
      Matrix covariance, ModelSpecification model, ModelFrame design, Run run) {
    if (model.weights().isPresent() || covariance.rows() != design.y().length) {
      throw new InputException(
          "--covariance needs a row and a column for each of the "
              + design.y().length
              + " complete rows, and no --weights. It is "
              + covariance.shape()
              + ".");
    }
    ModelFrame.requireModelErrors(model);
    Cholesky root = run.use(CholeskyMethod.class).factor(covariance.requireSymmetric(), run);
    if (!root.verdict().isOk()) {
      throw new InputException("--covariance: " + root.verdict().reason());
    }
    return root;
  }
}
