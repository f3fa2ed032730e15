package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** The norm of a vector or a matrix. */
@Component
@Command(
    name = "linalg:norm",
    summary = "Give the norm of a vector or a matrix",
    example = "--matrix '[[1,2],[3,4]]' --norm frobenius")
public final class Norm implements Operation<Norm.Options> {
  public record Options(
      @Option("The matrix") Optional<LinearMap> matrix,
      @Option("The vector") Optional<double[]> x,
      @Option(value = "1, 2, inf or frobenius; for a vector, any power from 1 up", byDefault = "2")
          String norm) {}

  private record Answer(double value, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (options.matrix().isPresent() == options.x().isPresent()) {
      throw new InputException("Give either --matrix or, for a vector, --x.");
    }
    LinearMap a =
        options
            .matrix()
            .orElseGet(() -> Matrix.ofColumn(options.x().orElseThrow()))
            .requireFinite();
    Measure measure = Measure.parse(options.norm());
    double value =
        a.columns() == 1 ? measure.ofVector(a.dense().values()) : measure.ofMatrix(a, run);
    return new Answer(
        value,
        Double.isFinite(value)
            ? Verdict.OK
            : Verdict.failed("The norm overflows, or its iteration did not converge."));
  }
}
