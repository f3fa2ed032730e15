package org.aleator.linalg.commands;

import java.util.Locale;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The QR factors, and how well they keep their promises. */
@Component
@Command(
    name = "linalg:qr",
    summary = "Factor a matrix as Q R",
    example = "--matrix '[[3,1],[4,2],[0,2]]'")
public final class FactorQr implements Operation<FactorQr.Options> {
  public record Options(
      @Option("The matrix") Matrix matrix, @Option("How to factor") QrMethod method) {}

  /** The loss is the Frobenius norm of Q'Q - I, and the residual that of Q R - A over that of A. */
  private record Answer(
      Matrix q, Matrix r, double orthogonalityLoss, double residual, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Matrix a = options.matrix();
    Qr qr = options.method().factor(a, run);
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
    return new Answer(
        qr.q(),
        qr.r(),
        loss,
        gap == 0 ? 0 : gap / Vectors.norm(a.values()),
        Double.isFinite(gap)
            ? Verdict.OK
            : Verdict.failed("The factors overflow. Scale the matrix down."));
  }
}
