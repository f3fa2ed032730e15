package org.aleator.regression.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * The parts of an additive fit, each the centred smooth of what the others leave (Buja, Hastie and
 * Tibshirani, 1989).
 */
public final class Backfitting {
  private static final int MOST_UNKNOWNS = 4000;

  private final List<SmoothTerm> terms = new ArrayList<>();
  private final List<Smoother.Smooth> parts = new ArrayList<>();
  private final Run run;

  /**
   * Tunes each smoother on its partial residuals, in a few passes. After that they are fixed, and
   * so linear.
   */
  public Backfitting(ModelMatrix x, IntPredicate smoothed, Smoother smoother, double[] y, Run run) {
    this.run = run;
    double[][] columns = x.slopes();
    for (int j = 0; j < columns.length; j++) {
      if (Arrays.stream(columns[j]).distinct().limit(2).count() < 2) {
        throw new InputException(
            "The column "
                + x.names().get(j + x.first())
                + " is constant. Take it out of the formula.");
      }
      run.checkpoint();
      terms.add(SmoothTerm.linear(columns[j], run));
      parts.add(terms.get(j).centred(new double[y.length]));
    }
    for (int pass = 0; pass < 3; pass++) {
      for (int j = 0; j < columns.length; j++) {
        run.checkpoint();
        double[] partial = partial(j, y);
        if (smoothed.test(j)) {
          terms.set(j, SmoothTerm.flexible(smoother, columns[j], partial, run));
        }
        parts.set(j, terms.get(j).centred(partial));
      }
    }
  }

  private double[] partial(int j, double[] y) {
    return Vectors.plus(Vectors.plus(y, -1, sum()), 1, parts.get(j).fitted());
  }

  /** Refits each part in turn to a centred response, and returns the largest change. */
  public double sweep(double[] y) {
    double change = 0;
    for (int j = 0; j < parts.size(); j++) {
      run.checkpoint();
      Smoother.Smooth old = parts.set(j, terms.get(j).centred(partial(j, y)));
      change =
          Math.max(change, Vectors.largest(Vectors.plus(old.fitted(), -1, parts.get(j).fitted())));
    }
    return change;
  }

  /** Solves f_j + S_j (the sum of the other f) = S_j y for all j at once. */
  public Verdict solveDirectly(double[] y) {
    int n = y.length;
    int size = n * terms.size();
    if (size > MOST_UNKNOWNS) {
      throw new InputException(
          "The direct method would solve "
              + size
              + " dense equations, and its limit is "
              + MOST_UNKNOWNS
              + ". Use --method backfitting.");
    }
    List<double[][]> smoothers =
        terms.stream()
            .map(
                term ->
                    IntStream.range(0, n)
                        .mapToObj(
                            i ->
                                term.centred(DesignColumns.tabulate(n, k -> k == i ? 1 : 0))
                                    .fitted())
                        .toArray(double[][]::new))
            .toList();
    Matrix system =
        Matrix.tabulate(
            size,
            size,
            (i, k) -> i / n != k / n ? smoothers.get(i / n)[k % n][i % n] : i == k ? 1 : 0);
    Solution solution =
        run.use(LinearSolver.class)
            .solve(
                system,
                terms.stream()
                    .flatMapToDouble(term -> Arrays.stream(term.centred(y).fitted()))
                    .toArray(),
                run);
    if (solution.verdict().isOk()) {
      for (int j = 0; j < parts.size(); j++) {
        parts.set(
            j,
            new Smoother.Smooth(
                Arrays.copyOfRange(solution.vector(), j * n, (j + 1) * n), parts.get(j).curve()));
      }
      // At the solution a sweep changes nothing, and it yields the curves.
      sweep(y);
    }
    return solution.verdict();
  }

  /** The sum of the parts. */
  public double[] sum() {
    return parts.stream()
        .map(Smoother.Smooth::fitted)
        .reduce((a, b) -> Vectors.plus(a, 1, b))
        .orElseThrow();
  }

  /** Each part's curve. */
  public List<Curve> curves() {
    return parts.stream().map(Smoother.Smooth::curve).toList();
  }

  /** Each part's values, by name. */
  public Map<String, double[]> values(List<String> names) {
    Map<String, double[]> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, parts.get(values.size()).fitted()));
    return values;
  }

  /** Each smoother's trace, less 1 for the constant. */
  public double[] df() {
    return terms.stream().mapToDouble(term -> term.tuned().df().getAsDouble() - 1).toArray();
  }
}
