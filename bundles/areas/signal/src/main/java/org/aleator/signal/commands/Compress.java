package org.aleator.signal.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.Basis;
import org.aleator.api.signal.Shrinkage;
import org.aleator.signal.shrinkage.CompressedSignal;
import org.osgi.service.component.annotations.Component;

/** Rebuilds a signal from some of its coefficients. */
@Component
@Command(
    name = "signal:compress",
    summary = "Keep the largest coefficients of a series or a grey image, or a fixed subset",
    example = "--x '[1,1,1,2,5,5,5,5]' --keep 2",
    parts = {"rows", "image", "original", "coefficients"})
public final class Compress implements Operation<Compress.Options> {
  public record Options(
      ShrinkageOptions rebuilding,
      @Option(
              value = "How many of the largest coefficients to keep; below 1, what share",
              above = 0)
          Optional<Double> keep,
      @Option("The positions to keep instead, counting from 1, row after row")
          Optional<double[]> subset) {}

  @Override
  public CompressedSignal run(Options options, Run run) {
    if (options.keep().isPresent() == options.subset().isPresent()) {
      throw new InputException("Give either --keep or --subset.");
    }
    Matrix signal = options.rebuilding().samples().read(run);
    Basis basis = options.rebuilding().transform();
    Shrinkage shrinkage = run.use(Shrinkage.class);
    Shrinkage.Reconstruction rebuilt =
        options
            .keep()
            .map(keep -> shrinkage.keepLargest(signal, basis, keep, run))
            .orElseGet(
                () ->
                    shrinkage.keep(signal, basis, positions(options.subset().orElseThrow()), run));
    options.rebuilding().writeImage(rebuilt, run);
    return CompressedSignal.of(signal, rebuilt);
  }

  private static int[] positions(double[] subset) {
    if (!Arrays.stream(subset).allMatch(i -> i == Math.rint(i))) {
      throw new InputException("--subset takes whole positions, which count from 1.");
    }
    return Arrays.stream(subset).mapToInt(i -> (int) i).toArray();
  }
}
