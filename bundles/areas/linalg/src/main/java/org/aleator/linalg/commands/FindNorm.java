package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.linalg.properties.PNorm;
import org.osgi.service.component.annotations.Component;

/** The norm of a vector or a matrix. */
@Component
@Command(
    name = "linalg:norm",
    summary = "Give the norm of a vector or a matrix",
    example = "--matrix '[[1,2],[3,4]]' --norm frobenius")
public final class FindNorm implements Operation<FindNorm.Options> {
  public record Options(
      @Option("The matrix") Optional<LinearMap> matrix,
      @Option("The vector") Optional<double[]> x,
      @Option(value = "1, 2, inf or frobenius; for a vector, any power from 1 up", byDefault = "2")
          String norm) {}

  @Override
  public PNorm.Size run(Options options, Run run) {
    if (options.matrix().isPresent() == options.x().isPresent()) {
      throw new InputException("Give either --matrix or, for a vector, --x.");
    }
    LinearMap a =
        options
            .matrix()
            .orElseGet(() -> Matrix.ofColumn(options.x().orElseThrow()))
            .requireFinite();
    return PNorm.parse(options.norm()).of(a, run);
  }
}
