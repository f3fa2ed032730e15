package org.aleator.api.mcmc;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.function.Point;

/**
 * Chains to run.
 *
 * @param target the law to sample
 * @param kernel how the chains move
 * @param chains how many there are
 * @param warmup the transitions of each that tune it and are not kept
 * @param draws the draws that each keeps
 * @param thin the transitions for each draw that is kept
 * @param start values of parameters; other coordinates start at random between -2 and 2
 * @param file where to stream the draws as CmdStan CSV; with several chains, {@code a.csv} stands
 *     for {@code a_1.csv} and so on
 * @param saveWarmup whether the draws of the warm-up are kept too, apart from the others
 */
public record SamplingProblem(
    TargetDensity target,
    Kernel kernel,
    int chains,
    int warmup,
    int draws,
    int thin,
    Optional<Point> start,
    Optional<String> file,
    boolean saveWarmup) {
  /** Refuses counts that make no sense. */
  public SamplingProblem {
    if (chains < 1 || warmup < 0 || draws < 1 || thin < 1) {
      throw new InputException(
          "The numbers of chains and draws and the thinning must be positive, and the warm-up 0 or more.");
    }
  }

  /** Without the draws of the warm-up. */
  public SamplingProblem(
      TargetDensity target,
      Kernel kernel,
      int chains,
      int warmup,
      int draws,
      int thin,
      Optional<Point> start,
      Optional<String> file) {
    this(target, kernel, chains, warmup, draws, thin, start, file, false);
  }

  /** From random starts, keeping every draw, in memory alone. */
  public SamplingProblem(TargetDensity target, Kernel kernel, int chains, int warmup, int draws) {
    this(target, kernel, chains, warmup, draws, 1, Optional.empty(), Optional.empty());
  }

  /** The same problem from this start. */
  public SamplingProblem from(Point point) {
    return new SamplingProblem(
        target, kernel, chains, warmup, draws, thin, Optional.of(point), file, saveWarmup);
  }
}
