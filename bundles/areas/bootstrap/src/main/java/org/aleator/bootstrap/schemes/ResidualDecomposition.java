package org.aleator.bootstrap.schemes;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.rng.RandomStream;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Vectors;

/** A response, split into fitted values and residuals. */
record ResidualDecomposition(String response, double[] fitted, double[] residuals) {
  /**
   * For a scheme that adds errors to the fitted values, which only a continuous, unbounded response
   * allows.
   */
  static ResidualDecomposition of(BootstrapProblem problem, Run run) {
    Optional<ResponseFamily> family = ResponseFamily.of(problem);
    if (family.isPresent()) {
      throw new InputException(
          "This scheme adds errors to the fitted values, which does not give a "
              + family.get().name()
              + " response. Use --method parametric or ordinary.");
    }
    return about(problem, run);
  }

  /**
   * By the problem's regression; without one, its only column is taken to vary about the mean of
   * each stratum.
   */
  static ResidualDecomposition about(BootstrapProblem problem, Run run) {
    Table data = problem.data();
    Column response =
        problem
            .regression()
            .map(model -> data.column(model.response()))
            .or(() -> Resampling.soleColumn(problem))
            .orElseThrow(
                () ->
                    new InputException(
                        "This scheme needs a model: a regression command as --stat, or --response with --predictors."));
    double[] y = response.numbers();
    double[] fitted =
        problem
            .regression()
            .map(model -> model.fitted().apply(data, run))
            .orElseGet(() -> RowStrata.of(problem).means(y));
    if (fitted.length != y.length) {
      throw new InputException(
          "The model fits "
              + fitted.length
              + " of the "
              + y.length
              + " rows. Name the columns that it reads with --columns.");
    }
    return new ResidualDecomposition(
        response.name(),
        fitted,
        IntStream.range(0, y.length).mapToDouble(i -> y[i] - fitted[i]).toArray());
  }

  /** The replicates when these errors are added to the fitted values. */
  Replicates resample(
      BootstrapProblem problem,
      BootstrapScheme scheme,
      BiConsumer<RandomStream, double[]> errors,
      Run run) {
    double[][] values =
        Resampling.ofColumn(
            problem,
            response,
            stream -> {
              double[] y = new double[fitted.length];
              errors.accept(stream, y);
              Vectors.axpy(1, fitted, 0, y, 0, y.length);
              return y;
            },
            run);
    return Resampling.finish(problem, values, new Replicates.Origin(scheme), run);
  }
}
