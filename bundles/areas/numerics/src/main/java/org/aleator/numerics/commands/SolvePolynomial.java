package org.aleator.numerics.commands;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.numerics.polynomials.Polynomial;
import org.osgi.service.component.annotations.Component;

/** The roots of a polynomial, and its values. */
@Component
@Command(
    name = "numerics:polynomial",
    summary = "Evaluate a polynomial and find its roots",
    example = "--coefficients '[1,-1e8,1]' --at 2")
public final class SolvePolynomial implements Operation<SolvePolynomial.Options> {
  /** The roots take an eigenproblem of this order. */
  private static final int MOST_DEGREE = 1000;

  public record Options(
      @Option("The coefficients, from the highest power down") double[] coefficients,
      @Option("Where to evaluate: a number or a vector") Optional<double[]> at) {}

  private record Answer(
      Optional<Object> value,
      Optional<Object> error,
      Optional<Object> derivative,
      Optional<double[]> roots,
      Optional<double[]> imaginary,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Polynomial p = new Polynomial(Matrix.ofColumn(options.coefficients()).requireFinite().values());
    Optional<double[]> at = options.at().map(x -> Matrix.ofColumn(x).requireFinite().values());
    boolean solvable = p.coefficients().length > 0 && p.coefficients().length <= MOST_DEGREE + 1;
    if (!solvable && at.isEmpty()) {
      throw new InputException(
          "Roots need a coefficient that is not zero, and a degree of at most "
              + MOST_DEGREE
              + ".");
    }
    Optional<Spectrum> roots = solvable ? Optional.of(p.roots(run)) : Optional.empty();
    if (roots.stream()
        .flatMapToDouble(all -> Arrays.stream(all.imaginary()))
        .anyMatch(part -> part != 0)) {
      run.warn(
          "Some roots are complex: roots holds only their real parts, and imaginary the rest.");
    }
    boolean overflows =
        at.stream().flatMapToDouble(Arrays::stream).anyMatch(x -> !p.value(x).verdict().isOk());
    Polynomial slope = p.derivative();
    return new Answer(
        each(at, x -> p.value(x).value()),
        each(at, x -> p.value(x).error()),
        each(at, x -> slope.value(x).value()),
        roots.map(Spectrum::real),
        roots.map(Spectrum::imaginary),
        overflows
            ? Verdict.failed("The value overflows.")
            : roots.map(Spectrum::verdict).orElse(Verdict.OK));
  }

  private static Optional<Object> each(Optional<double[]> at, DoubleUnaryOperator f) {
    return at.map(
        x -> x.length == 1 ? (Object) f.applyAsDouble(x[0]) : Arrays.stream(x).map(f).toArray());
  }
}
