package org.aleator.linalg.qr;

import java.util.Locale;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Qr;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * The QR factors, and how well they keep their promises. The loss is the Frobenius norm of Q'Q - I,
 * and the residual that of Q R - A over that of A.
 */
public record CheckedQr(
    Matrix q, Matrix r, double orthogonalityLoss, double residual, Verdict verdict)
    implements Outcome {
  /** Checks the factors of the matrix. */
  public static CheckedQr of(Matrix a, Qr qr, Run run) {
    Multiplier multiplier = run.use(Multiplier.class);
    double loss =
        Vectors.norm(
            multiplier.gram(qr.q(), run).plus(-1, Matrix.identity(qr.q().columns())).values());
    double gap = Vectors.norm(multiplier.multiply(qr.q(), qr.r(), run).plus(-1, a).values());
    if (a.rows() >= a.columns() && !qr.verdict().isOk()) {
      run.warn(qr.verdict().reason());
    }
    if (loss > 1e-8) {
      run.warn(
          String.format(
              Locale.ROOT,
              "Q has lost orthogonality: Q'Q is %.1e from the identity. Use --method householder.",
              loss));
    }
    return new CheckedQr(
        qr.q(),
        qr.r(),
        loss,
        gap == 0 ? 0 : gap / Vectors.norm(a.values()),
        Double.isFinite(gap)
            ? Verdict.OK
            : Verdict.failed("The factors overflow. Scale the matrix down."));
  }
}
