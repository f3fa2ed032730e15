package org.aleator.api.integrate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;

/**
 * Where a solution starts, when it is wanted, and how closely.
 *
 * @param start the time of the initial state
 * @param initial the state then
 * @param times the times of the answer, in order and none before the start
 * @param relativeTolerance the error allowed in a step, as a share of each state
 * @param absoluteTolerance the error allowed besides
 * @param maxSteps the most steps between one of the times and the next
 * @param blockSize the number of states; or, if further equations are the sensitivities of the
 *     first so many, that many. An implicit method then factors only that block
 */
public record InitialValueProblem(
    double start,
    double[] initial,
    double[] times,
    double relativeTolerance,
    double absoluteTolerance,
    long maxSteps,
    int blockSize) {
  /** Checks the numbers. */
  public InitialValueProblem {
    if (!isOrdered(start, times)) {
      throw new InputException(
          "The times must be finite and in order, and none may come before the start, "
              + start
              + ".");
    } else if (blockSize < 1
        || initial.length % blockSize != 0
        || !Arrays.stream(initial).allMatch(Double::isFinite)) {
      throw new InputException(
          "An initial value problem needs at least one state, and finite initial values.");
    } else if (!(relativeTolerance > 0 && absoluteTolerance > 0 && maxSteps > 0)) {
      throw new InputException("The tolerances and the limit on steps must be positive.");
    }
  }

  /** With tolerances of 1e-10, and at most a million steps between two times. */
  public static InitialValueProblem of(double start, double[] initial, double... times) {
    return new InitialValueProblem(start, initial, times, 1e-10, 1e-10, 1_000_000, initial.length);
  }

  /** Whether there are times, and they are finite and in order from the start. */
  public static boolean isOrdered(double start, double[] times) {
    return times.length > 0
        && Double.isFinite(start)
        && IntStream.range(0, times.length)
            .allMatch(
                k -> Double.isFinite(times[k]) && times[k] >= (k == 0 ? start : times[k - 1]));
  }
}
