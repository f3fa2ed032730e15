package org.aleator.benchmarks;

import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.variates.Family;
import org.aleator.embed.Aleator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One small piece of work, called directly and as a job with its lease and provenance. */
@State(Scope.Thread)
public class CallBenchmark {
  private final Platform platform = Aleator.start();
  private final Family normal = platform.run(run -> run.use(Family.class, "normal")).answer();

  @Benchmark
  public double direct() {
    return normal.of(0, 1).cdf(0.3);
  }

  @Benchmark
  public Result<Double> throughPlatform() {
    return platform.run(run -> run.use(Family.class, "normal").of(0, 1).cdf(0.3));
  }

  @TearDown
  public void close() {
    platform.close();
  }
}
