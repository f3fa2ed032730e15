package org.aleator.mcmc.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.lattice.LatticeField;
import org.aleator.mcmc.lattice.LatticeOptions;
import org.osgi.service.component.annotations.Component;

/** Gibbs sampling on a lattice. */
@Component
@Command(
    name = "mcmc:field",
    summary = "Sample an Ising or a Gaussian field on a lattice",
    example = "--model ising --size 16 --coupling 0.3 --seed 1")
public final class SampleField implements Operation<SampleField.Options> {
  /** The law of a site, given the sum s of its neighbours. */
  public enum Law {
    /** It is 1 with chance logistic(2 (H + J s)), and otherwise -1. */
    ISING,
    /** It is normal, with mean H + b s. */
    GAUSSIAN
  }

  public record Options(
      @Option(value = "The law of a site", byDefault = "ising") Law model,
      LatticeOptions lattice,
      @Option("A further field at each site, such as a noisy image; it also gives the size")
          Optional<Matrix> matrix,
      @Option(
              value = "The conditional standard deviation in the Gaussian model",
              byDefault = "1",
              above = 0)
          double sd,
      @Option(value = "The sweeps to keep", byDefault = "1000", min = 1, max = 100_000_000) int n,
      @Option(value = "The sweeps to leave out at first", byDefault = "200", min = 0) int warmup) {}

  private record Answer(
      @Inline ErgodicAverages averages,
      int iterations,
      @Detail Matrix state,
      @Detail Matrix siteMeans,
      @Detail Map<String, double[]> trace) {}

  @Override
  public Object run(Options options, Run run) {
    LatticeField lattice = options.lattice().lattice(options.matrix());
    boolean spins = options.model() == Law.ISING;
    int most = Arrays.stream(lattice.neighbors()).mapToInt(around -> around.length).max().orElse(0);
    double reach = Math.abs(lattice.coupling()) * most;
    if (!spins
        && (reach > 1
            || (reach == 1
                && Arrays.stream(lattice.neighbors()).allMatch(around -> around.length == most)))) {
      throw new InputException(
          "With "
              + most
              + " neighbours, the size of --coupling must be under 1/"
              + most
              + " for the Gaussian field to be sure of a joint law.");
    }
    double[] x = new double[lattice.size()];
    double[] noise = new double[x.length];
    double[] means = new double[x.length];
    Map<String, double[]> series = new LinkedHashMap<>();
    for (int sweep = -options.warmup(); sweep < options.n(); sweep++) {
      run.checkpoint();
      if (spins) {
        run.stream().uniforms(noise, x.length);
        lattice.sweepSpins(x, noise);
      } else {
        run.stream().normals(noise, x.length);
        lattice.sweepNormals(x, options.sd(), noise);
      }
      int kept = sweep;
      if (kept >= 0) {
        Vectors.axpy(1.0 / options.n(), x, 0, means, 0, x.length);
        lattice
            .statistics(x)
            .forEach(
                (name, value) ->
                    series.computeIfAbsent(name, key -> new double[options.n()])[kept] = value);
      }
    }
    series.remove(spins ? "mean_square" : "absolute_mean");
    return new Answer(
        ErgodicAverages.of(series, false, run),
        options.n(),
        lattice.picture(x),
        lattice.picture(means),
        series);
  }
}
