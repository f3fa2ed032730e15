package org.aleator.numerics.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.numerics.polynomials.Polynomial;
import org.aleator.numerics.polynomials.ValuesAndRoots;
import org.osgi.service.component.annotations.Component;

/** The roots of a polynomial, and its values. */
@Component
@Command(
    name = "numerics:polynomial",
    summary = "Evaluate a polynomial and find its roots",
    example = "--coefficients '[1,-1e8,1]' --at 2",
    parts = {"rows", "roots"})
public final class SolvePolynomial implements Operation<SolvePolynomial.Options> {
  public record Options(
      @Option("The coefficients, from the highest power down") double[] coefficients,
      @Option("Where to evaluate: a number or a vector") Optional<double[]> at) {}

  @Override
  public ValuesAndRoots run(Options options, Run run) {
    Polynomial p = new Polynomial(Matrix.ofColumn(options.coefficients()).requireFinite().values());
    Optional<double[]> at = options.at().map(x -> Matrix.ofColumn(x).requireFinite().values());
    return ValuesAndRoots.of(p, at, run);
  }
}
