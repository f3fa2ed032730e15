package org.aleator.mcmc.finite;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.ChainSimulator;
import org.aleator.api.mcmc.ErgodicMeans;
import org.aleator.api.mcmc.MarkovProcess;
import org.aleator.mcmc.diagnostics.ErgodicAverages;
import org.osgi.service.component.annotations.Component;

/** Simulates move after move, with an exponential wait before each in continuous time. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "direct",
    summary = "One move at a time; in continuous time, by a race of exponential waits",
    literature = "Gillespie (1977)")
public final class DirectChainSimulator implements ChainSimulator {
  /** The most moves that a path may make. */
  public static final long MOST_JUMPS = 2_000_000_000L;

  /**
   * The average is taken over this many equal stretches of time, whose autocorrelation gives its
   * error.
   */
  private static final int STRETCHES = 4096;

  private static final int MOST_KEPT = 1_000_000;
  private static final int MOST_STATES = 1000;

  @Override
  public Realization simulate(Problem problem, Run run) {
    JumpKernel mover = kernel(problem.process(), problem.start());
    MultivariateFunction f = problem.f();
    double state = problem.start();
    double length = problem.length();
    boolean continuous =
        problem.process() instanceof MarkovProcess.Rates
            || problem.process() instanceof MarkovProcess.Jumps;
    double[] stretches =
        new double[continuous ? STRETCHES : (int) Math.min(STRETCHES, Math.ceil(length))];
    Map<Double, Double> stays = new TreeMap<>();
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder states = DoubleStream.builder();
    long moves = 0;
    for (double now = 0; now < problem.warmup() + length; moves++) {
      run.checkpoint();
      if (!Double.isFinite(state) || moves > MOST_JUMPS) {
        throw new InputException(
            "The chain has exploded: by time "
                + now
                + " it had made "
                + moves
                + " moves, and its state was "
                + state
                + ".");
      } else if (moves < MOST_KEPT) {
        times.add(now);
        states.add(state);
      }
      JumpKernel.Move move = mover.from(state, now, run.stream());
      double from = Math.max(0, now - problem.warmup()) / length;
      now += move.stay();
      double until = Math.min(1, (now - problem.warmup()) / length);
      if (until > from) {
        spread(
            f.value(new double[] {state}),
            from * stretches.length,
            until * stretches.length,
            stretches);
        if (stays.size() <= MOST_STATES) {
          stays.merge(state + 0.0, until - from, Double::sum);
        }
      }
      state = now <= problem.warmup() + length ? move.to() : state;
    }
    if (moves > MOST_KEPT) {
      run.warn("The path keeps the first " + MOST_KEPT + " states; the average is over all.");
    }
    ErgodicMeans average = ErgodicAverages.of(Map.of(problem.name(), stretches), false, run);
    return new Realization(
        average.estimate().get(problem.name()),
        average.se().get(problem.name()),
        state,
        moves,
        occupation(stays),
        Table.of(
            Column.of("t", times.build().toArray()), Column.of("x", states.build().toArray())));
  }

  private static JumpKernel kernel(MarkovProcess process, double start) {
    if (process instanceof MarkovProcess.Recursive rule) {
      return (state, time, stream) -> new JumpKernel.Move(1, rule.next(state, time, stream));
    } else if (process instanceof MarkovProcess.Jumps jumps) {
      return JumpKernel.ofJumps(jumps.ends(), jumps.rates());
    }
    Matrix matrix =
        process instanceof MarkovProcess.Rates rates
            ? rates.generator()
            : ((MarkovProcess.Transitions) process).matrix();
    JumpKernel kernel =
        process instanceof MarkovProcess.Rates
            ? JumpKernel.ofGenerator(matrix)
            : JumpKernel.ofMatrix(TransitionMatrix.of(matrix));
    if (start != (int) start || start < 1 || start > matrix.rows()) {
      throw new InputException("--start must be a state from 1 to " + matrix.rows() + ".");
    }
    return kernel;
  }

  private static void spread(double value, double from, double until, double[] stretches) {
    for (int k = (int) from; k < until; k++) {
      stretches[k] += value * (Math.min(until, k + 1) - Math.max(from, k));
    }
  }

  /** The share of the time in each state, if they are few and whole. */
  private static Optional<Map<String, Double>> occupation(Map<Double, Double> stays) {
    Map<String, Double> shares = new LinkedHashMap<>();
    stays.forEach((state, share) -> shares.put(Long.toString(state.longValue()), share));
    return stays.size() <= MOST_STATES
            && stays.keySet().stream().allMatch(state -> state == Math.rint(state))
        ? Optional.of(shares)
        : Optional.empty();
  }
}
