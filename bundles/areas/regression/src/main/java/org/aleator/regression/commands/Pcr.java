package org.aleator.regression.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Inline;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.linear.Standardized;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** Regression on the leading principal components. */
@Component
@Command(
    name = "regression:pcr",
    summary = "Regresses on principal components",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + years' --k 2")
public final class Pcr implements Operation<Pcr.Options> {
  public record Options(
      Inputs inputs,
      @Option(value = "How many components; by default as cross-validation chooses", min = 1)
          Optional<Integer> k,
      @Option(value = "Whether to scale the columns to variance 1", byDefault = "true")
          boolean standardize,
      @Option(value = "The folds of cross-validation", byDefault = "10", min = 2) int folds) {}

  /**
   * The fit, with each component's share of the columns' variance, and the cross-validated error
   * for each number of them.
   */
  public record Answer(
      @Inline Coefficients coefficients,
      int k,
      double[] shares,
      Optional<double[]> cvError,
      @Inline Fitted fit) {}

  /** The coefficients with 0, 1, 2 ... components, and the singular values. */
  private record Fits(List<double[]> coefficients, double[] values) {
    static Fits of(double[][] columns, double[] y, boolean intercept, boolean scale, Run run) {
      Standardized x =
          Standardized.of(columns, DesignColumns.filled(y.length, 1), intercept, scale, run);
      double mean = intercept ? Vectors.sum(y) / y.length : 0;
      double[] centred = Arrays.stream(y).map(value -> value - mean).toArray();
      Svd svd = run.use(SvdMethod.class).factor(Matrix.of(x.columns()).transpose(), run);
      double[] b = new double[columns.length];
      List<double[]> all = new ArrayList<>(List.<double[]>of(x.restore(mean, b, intercept)));
      for (int k = 0; k < svd.rank(1e-11); k++) {
        b =
            Vectors.plus(
                b, Vectors.dot(svd.u().column(k), centred) / svd.values()[k], svd.v().column(k));
        all.add(x.restore(mean, b, intercept));
      }
      return new Fits(all, svd.values());
    }
  }

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run);
    ModelMatrix x = design.x();
    double[] y = design.y();
    Fits fits = Fits.of(x.slopes(), y, x.intercept(), options.standardize(), run);
    int rank = fits.coefficients().size() - 1;
    if (options.k().orElse(1) > rank) {
      throw new InputException("The columns have only " + rank + " components that vary.");
    }
    Optional<CrossValidation> validation =
        options.k().isPresent()
            ? Optional.empty()
            : Optional.of(
                CrossValidation.of(
                    CrossValidation.deal(y.length, options.folds(), run.stream()),
                    (train, test, inner) -> {
                      List<double[]> all =
                          Fits.of(
                                  DesignColumns.pick(x.slopes(), train),
                                  DesignColumns.pick(y, train),
                                  x.intercept(),
                                  options.standardize(),
                                  inner)
                              .coefficients();
                      RegressionProblem held =
                          RegressionProblem.of(
                              DesignColumns.pick(x.columns(), test), DesignColumns.pick(y, test));
                      return DesignColumns.tabulate(
                          rank,
                          k ->
                              Math.pow(
                                  Vectors.norm(
                                      DesignColumns.residuals(
                                          held, all.get(Math.min(k + 1, all.size() - 1)), inner)),
                                  2));
                    },
                    run));
    int components = options.k().orElseGet(() -> validation.orElseThrow().best() + 1);
    double[] b = fits.coefficients().get(components);
    double total = Vectors.dot(fits.values(), fits.values());
    return new Answer(
        Coefficients.of(x.names(), b),
        components,
        Arrays.stream(fits.values()).map(d -> d * d / total).toArray(),
        validation.map(CrossValidation::mean),
        Fitted.linear(options.inputs(), design, Link.IDENTITY, b, run));
  }
}
