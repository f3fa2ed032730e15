package org.aleator.mcmc.finite;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;

/** How a chain whose state is one number moves: in steps of time 1, or after exponential waits. */
@FunctionalInterface
public interface JumpKernel {
  /** The time spent in a state, and the state that follows. */
  record Move(double stay, double to) {}

  /** The next move, from a state at a time. */
  Move from(double state, double time, RandomStream stream);

  /** By a transition matrix, on the states 1 to n. */
  static JumpKernel ofMatrix(TransitionMatrix chain) {
    return (state, time, stream) -> new Move(1, chain.next((int) state - 1, stream.uniform()) + 1);
  }

  /** By a generator: rates off the diagonal, and rows that sum to 0. */
  static JumpKernel ofGenerator(Matrix generator) {
    double[][] rates = TransitionMatrix.rows(generator);
    double[] states = IntStream.rangeClosed(1, rates.length).asDoubleStream().toArray();
    for (int i = 0; i < rates.length; i++) {
      double leaving = -rates[i][i];
      rates[i][i] = 0;
      if (!Arrays.stream(rates[i]).allMatch(rate -> rate >= 0)
          || !(Math.abs(Arrays.stream(rates[i]).sum() - leaving) <= 1e-8 * leaving)) {
        throw new InputException(
            "In continuous time, row "
                + (i + 1)
                + " of the matrix must sum to 0, with no negative rate off the diagonal.");
      }
    }
    return (state, time, stream) -> race(rates[(int) state - 1], states, state, stream);
  }

  /** By competing jumps, whose ends and rates are functions of the state. */
  static JumpKernel ofJumps(List<MultivariateFunction> ends, List<MultivariateFunction> rates) {
    return (state, time, stream) -> {
      double[] at = {state};
      double[] now = rates.stream().mapToDouble(rate -> rate.value(at)).toArray();
      if (!Arrays.stream(now).allMatch(rate -> rate >= 0 && Double.isFinite(rate))) {
        throw new InputException(
            "At x = "
                + state
                + " the rates are "
                + Arrays.toString(now)
                + ", and each must be finite and 0 or more.");
      }
      return race(now, ends.stream().mapToDouble(end -> end.value(at)).toArray(), state, stream);
    };
  }

  private static Move race(double[] rates, double[] ends, double state, RandomStream stream) {
    double total = Vectors.sum(rates, 0, rates.length);
    double rest = total * stream.uniform();
    double end = state;
    for (int i = 0; i < rates.length && rest > 0; i++) {
      rest -= rates[i];
      end = rates[i] > 0 ? ends[i] : end;
    }
    return new Move(-Math.log(stream.uniform()) / total, end);
  }
}
