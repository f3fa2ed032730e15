package org.aleator.signal.convolution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.Convolution;
import org.aleator.api.signal.Convolver;
import org.aleator.api.signal.Terms;
import org.osgi.service.component.annotations.Component;

/**
 * Multiplies the generating functions at Chebyshev points, and solves the Vandermonde system for
 * the product's coefficients.
 */
@Component
@Algorithm(
    name = "generating-function",
    summary = "Solves for the coefficients of the product of generating functions",
    caution =
        "Its Vandermonde system is ill-conditioned: a digit is lost for every three values. Prefer fft.")
public final class GeneratingFunction implements Convolver {
  private static final int LONGEST = 200;

  @Override
  public Convolution convolve(Terms terms, Run run) {
    int n = terms.length();
    if (n > LONGEST) {
      throw new InputException(
          "A Vandermonde system of order "
              + n
              + " is too ill-conditioned to leave any digits. Use --method fft.");
    }
    double[] points =
        IntStream.range(0, n).mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / n)).toArray();
    double[] values =
        Arrays.stream(points)
            .map(
                s ->
                    Math.pow(
                        terms.sequences().stream()
                            .mapToDouble(x -> horner(x, s))
                            .reduce(1, (a, b) -> a * b),
                        terms.times()))
            .toArray();
    if (!Convolution.of(values).verdict().isOk()) {
      return Convolution.of(values);
    }
    Solution solution =
        run.use(LinearSolver.class)
            .solve(Matrix.tabulate(n, n, (i, j) -> Math.pow(points[i], j)), values, run);
    return new Convolution(
        solution.vector(),
        solution.verdict().isOk()
            ? Verdict.OK
            : Verdict.failed(
                "The Vandermonde system of order "
                    + n
                    + " is too ill-conditioned to solve. Use --method fft."));
  }

  private static double horner(double[] x, double s) {
    double value = 0;
    for (int k = x.length - 1; k >= 0; k--) {
      value = value * s + x[k];
    }
    return value;
  }
}
