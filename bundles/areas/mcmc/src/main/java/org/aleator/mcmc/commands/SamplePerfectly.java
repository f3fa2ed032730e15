package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.PerfectSampler;
import org.aleator.api.mcmc.RandomField;
import org.aleator.mcmc.reports.PerfectDrawsReport;
import org.osgi.service.component.annotations.Component;

/** Exact draws from a stationary law. */
@Component
@Command(
    name = "mcmc:perfect",
    summary =
        "Draw exactly from the limit of a finite chain, or from the Ising model, by coupling from the past",
    example = "--matrix '[[0.5,0.5],[1,0]]' --n 1000 --seed 1",
    parts = {"draws", "estimates", "sites"})
public final class SamplePerfectly implements Operation<SamplePerfectly.Options> {
  public record Options(
      @Option("A transition matrix; without one, the law is the Ising model's")
          Optional<Matrix> matrix,
      IsingOptions lattice,
      @Option(
              value = "The number of draws; by default 1000 states, or 100 lattices",
              min = 1,
              max = 100_000_000)
          Optional<Integer> n,
      @Option(
              value = "The most steps, or sweeps, to go back",
              byDefault = "1048576",
              min = 1,
              max = 1e15)
          long maxIterations,
      IntervalOptions intervals) {}

  @Override
  public PerfectDrawsReport run(Options options, Run run) {
    PerfectSampler sampler = run.use(PerfectSampler.class);
    double level = options.intervals().level();
    if (options.matrix().isPresent()) {
      return new PerfectDrawsReport.States(
          sampler.sample(
              options.matrix().get(), options.n().orElse(1000), options.maxIterations(), run),
          level);
    }
    RandomField ising = options.lattice().lattice();
    return new PerfectDrawsReport.Spins(
        sampler.sample(ising, options.n().orElse(100), options.maxIterations(), run), level);
  }
}
