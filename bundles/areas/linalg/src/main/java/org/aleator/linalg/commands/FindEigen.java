package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.linalg.spectral.Eigensystem;
import org.osgi.service.component.annotations.Component;

/** Eigenvalues and eigenvectors: of A, or of the pair A x = value B x. */
@Component
@Command(
    name = "linalg:eigen",
    summary = "Give eigenvalues and eigenvectors: symmetric, general or generalised",
    example = "--matrix '[[2,1],[1,2]]'",
    parts = {"values", "vectors", "vectors_imaginary"})
public final class FindEigen implements Operation<FindEigen.Options> {
  public record Options(
      @Option("The matrix A") Matrix matrix,
      @Option("B, for the problem A x = value B x") Optional<Matrix> b,
      @Option("How to find them") EigenMethod method) {}

  @Override
  public Eigensystem run(Options options, Run run) {
    return Eigensystem.of(options.matrix().requireFinite(), options.b(), options.method(), run);
  }
}
