package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.inverses.LuInverse;
import org.osgi.service.component.annotations.Component;

/** The condition number: the norm of a matrix times that of its inverse. */
@Component
@Command(
    name = "linalg:cond",
    summary = "Give a matrix's condition number",
    example = "--matrix '[[1,0.9],[1.1,1]]' --norm 1")
public final class Cond implements Operation<Cond.Options> {
  public record Options(
      @Option("The matrix; of any shape for the 2-norm") Matrix matrix,
      @Option(value = "1, 2, inf or frobenius", byDefault = "2") String norm) {}

  private record Answer(double value, double digitsLost, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Matrix a = options.matrix().requireFinite();
    Measure measure = Measure.parse(options.norm());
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
    return new Answer(value, Math.log10(value), verdict);
  }
}
