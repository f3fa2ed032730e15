package org.aleator.signal.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.FourierTransform;
import org.aleator.signal.planes.FourierCoefficients;
import org.aleator.signal.planes.Signals;
import org.osgi.service.component.annotations.Component;

/** The Fourier transform of a series or a matrix. */
@Component
@Command(
    name = "signal:fft",
    summary = "Give the discrete Fourier transform, in one or two dimensions",
    example = "--x '[1,2,3,4,5,6]'",
    parts = {"coefficients", "real", "imaginary"})
public final class Fft implements Operation<Fft.Options> {
  public record Options(
      SignalOptions samples,
      @Option("The imaginary part") Optional<Matrix> imaginary,
      @Option("Whether to invert, dividing by the length") boolean inverse,
      @Option("Whether to add zeros, up to a length with small prime factors") boolean pad,
      @Option("How to transform") FourierTransform method) {}

  @Override
  public FourierCoefficients run(Options options, Run run) {
    Matrix real = options.samples().read(run);
    Matrix imaginary =
        options
            .imaginary()
            .map(part -> Signals.seriesAsRow(part.requireFinite()))
            .orElseGet(
                () -> Matrix.wrap(real.rows(), real.columns(), new double[real.values().length]));

    return FourierCoefficients.of(
        real, imaginary, options.method(), options.inverse(), options.pad(), run);
  }
}
