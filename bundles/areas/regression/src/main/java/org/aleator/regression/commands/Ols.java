package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Link;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Ordinary, weighted and generalised least squares. */
@Component
@Command(
    name = "regression:ols",
    summary = "Fits a linear model by least squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + origin'")
public final class Ols implements Operation<Ols.Options> {
  public record Options(
      Inputs inputs,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option("For GLS: the errors' covariance, up to a factor") Optional<Matrix> covariance,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("The factorisation") LinearFitter method) {}

  /** The fit, as R's summary and anova give it. */
  public record Answer(
      @Inline Coefficients coefficients,
      Optional<List<String>> aliased,
      @Nullable Double sigma,
      int df,
      double rss,
      @Nullable Double rSquared,
      @Nullable Double adjustedRSquared,
      @Nullable Double f,
      @Nullable Double fPValue,
      double aic,
      double bic,
      Anova anova,
      @Inline Fitted fit,
      @Detail double[] leverage,
      @Detail Matrix vcov) {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().design(options.weights(), run).requireTall();
    ModelMatrix x = design.x();
    RegressionProblem problem = design.problem();
    Optional<Cholesky> root =
        options.covariance().map(matrix -> root(matrix, options, design, run));
    if (root.isPresent()) {
      problem =
          RegressionProblem.of(
              Arrays.stream(x.columns()).map(root.get()::whiten).toArray(double[][]::new),
              root.get().whiten(problem.response()));
    }
    LinearFit fit = options.method().fit(problem, run);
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
    double f = constant || terms == 0 ? Double.NaN : explained / terms / (sigma * sigma);
    warn(constant, fit.condition(), run);
    double logWeights =
        options.weights().isPresent()
            ? Arrays.stream(w).filter(v -> v > 0).map(Math::log).sum()
            : -root.map(Cholesky::logDeterminant).orElse(0.0);
    double deviance = n * (Math.log(2 * Math.PI * rss / n) + 1) - logWeights;
    double[] residuals =
        root.map(factor -> factor.lower().times(fit.residuals())).orElse(fit.residuals());
    StoredFit model =
        StoredFit.linear(design, Link.IDENTITY, fit.coefficients(), fit.r(), sigma, df);
    if (root.isEmpty() && options.weights().isEmpty()) {
      // Only then is the variance of a new response known, for a prediction interval.
      model = StoredFit.of("least-squares", model.design(), model.link(), model.numbers());
    }
    double[] se =
        DesignColumns.scatter(
            TriangularFactors.errors(fit.r(), sigma), fit.kept(), x.names().size(), Double.NaN);
    return new Answer(
        Coefficients.of(x.names(), fit.coefficients(), se, df, run),
        Coefficients.aliased(x.names(), fit.kept(), run),
        Coefficients.defined(sigma),
        df,
        rss,
        Coefficients.defined(share),
        Coefficients.defined(df == 0 ? Double.NaN : 1 - (1 - share) * (n - x.first()) / df),
        Coefficients.defined(f),
        Coefficients.defined(Anova.tail(f, terms, df, run)),
        deviance + 2 * (rank + 1),
        deviance + Math.log(n) * (rank + 1),
        Anova.of(x, fit, rss, df, run),
        new Fitted(
            n,
            design.omitted(),
            options.inputs().predict(model, options.level(), run),
            DesignColumns.difference(design.y(), residuals, run),
            residuals,
            model),
        leverage,
        TriangularFactors.covariance(fit.r(), sigma, run));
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

  private static Cholesky root(Matrix covariance, Options options, ModelFrame design, Run run) {
    if (options.weights().isPresent() || covariance.rows() != design.y().length) {
      throw new InputException(
          "--covariance needs a row and a column for each of the "
              + design.y().length
              + " complete rows, and no --weights. It is "
              + covariance.shape()
              + ".");
    }
    Cholesky root = run.use(CholeskyMethod.class).factor(covariance.requireSymmetric(), run);
    if (!root.verdict().isOk()) {
      throw new InputException("--covariance: " + root.verdict().reason());
    }
    return root;
  }
}
