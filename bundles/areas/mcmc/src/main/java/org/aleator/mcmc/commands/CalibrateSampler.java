package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Calibration;
import org.aleator.api.mcmc.Calibrator;
import org.aleator.api.mcmc.Kernel;
import org.osgi.service.component.annotations.Component;

/** Simulation-based calibration. */
@Component
@Command(
    name = "mcmc:calibrate",
    summary = "Check a Stan program and a sampler, by fitting data simulated from the prior",
    example =
        "--model examples/models/schools-pooled.stan --data examples/data/schools.json --replicates 20 --seed 1",
    parts = {"parameters", "ranks"})
public final class CalibrateSampler implements Operation<CalibrateSampler.Options> {
  public record Options(
      ProgramOptions program,
      @Option(
              "A program that simulates the parameters and the data, in place of the model's own prior and y_rep")
          Optional<String> simulator,
      @Option("The kernel to check") Kernel method,
      @Option(
              value = "The data sets to simulate and fit",
              byDefault = "200",
              min = 20,
              max = 1_000_000)
          int replicates,
      @Option(value = "The transitions that tune each fit", byDefault = "500", min = 0) int warmup,
      @Option(value = "The draws of each fit, of which 99 are ranked", byDefault = "1000", min = 99)
          int draws) {}

  @Override
  public Calibration run(Options options, Run run) {
    return run.use(Calibrator.class)
        .calibrate(
            new Calibrator.Problem(
                options.program().source(run),
                options.program().allData(),
                options.simulator(),
                options.method(),
                options.replicates(),
                options.warmup(),
                options.draws()),
            run);
  }
}
