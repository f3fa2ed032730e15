package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.linalg.properties.Subspaces;
import org.osgi.service.component.annotations.Component;

/** The singular value decomposition, with what it tells of the matrix. */
@Component
@Command(
    name = "linalg:svd",
    summary = "Give singular values and vectors, rank, range and null space",
    example = "--matrix '[[1,2,3],[4,5,6]]'",
    parts = {"values", "u", "v", "range", "null_space"})
public final class FactorSvd implements Operation<FactorSvd.Options> {
  public record Options(
      @Option("The matrix") Matrix matrix,
      @Option(
              value =
                  "The share of the largest value up to which one counts as zero; rounding unless given",
              min = 0,
              below = 1)
          Optional<Double> tolerance,
      @Option("How to factor") SvdMethod method) {}

  @Override
  public Subspaces run(Options options, Run run) {
    Matrix a = options.matrix();
    return Subspaces.of(a, options.method().factor(a, run), options.tolerance(), run);
  }
}
