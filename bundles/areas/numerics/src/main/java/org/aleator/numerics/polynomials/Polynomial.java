package org.aleator.numerics.polynomials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.numerics.Sum;
import org.aleator.api.result.Verdict;
import org.apache.commons.numbers.complex.Complex;

/** A polynomial, by its coefficients from the highest power down. */
public record Polynomial(double[] coefficients) {
  private static final int MOST_POLISHES = 10;

  /** Drops leading zeros. */
  public Polynomial {
    coefficients = Arrays.stream(coefficients).dropWhile(c -> c == 0).toArray();
  }

  /** The value by Horner's rule, with its running error bound. */
  public Sum value(double x) {
    double value = 0;
    double error = 0;
    for (double c : coefficients) {
      value = Math.fma(value, x, c);
      error = error * Math.abs(x) + 0x1p-53 * Math.abs(value);
    }
    return new Sum(value, error);
  }

  private Complex value(Complex z) {
    Complex value = Complex.ZERO;
    for (double c : coefficients) {
      value = value.multiply(z).add(c);
    }
    return value;
  }

  /** The derivative. */
  public Polynomial derivative() {
    int degree = coefficients.length - 1;
    return new Polynomial(
        IntStream.range(0, degree).mapToDouble(i -> (degree - i) * coefficients[i]).toArray());
  }

  /** All the roots. It warns of those that rounding the coefficients would move far. */
  public Spectrum roots(Run run) {
    int degree = coefficients.length - 1;
    while (degree > 0 && coefficients[degree] == 0) {
      degree--;
    }
    List<Complex> roots =
        new ArrayList<>(
            Collections.nCopies(Math.max(0, coefficients.length - 1 - degree), Complex.ZERO));
    Verdict verdict = Verdict.OK;
    if (degree == 1) {
      roots.add(Complex.ofCartesian(-coefficients[1] / coefficients[0], 0));
    } else if (degree == 2) {
      roots.addAll(quadratic());
    } else if (degree > 2) {
      Spectrum rough =
          run.use(EigenMethod.class)
              .general(
                  Matrix.tabulate(
                      degree,
                      degree,
                      (i, j) ->
                          i == 0 ? -coefficients[j + 1] / coefficients[0] : i == j + 1 ? 1 : 0),
                  run);
      verdict = rough.verdict();
      roots.addAll(polished(rough, run));
    }
    if (verdict.isOk() && !roots.stream().allMatch(Complex::isFinite)) {
      verdict = Verdict.failed("A root overflows. Scale the variable.");
    }
    roots.sort(
        Comparator.<Complex>comparingDouble(z -> 0 - z.getReal())
            .thenComparingDouble(z -> 0 - z.getImaginary()));
    return new Spectrum(
        roots.stream().mapToDouble(z -> z.getReal() + 0.0).toArray(),
        roots.stream().mapToDouble(z -> z.getImaginary() + 0.0).toArray(),
        verdict);
  }

  /** The larger root adds terms of one sign, and the smaller comes from the product of the two. */
  private List<Complex> quadratic() {
    int scale =
        -Math.max(
            Math.getExponent(coefficients[1]),
            (Math.getExponent(coefficients[0]) + Math.getExponent(coefficients[2])) / 2);
    double a = Math.scalb(coefficients[0], scale);
    double half = Math.scalb(coefficients[1], scale) / 2;
    double c = Math.scalb(coefficients[2], scale);
    // Fused products keep the discriminant accurate when the roots are close; Kahan (2004).
    double product = a * c;
    double discriminant = Math.fma(half, half, -product) - Math.fma(a, c, -product);
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      return List.of(
          Complex.ofCartesian(-half / a, root / a), Complex.ofCartesian(-half / a, -root / a));
    }
    double q = -(half + Math.copySign(root, half));
    return List.of(Complex.ofCartesian(q / a, 0), Complex.ofCartesian(c / q, 0));
  }

  /**
   * Newton steps on the companion matrix's eigenvalues, while the residual falls and they stay
   * clear of the other roots.
   */
  private List<Complex> polished(Spectrum spectrum, Run run) {
    List<Complex> rough =
        IntStream.range(0, spectrum.real().length)
            .mapToObj(i -> Complex.ofCartesian(spectrum.real()[i], spectrum.imaginary()[i]))
            .toList();
    Polynomial slope = derivative();
    Polynomial sizes = new Polynomial(Arrays.stream(coefficients).map(Math::abs).toArray());
    List<Complex> roots = new ArrayList<>();
    double worst = 0;
    for (Complex start : rough) {
      double reach =
          rough.stream().mapToDouble(other -> other.subtract(start).abs()).sorted().toArray()[1]
              / 4;
      Complex z = start;
      for (int i = 0; i < MOST_POLISHES; i++) {
        Complex next = z.subtract(value(z).divide(slope.value(z)));
        if (!(value(next).abs() < value(z).abs() && next.subtract(start).abs() < reach)) {
          break;
        }
        z = next;
      }
      roots.add(z);
      worst =
          Math.max(
              worst,
              (value(z).abs() + 0x1p-53 * sizes.value(z.abs()).value())
                  / (slope.value(z).abs() * z.abs()));
    }
    if (!(worst < 1e-9)) {
      run.warn(
          "Some roots are multiple or ill-conditioned: as few as "
              + (int) Math.max(0, -Math.log10(worst))
              + " of their digits may be right.");
    }
    return roots;
  }
}
