package org.aleator.signal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/** The Fourier transform of a series or a matrix. */
@Component
@Command(
    name = "signal:fft",
    summary = "Give the discrete Fourier transform, in one or two dimensions",
    example = "--x '[1,2,3,4,5,6]'")
public final class Fft implements Operation<Fft.Options> {
  public record Options(
      Samples samples,
      @Option("The imaginary part") Optional<Matrix> imaginary,
      @Option("Whether to invert, dividing by the length") boolean inverse,
      @Option("Whether to add zeros, up to a length with small prime factors") boolean pad,
      @Option("How to transform") FourierTransform method) {}

  private record Answer(Object real, Object imaginary, Verdict verdict) implements Outcome {}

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

  @Override
  public Object run(Options options, Run run) {
    Matrix real = options.samples().read(run);
    Matrix imaginary =
        options
            .imaginary()
            .map(part -> Samples.seriesAsRow(part.requireFinite()))
            .orElseGet(
                () -> Matrix.wrap(real.rows(), real.columns(), new double[real.values().length]));
    if (!imaginary.shape().equals(real.shape())) {
      throw new InputException(
          "The real part is " + real.shape() + ", and --imaginary is " + imaginary.shape() + ".");
    }
    FourierTransform method = options.method();
    UnaryOperator<ComplexVector> transform =
        x -> options.inverse() ? method.inverse(x, run) : method.forward(x, run);
    Plane given =
        options.pad()
            ? new Plane(
                Samples.padded(real, method::quickLength),
                Samples.padded(imaginary, method::quickLength))
            : new Plane(real, imaginary);
    Plane across = given.eachRow(transform);
    Plane y = real.rows() == 1 ? across : across.transposed().eachRow(transform).transposed();
    return new Answer(
        Samples.shown(y.real()),
        Samples.shown(y.imaginary()),
        Samples.finite(y.real(), y.imaginary()));
  }
}
