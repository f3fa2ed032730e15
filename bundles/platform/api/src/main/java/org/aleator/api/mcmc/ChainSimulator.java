package org.aleator.api.mcmc;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.result.Detail;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Simulates a Markov process, and averages a function along its path. */
@ConsumerType
@Kind(
    name = "chain-simulator",
    summary = "Simulates a Markov chain in discrete or continuous time",
    byDefault = "direct")
public interface ChainSimulator {
  /**
   * One path and its ergodic average.
   *
   * @throws InputException if the process explodes
   */
  Realization simulate(Problem problem, Run run);

  /**
   * A path to simulate.
   *
   * @param process how it moves
   * @param start the first state
   * @param warmup the steps, or the time, to leave out at first
   * @param length the steps, or the time, over which to average
   * @param name what messages call the function
   * @param f the function of the state to average
   */
  record Problem(
      MarkovProcess process,
      double start,
      double warmup,
      double length,
      String name,
      MultivariateFunction f) {
    /** Checks the times. */
    public Problem {
      if (!(warmup >= 0 && length > 0 && Double.isFinite(warmup + length))) {
        throw new InputException(
            "The length must be positive, the warm-up 0 or more, and both finite.");
      }
    }
  }

  /**
   * A path.
   *
   * @param estimate the time average of the function
   * @param se its standard error, which allows for autocorrelation; null if the function never
   *     changed
   * @param last the state at the end
   * @param iterations the number of moves
   * @param occupation the share of the time in each state, if they are few and whole
   * @param path the time {@code t} of each of the first million moves, and the state {@code x}
   */
  record Realization(
      @Nullable Double estimate,
      @Nullable Double se,
      double last,
      long iterations,
      Optional<Map<String, Double>> occupation,
      @Detail Table path) {}
}
