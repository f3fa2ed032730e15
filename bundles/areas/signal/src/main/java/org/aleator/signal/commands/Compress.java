package org.aleator.signal.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Rebuilds a signal from some of its coefficients. */
@Component
@Command(
    name = "signal:compress",
    summary = "Keep the largest coefficients of a series or a grey image, or a fixed subset",
    example = "--x '[1,1,1,2,5,5,5,5]' --keep 2")
public final class Compress implements Operation<Compress.Options> {
  public record Options(
      Rebuilding rebuilding,
      @Option(
              value = "How many of the largest coefficients to keep; below 1, what share",
              above = 0)
          Optional<Double> keep,
      @Option("The positions to keep instead, counting from 1, row after row")
          Optional<double[]> subset) {}

  /** The energy is the share of the sum of squares that is kept. */
  private record Answer(
      @Inline Rebuilding.Answer outcome, double energy, @Detail int[] positions, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (options.keep().isPresent() == options.subset().isPresent()) {
      throw new InputException("Give either --keep or --subset.");
    }
    Expansion expansion = options.rebuilding().expand(run);
    double[] c = expansion.coefficients().values();
    int[] positions =
        options
            .keep()
            .map(keep -> largest(c, keep))
            .orElseGet(() -> checked(options.subset().orElseThrow(), c.length));
    double[] kept = new double[c.length];
    for (int position : positions) {
      kept[position - 1] = c[position - 1];
    }
    Rebuilding.Answer outcome = options.rebuilding().finish(expansion, kept, run);
    double total = Vectors.dot(c, c);
    return new Answer(
        outcome, total == 0 ? 1 : Vectors.dot(kept, kept) / total, positions, outcome.verdict());
  }

  private static int[] largest(double[] c, double keep) {
    if (keep >= 1 && keep != Math.rint(keep)) {
      throw new InputException(
          "--keep must be a whole number, or a share below 1, not " + keep + ".");
    }
    long count = Math.max(1, Math.round(keep < 1 ? keep * c.length : keep));
    return Arrays.stream(Order.of(Arrays.stream(c).map(value -> -Math.abs(value)).toArray()))
        .limit(count)
        .map(i -> i + 1)
        .sorted()
        .toArray();
  }

  private static int[] checked(double[] subset, int count) {
    if (!Arrays.stream(subset).allMatch(i -> i >= 1 && i <= count && i == Math.rint(i))) {
      throw new InputException("--subset takes whole positions from 1 to " + count + ".");
    }
    return Arrays.stream(subset).mapToInt(i -> (int) i).distinct().sorted().toArray();
  }
}
