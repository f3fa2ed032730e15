package org.aleator.mcmc.commands;

import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.FieldSampler;
import org.aleator.mcmc.reports.FieldReport;
import org.osgi.service.component.annotations.Component;

/** Gibbs sampling on a lattice. */
@Component
@Command(
    name = "mcmc:field",
    summary = "Sample an Ising or a Gaussian field on a lattice",
    example = "--model ising --size 16 --coupling 0.3 --seed 1",
    parts = {"sites", "estimates", "trace"})
public final class SampleField implements Operation<SampleField.Options> {
  /** The law of a site, given the sum s of its neighbours. */
  public enum SiteLaw {
    /** It is 1 with chance logistic(2 (H + J s)), and otherwise -1. */
    ISING,
    /** It is normal, with mean H + b s. */
    GAUSSIAN
  }

  public record Options(
      @Option(value = "The law of a site", byDefault = "ising") SiteLaw model,
      LatticeOptions lattice,
      @Option("A further field at each site, such as a noisy image; it also gives the size")
          Optional<Matrix> matrix,
      @Option(
              value = "The conditional standard deviation in the Gaussian model",
              byDefault = "1",
              above = 0,
              usedWith = "model=gaussian")
          double sd,
      @Option(value = "The sweeps to keep", byDefault = "1000", min = 1, max = 100_000_000) int n,
      @Option(value = "The sweeps to leave out at first", byDefault = "200", min = 0) int warmup,
      IntervalOptions intervals) {}

  @Override
  public FieldReport run(Options options, Run run) {
    FieldSampler.Problem problem =
        new FieldSampler.Problem(
            options.lattice().lattice(options.matrix()),
            options.model().name().toLowerCase(Locale.ROOT),
            options.sd(),
            options.warmup(),
            options.n());
    return new FieldReport(
        run.use(FieldSampler.class).sample(problem, run), options.intervals().level());
  }
}
