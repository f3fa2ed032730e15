package org.aleator.linalg.properties;

import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.inverses.LuInverse;

/** The norm of a matrix times that of its inverse, and the decimal digits that a solve may lose. */
public record ConditionNumber(double value, double digitsLost, Verdict verdict) implements Outcome {
  /** In the given norm. */
  public static ConditionNumber of(Matrix a, PNorm measure, Run run) {
    double value;
    Verdict verdict = Verdict.OK;
    if (measure.isSpectral()) {
      Svd svd = run.use(SvdMethod.class).factor(a, run);
      value = svd.condition();
      verdict = svd.verdict();
    } else {
      double size = measure.ofMatrix(a, run);
      Solution inverse = run.nested(inner -> new LuInverse().invert(a, inner), superseded -> {});
      value =
          inverse.verdict().isOk()
              ? size * measure.ofMatrix(inverse.x(), run)
              : Double.POSITIVE_INFINITY;
    }
    if (value > 1e15) {
      run.warn(
          "The matrix is singular to working precision, so even its condition number may have no correct digit.");
    }
    return new ConditionNumber(value, Math.log10(value), verdict);
  }
}
