package org.aleator.api.mcmc;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.ModelData;
import org.osgi.annotation.versioning.ConsumerType;

/** Checks a program and a kernel together, by fitting data that were simulated from the prior. */
@ConsumerType
@Kind(
    name = "calibrator",
    summary = "Checks a program and a sampler on data simulated from the prior",
    byDefault = "ranks")
public interface Calibrator {
  /**
   * Where each true parameter ranks among its draws, and whether those ranks are uniform.
   *
   * @throws InputException if no data are simulated, or none of them can be fitted
   */
  Calibration calibrate(Problem problem, Run run);

  /**
   * A calibration to run.
   *
   * @param source the program's text, or the name of its file. Its generated quantity {@code y_rep}
   *     or {@code y_sim} simulates its data {@code y}
   * @param data the program's data, of which the simulated ones are replaced
   * @param simulator a program to simulate from in place of the first one's prior. It gets the same
   *     data, and gives the parameters under their own names
   * @param kernel what is checked
   * @param replicates the data sets to simulate and fit
   * @param warmup the transitions that tune each fit's one chain
   * @param draws the draws of each fit, which are thinned to 99
   */
  record Problem(
      String source,
      ModelData data,
      Optional<String> simulator,
      Kernel kernel,
      int replicates,
      int warmup,
      int draws) {
    /** Refuses counts that make no sense. */
    public Problem {
      if (replicates < 20 || warmup < 0 || draws < 99) {
        throw new InputException(
            "A calibration needs at least 20 replicates, 99 draws of each, and a warm-up of 0 or more.");
      }
    }
  }
}
