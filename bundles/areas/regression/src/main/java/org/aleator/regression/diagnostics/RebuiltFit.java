package org.aleator.regression.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.ContinuousFamilies;
import org.aleator.regression.inference.StoredFit;

/**
 * A saved linear or generalised linear fit, with its data again.
 *
 * @param family the family, with any shape at its estimate
 * @param kept the positions of the estimable columns
 * @param r the triangle of the weighted design
 * @param eta the linear predictor, with the offset
 */
record RebuiltFit(
    FitSummary summary,
    ModelFrame design,
    GlmFamily family,
    Link link,
    int[] kept,
    Matrix r,
    double[] eta,
    double[] mu) {
  static RebuiltFit of(Fields result, Table data, Run run) {
    FitSummary summary = FitSummary.of(result);
    if (!(FittedModel.read(result, run) instanceof StoredFit stored)
        || !stored.numbers().containsKey("r")
        || !(result.get("model") instanceof Fields model)) {
      throw new InputException("--fit must be a result of regression:ols or regression:glm.");
    }
    if (summary.law().isEmpty()) {
      throw new InputException(
          "That fit was saved by a release that did not keep its family. Fit it again.");
    }
    GlmFamily family =
        model.asMap().containsKey("family")
            ? StoredFit.algorithm(GlmFamily.class, model, "family", run).algorithm().prepared(run)
            : new ContinuousFamilies.Gaussian();
    StoredFit.Origin origin = stored.origin();
    List<String> read = new ArrayList<>(stored.design().dot());
    // A dot must stand for the same columns as it did, whatever else the table has.
    List<String> others =
        read.isEmpty()
            ? List.of()
            : data.names().stream().filter(name -> !read.contains(name)).toList();
    ModelFrame design =
        ModelFrame.of(
            data,
            stored.design().formula(),
            origin.weights(),
            origin.group().stream().toList(),
            others,
            run);
    double[] b = stored.get("coefficients");
    requireSame(design.used() == summary.rows() && design.x().columns().length == b.length);
    int n = design.y().length;
    double[] eta =
        Vectors.plus(design.x().offset(), 1, DesignColumns.times(design.x().columns(), b, n, run));
    double[] mu = Arrays.stream(eta).map(stored.function()::mean).toArray();
    double deviance =
        Vectors.dot(
            design.weights(),
            DesignColumns.tabulate(n, i -> family.deviance(design.y()[i], mu[i])));
    double spread =
        Vectors.dot(
            design.weights(),
            DesignColumns.tabulate(n, i -> family.deviance(design.y()[i], mu[0])));
    requireSame(
        Math.abs(deviance - summary.deviance()) <= 1e-6 * summary.deviance() + 1e-12 * spread);
    int[] kept = IntStream.range(0, b.length).filter(j -> !Double.isNaN(b[j])).toArray();
    if (result.asMap().containsKey("se_method")) {
      run.warn("These measures assume the model's own variance. They take no account of --se.");
    }
    return new RebuiltFit(
        summary,
        design,
        family,
        stored.function(),
        kept,
        Matrix.wrap(kept.length, kept.length, stored.get("r")),
        eta,
        mu);
  }

  private static void requireSame(boolean same) {
    if (!same) {
      throw new InputException(
          "--data does not give this fit's residuals. It must be the table that was fitted, and the fit must have no --covariance.");
    }
  }

  /** The estimated dispersion, or 1 if it is known. */
  double dispersion() {
    return family.hasDispersion() ? summary.dispersion() : 1;
  }
}
