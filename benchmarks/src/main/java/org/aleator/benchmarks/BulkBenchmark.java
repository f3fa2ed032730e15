package org.aleator.benchmarks;

import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.rng.RandomStream;
import org.aleator.embed.Aleator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Fills an array of 4,096 on one thread. */
@State(Scope.Thread)
public class BulkBenchmark {
  private final Platform platform = Aleator.start();
  private final RandomStream stream = platform.open(Settings.seeded(1)).run().stream();
  private final UniformRandomProvider commons = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final ZigguratSampler.NormalizedGaussian ziggurat =
      ZigguratSampler.NormalizedGaussian.of(commons);
  private final double[] out = new double[4096];

  @Benchmark
  public double[] uniforms() {
    stream.uniforms(out, out.length);
    return out;
  }

  @Benchmark
  public double[] normals() {
    stream.normals(out, out.length);
    return out;
  }

  @Benchmark
  public double[] commonsUniforms() {
    for (int i = 0; i < out.length; i++) {
      out[i] = commons.nextDouble();
    }
    return out;
  }

  @Benchmark
  public double[] commonsNormals() {
    for (int i = 0; i < out.length; i++) {
      out[i] = ziggurat.sample();
    }
    return out;
  }

  @TearDown
  public void close() {
    platform.close();
  }
}
