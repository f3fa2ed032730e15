package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.linalg.qr.CheckedQr;
import org.osgi.service.component.annotations.Component;

/** The QR factors, and how well they keep their promises. */
@Component
@Command(
    name = "linalg:qr",
    summary = "Factor a matrix as Q R",
    example = "--matrix '[[3,1],[4,2],[0,2]]'",
    parts = {"q", "r"})
public final class FactorQr implements Operation<FactorQr.Options> {
  public record Options(
      @Option("The matrix") Matrix matrix, @Option("How to factor") QrMethod method) {}

  @Override
  public CheckedQr run(Options options, Run run) {
    Matrix a = options.matrix();
    return CheckedQr.of(a, options.method().factor(a, run), run);
  }
}
