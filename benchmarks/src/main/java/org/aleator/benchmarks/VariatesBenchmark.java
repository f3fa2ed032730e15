package org.aleator.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.embed.Aleator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** 4,096 draws from a law, beside the fastest sampler that Commons RNG has for it. */
@State(Scope.Thread)
public class VariatesBenchmark {
  private static final int N = 4096;

  private final Platform platform = Aleator.start();
  private final Run run = platform.open(Settings.seeded(1)).run();
  private final UniformRandomProvider bits = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final double[] out = new double[N];
  private Distribution ours = read("normal(0, 1)");
  private Runnable fill = () -> ours.draw(run.stream(), out, N);
  private ContinuousSampler theirs = () -> 0;

  /** The law's name. */
  @Param("normal")
  public String law = "";

  private Distribution read(String text) {
    return (Distribution) run.use(Converter.class, "distribution").convert(text, run);
  }

  /** Makes both samplers, and checks that each has the law's mean. */
  @Setup
  public void prepare() {
    double[] chances = IntStream.rangeClosed(1, 128).mapToDouble(k -> k / 8256.0).toArray();
    switch (law) {
      case "normal" -> use("normal(0, 1)", ZigguratSampler.NormalizedGaussian.of(bits));
      case "exponential" -> use("exponential(1)", ZigguratSampler.Exponential.of(bits));
      case "gamma" -> use("gamma(5.5, 1)", AhrensDieterMarsagliaTsangGammaSampler.of(bits, 5.5, 1));
      case "beta" -> use("beta(2, 5)", ChengBetaSampler.of(bits, 2, 5));
      case "poisson" ->
          use("poisson(55)", MarsagliaTsangWangDiscreteSampler.Poisson.of(bits, 55)::sample);
      default -> {
        DiscreteSampler table = AliasMethodDiscreteSampler.of(bits, chances);
        use("categorical(" + Arrays.toString(chances) + ")", () -> table.sample() + 1);
        Variates alias =
            run.use(VariateMethod.class, "alias").prepare(new Target.Univariate(ours), run);
        double[][] columns = {out};
        fill = () -> alias.draw(columns, N, run);
      }
    }
    for (double mean :
        new double[] {Arrays.stream(aleator()).sum() / N, Arrays.stream(commons()).sum() / N}) {
      if (Math.abs(mean - ours.mean()) > 6 * Math.sqrt(ours.variance() / N)) {
        throw new IllegalStateException("A sampler of " + law + " has the mean " + mean);
      }
    }
  }

  private void use(String text, ContinuousSampler peer) {
    ours = read(text);
    theirs = peer;
  }

  /** Ours. */
  @Benchmark
  public double[] aleator() {
    fill.run();
    return out;
  }

  /** The peer's. */
  @Benchmark
  public double[] commons() {
    for (int i = 0; i < N; i++) {
      out[i] = theirs.sample();
    }
    return out;
  }

  /** Stops the platform. */
  @TearDown
  public void close() {
    platform.close();
  }
}
