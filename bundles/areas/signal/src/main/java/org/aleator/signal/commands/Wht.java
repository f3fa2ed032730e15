package org.aleator.signal.commands;

import java.util.Arrays;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.signal.WalshTransform;
import org.aleator.signal.bases.WalshBasis;
import org.osgi.service.component.annotations.Component;

/** The Walsh-Hadamard transform of a series or a matrix. */
@Component
@Command(
    name = "signal:wht",
    summary = "Give the Walsh-Hadamard transform, in one or two dimensions",
    example = "--x '[1,0,1,0,0,1,1,0]'")
public final class Wht implements Operation<Wht.Options> {
  public record Options(
      Samples samples,
      @Option("Whether to invert, dividing by the length") boolean inverse,
      @Option("Whether to add zeros, up to a power of two") boolean pad,
      @Option("How to transform") WalshTransform method) {}

  private record Answer(Object value, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Matrix given = options.samples().read(run);
    Matrix y =
        Samples.separably(
            options.pad() ? Samples.padded(given, new WalshBasis()::length) : given,
            x ->
                Arrays.stream(options.method().transform(x, run))
                    .map(value -> options.inverse() ? value / x.length : value)
                    .toArray());
    return new Answer(Samples.shown(y), Samples.finite(y));
  }
}
