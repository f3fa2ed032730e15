package org.aleator.regression.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.PcrFit;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.links.PowerLinks;

/** Regression on the leading principal components. */
final class PrincipalComponentRegression {
  private PrincipalComponentRegression() {}

  /** The coefficients with 0, 1, 2 ... components, and the singular values. */
  private record NestedFits(List<double[]> coefficients, double[] values) {
    static NestedFits of(
        double[][] columns, double[] y, boolean intercept, boolean scale, Run run) {
      Conditioning x = Conditioning.of(columns, intercept, scale, run);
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
      return new NestedFits(all, svd.values());
    }
  }

  static PcrFit fit(
      ModelSpecification model, boolean standardize, Optional<Integer> count, int folds, Run run) {
    if (count.orElse(1) < 1 || folds < 2) {
      throw new InputException("This fit needs at least 1 component and 2 folds.");
    }
    ModelFrame design = ModelFrame.plain(model, run);
    ModelMatrix x = design.x();
    double[] y = design.y();
    NestedFits fits = NestedFits.of(x.slopes(), y, x.intercept(), standardize, run);
    int rank = fits.coefficients().size() - 1;
    if (count.orElse(1) > rank) {
      throw new InputException("The columns have only " + rank + " components that vary.");
    }
    Optional<CrossValidation> validation =
        count.isPresent()
            ? Optional.empty()
            : Optional.of(
                CrossValidation.of(
                    CrossValidation.deal(y.length, folds, run.stream()),
                    (train, test, inner) -> {
                      List<double[]> all =
                          NestedFits.of(
                                  DesignColumns.pick(x.slopes(), train),
                                  DesignColumns.pick(y, train),
                                  x.intercept(),
                                  standardize,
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
    int components = count.orElseGet(() -> validation.orElseThrow().best() + 1);
    double[] b = fits.coefficients().get(components);
    double total = Vectors.dot(fits.values(), fits.values());
    return new PcrFit(
        CoefficientTable.of(x.names(), b),
        components,
        Arrays.stream(fits.values()).map(d -> d * d / total).toArray(),
        validation.map(CrossValidation::mean),
        RowFits.linear(design, PowerLinks.IDENTITY, b, run));
  }
}
