package org.aleator.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.openjdk.jmh.annotations.Benchmark;

/** The mean of exp(U) with its error, as one would write it by hand. */
public class MeanLoopBenchmark {
  private static final int DRAWS = 10_000_000;

  /** The mean and the mean square. */
  @Benchmark
  public double[] loop() {
    UniformRandomProvider random = new XoShiRo256PlusPlus(1, 2, 3, 4);
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < DRAWS; i++) {
      double value = Math.exp(random.nextDouble());
      sum += value;
      squares += value * value;
    }
    return new double[] {sum / DRAWS, squares / DRAWS};
  }
}
