package org.aleator.regression.smooth;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Smoother;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The solution of (I + lambda A) f = y. Only the order of the x counts. */
@Component
@Algorithm(
    name = "whittaker",
    summary = "Penalises second differences, or any given roughness",
    advice = "For evenly spaced series",
    literature = "Whittaker (1923); Eilers (2003)")
public record Whittaker(
    @Option(
            value =
                "The weight of the roughness; by default as generalised cross-validation chooses",
            above = 0)
        Optional<Double> lambda,
    @Option(value = "In place of lambda: the degrees of freedom", min = 2) Optional<Double> df,
    @Option("A, with its rows in the order of rising x; by default from second differences")
        Optional<Matrix> matrix)
    implements Smoother {
  public Whittaker() {
    this(Optional.empty(), Optional.empty(), Optional.empty());
  }

  @Override
  public Tuned tune(double[] x, double[] response, Run run) {
    int n = x.length;
    if (Curves.distinct(x).length < n) {
      run.warn(
          "Some x are tied, and whittaker takes the rows as evenly spaced. --method spline does not.");
    }
    if (matrix.isPresent()) {
      return given(x, matrix.get(), run);
    }
    double[] one = {1};
    double[] difference = {1, -2, 1};
    BandedFit fit =
        new BandedFit(
            IntStream.range(0, n).mapToObj(i -> new BandedFit.Row(i, one)).toList(),
            IntStream.range(0, n - 2).mapToObj(i -> new BandedFit.Row(i, difference)).toList(),
            n,
            3);
    double amount =
        fit.lambda(lambda, df, response, 1e-4, Math.min(1e15, 100 * Math.pow(n, 4)), run);
    return new Tuned(
        "lambda",
        amount,
        y -> {
          run.checkpoint();
          return joined(x, fit.coefficients(y, amount));
        },
        () -> fit.df(amount));
  }

  private Tuned given(double[] x, Matrix a, Run run) {
    if (lambda.isEmpty() || df.isPresent() || a.rows() != x.length) {
      throw new InputException(
          "--matrix needs --lambda, and a row and a column for each of the "
              + x.length
              + " complete rows. It is "
              + a.shape()
              + ".");
    }
    Cholesky factor =
        run.use(CholeskyMethod.class)
            .factor(Matrix.identity(x.length).plus(lambda.get(), a.requireSymmetric()), run);
    if (!factor.verdict().isOk()) {
      throw new InputException("I + lambda A: " + factor.verdict().reason());
    }
    return new Tuned(
        "lambda",
        lambda.get(),
        y -> joined(x, factor.solve(y)),
        () -> Vectors.sum(factor.inverse().diagonal()));
  }

  private static Smooth joined(double[] x, double[] fitted) {
    return new Smooth(fitted, Curves.joining(x, fitted));
  }
}
