package org.aleator.regression.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.SubsetFit;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.NormalLikelihood;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;

/** Chooses among the best subsets of each size, and fits the one chosen. */
public final class BestSubset {
  /** How sizes are compared. */
  public enum Criterion {
    AIC,
    BIC
  }

  private BestSubset() {}

  static SubsetFit fit(
      ModelSpecification model,
      Criterion criterion,
      Optional<Integer> size,
      SubsetMethod method,
      Run run) {
    ModelFrame design = ModelFrame.plain(model, run);
    CentredFrame data = CentredFrame.of(design, true, run);
    double[][] x = data.x().columns();
    double[] y = data.y();
    int n = y.length;
    int first = design.x().first();
    if (x.length < n) {
      // The triangle has the same cross products as the data, in far fewer rows.
      Matrix triangle =
          TriangularFactors.of(RegressionProblem.of(x, y), run.use(QrMethod.class), run);
      y = triangle.column(x.length);
      x = IntStream.range(0, x.length).mapToObj(triangle::column).toArray(double[][]::new);
    } else if (size.isEmpty()) {
      throw new InputException(
          "With as many columns as rows, some subset fits exactly and no criterion can choose. Give --size, or use regression:penalized.");
    }
    List<SubsetMethod.Subset> found =
        method.select(x, y, n, run).stream()
            .filter(subset -> subset.columns().length + first < n)
            .toList();
    List<SubsetFit.Candidate> candidates =
        found.stream().map(subset -> candidate(subset, data)).toList();
    SubsetFit.Candidate best =
        candidates.stream()
            .filter(candidate -> size.orElse(candidate.size()) == candidate.size())
            .min(
                Comparator.comparingDouble(
                    candidate -> criterion == Criterion.AIC ? candidate.aic() : candidate.bic()))
            .orElseThrow(
                () ->
                    new InputException(
                        "This method found no subset of that --size. It found the sizes "
                            + candidates.stream().map(SubsetFit.Candidate::size).toList()
                            + "."));
    int[] picked =
        IntStream.concat(
                IntStream.range(0, first),
                Arrays.stream(found.get(candidates.indexOf(best)).columns()).map(j -> j + first))
            .toArray();
    List<String> names = Arrays.stream(picked).mapToObj(design.x().names()::get).toList();
    Matrix triangle =
        TriangularFactors.of(design.problem().select(picked), run.use(QrMethod.class), run);
    double[] b = TriangularFactors.solve(triangle);
    int df = n - picked.length;
    WaldInference.warnIfExact(Math.sqrt(best.rss() / df), design, run);
    return new SubsetFit(
        WaldInference.table(
            names,
            b,
            TriangularFactors.errors(
                TriangularFactors.leading(triangle), Math.sqrt(best.rss() / df)),
            df,
            model.level(),
            run),
        names.subList(first, names.size()),
        best.rss(),
        best.aic(),
        best.bic(),
        candidates,
        RowFits.linear(
            design,
            PowerLinks.IDENTITY,
            DesignColumns.scatter(b, picked, design.x().names().size(), 0),
            run));
  }

  private static SubsetFit.Candidate candidate(SubsetMethod.Subset subset, CentredFrame data) {
    int n = data.y().length;
    int size = subset.columns().length;
    int parameters = size + data.design().x().first() + 1;
    double misfit =
        NormalLikelihood.deviance(
            Math.max(subset.rss(), 1e-28 * Vectors.dot(data.y(), data.y())), n);
    return new SubsetFit.Candidate(
        size,
        subset.rss(),
        misfit + 2 * parameters,
        misfit + Math.log(n) * parameters,
        String.join(" + ", Arrays.stream(subset.columns()).mapToObj(data::name).toList()));
  }
}
