package org.aleator.signal.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.WalshTransform;
import org.aleator.signal.planes.WalshCoefficients;
import org.osgi.service.component.annotations.Component;

/** The Walsh-Hadamard transform of a series or a matrix. */
@Component
@Command(
    name = "signal:wht",
    summary = "Give the Walsh-Hadamard transform, in one or two dimensions",
    example = "--x '[1,0,1,0,0,1,1,0]'",
    parts = "value")
public final class Wht implements Operation<Wht.Options> {
  public record Options(
      SignalOptions samples,
      @Option("Whether to invert, dividing by the length") boolean inverse,
      @Option("Whether to add zeros, up to a power of two") boolean pad,
      @Option("How to transform") WalshTransform method) {}

  @Override
  public WalshCoefficients run(Options options, Run run) {
    Matrix given = options.samples().read(run);

    return WalshCoefficients.of(given, options.method(), options.inverse(), options.pad(), run);
  }
}
