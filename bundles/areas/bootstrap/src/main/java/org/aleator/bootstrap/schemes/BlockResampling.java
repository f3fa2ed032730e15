package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.bootstrap.jackknife.Jackknife;
import org.aleator.kernels.Vectors;

/** The length of a block scheme's blocks, and what those schemes share. */
public record BlockResampling(
    @Option(
            value =
                "The rows in a block, on average for stationary; chosen from the data if not given",
            min = 1)
        Optional<Double> block) {
  static final BlockResampling AUTOMATIC = new BlockResampling(Optional.empty());

  /** The length for the problem, before any rounding. */
  double length(BootstrapProblem problem, DoubleUnaryOperator adjust, Run run) {
    Resampling.requireOneSample(problem, "block");
    int n = problem.data().rowCount();
    double length =
        block.orElseGet(
            () ->
                adjust.applyAsDouble(
                    problem.columns().stream()
                        .map(problem.data()::column)
                        .filter(Column::isNumeric)
                        .mapToDouble(
                            column -> run.use(BlockLength.class).choose(column.numbers(), run))
                        .max()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "No numeric column tells the block length. Give --block."))));
    if (length > n) {
      throw new InputException(
          "A block of "
              + Math.round(length)
              + " rows is longer than the series, which has "
              + n
              + ". Lower --block.");
    }
    if (2 * length > n) {
      run.warn(
          "A block is more than half of the series, so the resamples hardly differ and the error is too small. Lower --block.");
    }
    return length;
  }

  int wholeLength(BootstrapProblem problem, Run run) {
    double length = length(problem, Math::ceil, run);
    if (length != Math.rint(length)) {
      throw new InputException(
          "--block must be a whole number for this scheme, not " + length + ".");
    }
    return (int) length;
  }

  /**
   * Joins blocks that start at the first so many multiples of the stride, and wrap round the
   * series' end.
   */
  static Replicates join(BootstrapProblem problem, int length, int starts, int stride, Run run) {
    int n = problem.data().rowCount();
    int[] twice = twice(n);
    IntFunction<Resampling.Rows> pickers =
        count -> {
          int[] picks = new int[(n - 1) / length + 1];
          return (rows, stream) -> {
            stream.indices(picks, picks.length, starts);
            for (int b = 0; b < picks.length; b++) {
              System.arraycopy(
                  twice, picks[b] * stride, rows, b * length, Math.min(length, n - b * length));
            }
          };
        };
    double[][] values = Resampling.ofRows(problem, Resampling.blockSize(problem), pickers, run);
    double[] shift =
        starts == n
            ? new double[0]
            : centre(problem, expectedCopies(n, length, starts, stride), values, run);
    return Resampling.finish(problem, values, origin(pickers, length, shift), run);
  }

  static Replicates.Origin origin(
      IntFunction<Resampling.Rows> pickers, double length, double[] shift) {
    BootstrapScheme uncentred =
        (other, run) ->
            Resampling.finish(
                other,
                Resampling.ofRows(other, Resampling.blockSize(other), pickers, run),
                origin(pickers, length, new double[0]),
                run);
    return new Replicates.Origin(
        uncentred, (int) Math.round(length), shift, Map.of("block", length));
  }

  /** The rows of a series that is laid twice end to end. */
  static int[] twice(int n) {
    return IntStream.range(0, 2 * n).map(i -> i % n).toArray();
  }

  private static double[] expectedCopies(int n, int length, int starts, int stride) {
    double[] copies = new double[n + 1];
    int whole = n / length;
    for (int s = 0; s < starts; s++) {
      copies[s * stride] += (whole + 1.0) / starts;
      copies[s * stride + length] -= whole / (double) starts;
      copies[s * stride + n % length] -= 1.0 / starts;
    }
    for (int i = 1; i < n; i++) {
      copies[i] += copies[i - 1];
    }
    return Arrays.copyOf(copies, n);
  }

  /**
   * Rows near the ends are drawn less often, so the replicates vary about the statistic of the mean
   * resample, not of the data. This moves them back by that gap, which it takes to first order from
   * the jackknife, or else from their own mean.
   */
  private static double[] centre(
      BootstrapProblem problem, double[] copies, double[][] values, Run run) {
    Optional<Jackknife> jackknife = Jackknife.ifCheap(problem, run);
    double[] shift = new double[values.length];
    for (int j = 0; j < shift.length; j++) {
      double gap =
          jackknife.isPresent() ? Vectors.dot(copies, jackknife.get().effects(j)) : Double.NaN;
      shift[j] =
          Double.isFinite(gap)
              ? -gap
              : Resampling.estimates(problem, run)[j]
                  - Arrays.stream(values[j]).filter(Double::isFinite).average().orElse(0);
      for (int i = 0; i < values[j].length; i++) {
        values[j][i] += shift[j];
      }
    }
    return shift;
  }
}
