package org.aleator.signal.planes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;

/**
 * The Fourier transform of a signal.
 *
 * @param real a vector for a series, and otherwise a matrix
 * @param imaginary the same
 */
public record FourierCoefficients(Object real, Object imaginary, Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  private record Plane(Matrix real, Matrix imaginary) {
    Plane transposed() {
      return new Plane(real.transpose(), imaginary.transpose());
    }

    Plane eachRow(UnaryOperator<ComplexVector> transform) {
      if (real.rows() == 1) {
        ComplexVector y = transform.apply(new ComplexVector(real.values(), imaginary.values()));
        return new Plane(
            Matrix.wrap(1, y.size(), y.real()), Matrix.wrap(1, y.size(), y.imaginary()));
      }
      List<ComplexVector> rows =
          IntStream.range(0, real.rows())
              .mapToObj(i -> transform.apply(new ComplexVector(real.row(i), imaginary.row(i))))
              .toList();
      return new Plane(
          Matrix.of(rows.stream().map(ComplexVector::real).toArray(double[][]::new)),
          Matrix.of(rows.stream().map(ComplexVector::imaginary).toArray(double[][]::new)));
    }
  }

  /** Forward or inverse, after adding zeros if so asked. */
  public static FourierCoefficients of(
      Matrix real,
      Matrix imaginary,
      FourierTransform method,
      boolean inverse,
      boolean pad,
      Run run) {
    if (!imaginary.shape().equals(real.shape())) {
      throw new InputException(
          "The real part is " + real.shape() + ", and --imaginary is " + imaginary.shape() + ".");
    }
    UnaryOperator<ComplexVector> transform =
        x -> inverse ? method.inverse(x, run) : method.forward(x, run);
    Plane given =
        pad
            ? new Plane(
                Signals.padded(real, method::quickLength),
                Signals.padded(imaginary, method::quickLength))
            : new Plane(real, imaginary);
    Plane across = given.eachRow(transform);
    Plane y = real.rows() == 1 ? across : across.transposed().eachRow(transform).transposed();
    return new FourierCoefficients(
        Signals.shown(y.real()),
        Signals.shown(y.imaginary()),
        Signals.finite(y.real(), y.imaginary()));
  }

  @Override
  public Tables tables() {
    return real instanceof double[] re && imaginary instanceof double[] im
        ? Tables.none()
            .shown(
                "coefficients",
                Table.of(
                    Column.counting("frequency", 0, re.length),
                    Column.of("real", re),
                    Column.of("imaginary", im),
                    Column.of("modulus", moduli(re, im))))
        : Tables.none().shown("real", (Matrix) real).shown("imaginary", (Matrix) imaginary);
  }

  private static double[] moduli(double[] re, double[] im) {
    return IntStream.range(0, re.length).mapToDouble(k -> Math.hypot(re[k], im[k])).toArray();
  }

  @Override
  public Optional<Figure> figure() {
    if (!(real instanceof double[] re && imaginary instanceof double[] im)) {
      return Optional.empty();
    }
    double[] x = IntStream.range(0, re.length).asDoubleStream().toArray();
    double[] y = moduli(re, im);
    return Optional.of(
        Figure.of(
            "The transform",
            "frequency, in cycles over the series",
            "modulus",
            x.length > 200
                ? List.of(Layer.of(Mark.LINE, "", 0, x, y))
                : List.of(
                    Layers.strokes("", 0, x, new double[x.length], y),
                    Layer.of(Mark.POINTS, "", 0, x, y))));
  }
}
