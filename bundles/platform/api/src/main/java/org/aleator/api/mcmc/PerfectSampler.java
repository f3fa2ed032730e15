package org.aleator.api.mcmc;

import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Unlisted;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws exactly and independently from the limit of a chain. */
@ConsumerType
@Kind(name = "perfect-sampler", summary = "Draws exactly from a stationary law", byDefault = "cftp")
public interface PerfectSampler {
  /**
   * Draws n states of a finite chain.
   *
   * @throws InputException if the chain has no limit, or a draw needs more than the most steps
   */
  StateDraws sample(Matrix transition, int n, long mostSteps, Run run);

  /**
   * Draws n lattices of the Ising model.
   *
   * @throws InputException if the coupling is negative, or a draw needs more than the most sweeps
   */
  SpinDraws sample(RandomField ising, int n, long mostSweeps, Run run);

  /**
   * Draws of a finite chain.
   *
   * @param estimate the share of the draws in each state
   * @param se its standard error
   * @param meanStepsBack how far back a draw began, on average
   * @param values the states, which count from 1
   */
  record StateDraws(
      double[] estimate, double[] se, double meanStepsBack, @Detail double[] values) {}

  /**
   * Draws of the Ising model.
   *
   * @param averages the means of the lattice's statistics
   * @param meanStepsBack how far back a draw began, on average
   * @param state the last draw
   * @param draws each statistic of each draw
   */
  record SpinDraws(
      @Inline ErgodicMeans averages,
      double meanStepsBack,
      @Detail Matrix state,
      @Unlisted Map<String, double[]> draws) {}
}
