package org.aleator.api.mcmc;

import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.osgi.annotation.versioning.ConsumerType;

/** Samples a Markov random field by a chain. */
@ConsumerType
@Kind(
    name = "field-sampler",
    summary = "Samples an Ising or a Gaussian field on a lattice",
    byDefault = "gibbs")
public interface FieldSampler {
  /**
   * The sweeps.
   *
   * @throws InputException if the conditional laws may have no joint law
   */
  Sweeps sample(Problem problem, Run run);

  /**
   * A field to sample.
   *
   * @param field the lattice
   * @param law that of a site given its neighbours: {@code ising} or {@code gaussian}
   * @param sd the standard deviation of a Gaussian one
   * @param warmup the sweeps to leave out at first
   * @param sweeps the sweeps to keep
   */
  record Problem(RandomField field, String law, double sd, int warmup, int sweeps) {
    /** Checks the numbers. */
    public Problem {
      if (!(sd > 0) || warmup < 0 || sweeps < 1) {
        throw new InputException(
            "The standard deviation and the sweeps must be positive, and the warm-up 0 or more.");
      }
    }
  }

  /**
   * What the sweeps gave.
   *
   * @param averages the means of the lattice's statistics
   * @param iterations the sweeps that were kept
   * @param state the lattice after the last
   * @param siteMeans the mean of each site
   * @param trace each statistic after each sweep
   */
  record Sweeps(
      @Inline ErgodicMeans averages,
      int iterations,
      @Detail Matrix state,
      @Detail Matrix siteMeans,
      @Detail Map<String, double[]> trace) {}
}
