package org.aleator.numerics.polynomials;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/** A polynomial's roots, and its values: a number for one point, and a vector for several. */
public record ValuesAndRoots(
    Optional<Object> value,
    Optional<Object> error,
    Optional<Object> derivative,
    Optional<double[]> roots,
    Optional<double[]> imaginary,
    @Unlisted Optional<double[]> at,
    Verdict verdict)
    implements Outcome, Tabulated {

  /** The roots take an eigenproblem of this order. */
  private static final int MOST_DEGREE = 1000;

  /** At the points, if there are any. */
  public static ValuesAndRoots of(Polynomial p, Optional<double[]> at, Run run) {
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
    return new ValuesAndRoots(
        each(at, x -> p.value(x).value()),
        each(at, x -> p.value(x).error()),
        each(at, x -> slope.value(x).value()),
        roots.map(Spectrum::real),
        roots.map(Spectrum::imaginary),
        at,
        overflows
            ? Verdict.failed("The value overflows.")
            : roots.map(Spectrum::verdict).orElse(Verdict.OK));
  }

  private static Optional<Object> each(Optional<double[]> at, DoubleUnaryOperator f) {
    return at.map(
        x -> x.length == 1 ? (Object) f.applyAsDouble(x[0]) : Arrays.stream(x).map(f).toArray());
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none();
    if (value.orElse(null) instanceof double[] values) {
      Table rows =
          Table.of(
              Column.of("value", values),
              Column.of("error", (double[]) error.orElseThrow()),
              Column.of("derivative", (double[]) derivative.orElseThrow()),
              Column.of("x", at.orElseThrow()));
      tables = tables.shown("rows", rows).main("rows");
    }
    return roots.isEmpty()
        ? tables
        : tables.shown(
            "roots",
            Table.of(
                Column.of("value", roots.get()), Column.of("imaginary", imaginary.orElseThrow())));
  }
}
