package org.aleator.linalg.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/** A norm as options write it: a power p from 1 to infinity, or that of Frobenius. */
public record PNorm(double p, boolean frobenius) {
  /** From a power, {@code inf} or {@code frobenius}. */
  public static PNorm parse(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (List.of("f", "fro", "frobenius").contains(word)) {
      return new PNorm(2, true);
    }
    if (List.of("inf", "infinity").contains(word)) {
      return new PNorm(Double.POSITIVE_INFINITY, false);
    }
    if (!word.matches("\\d+(\\.\\d*)?(e\\d+)?") || Double.parseDouble(word) < 1) {
      throw new InputException(
          "--norm must be a number from 1 up, inf or frobenius, not \"" + text + "\".");
    }
    return new PNorm(Double.parseDouble(word), false);
  }

  boolean isSpectral() {
    return p == 2 && !frobenius;
  }

  double ofVector(double[] x) {
    double largest = Vectors.largest(x);
    if (p == 1) {
      return Arrays.stream(x).map(Math::abs).sum();
    } else if (p == 2) {
      return Vectors.norm(x);
    } else if (Double.isInfinite(p) || largest == 0) {
      return largest;
    }
    return largest
        * Math.pow(
            Arrays.stream(x).map(value -> Math.pow(Math.abs(value) / largest, p)).sum(), 1 / p);
  }

  /** NaN if the singular values cannot be found. */
  double ofMatrix(LinearMap a, Run run) {
    if (isSpectral()) {
      return run.use(SvdMethod.class).factor(a.dense(), run).values()[0];
    }
    SparseMatrix entries = SparseMatrix.of(a);
    if (frobenius) {
      return Vectors.norm(entries.values());
    }
    if (p != 1 && Double.isFinite(p)) {
      throw new InputException(
          "A matrix has the norms 1, 2, inf and frobenius; other powers are for vectors.");
    }
    int[] line = p == 1 ? entries.indices() : entries.entryRows();
    double[] sums = new double[p == 1 ? a.columns() : a.rows()];
    for (int k = 0; k < line.length; k++) {
      sums[line[k]] += Math.abs(entries.values()[k]);
    }
    return Vectors.largest(sums);
  }

  /** A norm's value. */
  public record Size(double value, Verdict verdict) implements Outcome {}

  /** The norm of a matrix, or of a vector if it has one column. */
  public Size of(LinearMap a, Run run) {
    double value = a.columns() == 1 ? ofVector(a.dense().values()) : ofMatrix(a, run);
    return new Size(
        value,
        Double.isFinite(value)
            ? Verdict.OK
            : Verdict.failed("The norm overflows, or its iteration did not converge."));
  }
}
