package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.api.result.Inline;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** Selection of columns. */
@Component
@Command(
    name = "regression:subset",
    summary = "Selects the columns of a linear model",
    example = "--data examples/data/cars.csv --formula 'mpg ~ .'")
public final class Subsets implements Operation<Subsets.Options> {
  /** How sizes are compared. */
  public enum Rule {
    AIC,
    BIC
  }

  public record Options(
      Inputs inputs,
      @Option(value = "How the size is chosen", byDefault = "aic") Rule select,
      @Option(value = "The number of columns, if it is not to be chosen", min = 0)
          Optional<Integer> size,
      @Option("The method") SubsetMethod method) {}

  /** The best subset of one size. The criteria are those of R's extractAIC. */
  public record Candidate(int size, double rss, double aic, double bic, String columns) {}

  /** The chosen fit. Its standard errors make no allowance for the selection. */
  public record Answer(
      @Inline Coefficients coefficients,
      List<String> selected,
      double rss,
      double aic,
      double bic,
      List<Candidate> subsets,
      @Inline Fitted fit) {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run);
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
    } else if (options.size().isEmpty()) {
      throw new InputException(
          "With as many columns as rows, some subset fits exactly and no criterion can choose. Give --size, or use regression:penalized.");
    }
    List<SubsetMethod.Subset> found =
        options.method().select(x, y, n, run).stream()
            .filter(subset -> subset.columns().length + first < n)
            .toList();
    List<Candidate> candidates =
        found.stream()
            .map(
                subset -> {
                  int size = subset.columns().length;
                  double misfit =
                      n
                          * Math.log(
                              Math.max(subset.rss(), 1e-28 * Vectors.dot(data.y(), data.y())) / n);
                  return new Candidate(
                      size,
                      subset.rss(),
                      misfit + 2 * (size + first),
                      misfit + Math.log(n) * (size + first),
                      String.join(
                          " + ", Arrays.stream(subset.columns()).mapToObj(data::name).toList()));
                })
            .toList();
    Candidate best =
        candidates.stream()
            .filter(candidate -> options.size().orElse(candidate.size()) == candidate.size())
            .min(
                Comparator.comparingDouble(
                    candidate -> options.select() == Rule.AIC ? candidate.aic() : candidate.bic()))
            .orElseThrow(
                () ->
                    new InputException(
                        "This method found no subset of that --size. It found the sizes "
                            + candidates.stream().map(Candidate::size).toList()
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
    return new Answer(
        Coefficients.of(
            names,
            b,
            TriangularFactors.errors(
                TriangularFactors.leading(triangle), Math.sqrt(best.rss() / df)),
            df,
            run),
        names.subList(first, names.size()),
        best.rss(),
        best.aic(),
        best.bic(),
        candidates,
        Fitted.linear(
            options.inputs(),
            design,
            Link.IDENTITY,
            DesignColumns.scatter(b, picked, design.x().names().size(), 0),
            run));
  }
}
