package org.aleator.benchmarks;

import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.embed.Aleator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** L-BFGS on Rosenbrock's function in 1,000 variables, compiled beforehand as the peer's is. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class RosenbrockBenchmark {
  private final Platform platform = Aleator.start();
  private final Run run = platform.open(Settings.defaults()).run();
  private final MultivariateFunction function =
      run.use(Language.class)
          .formula("sum(100*(x[2:1000] - x[1:999]^2)^2 + (1 - x[1:999])^2)", Scope.empty(), run)
          .function(IntStream.rangeClosed(1, 1000).mapToObj(i -> "x[" + i + "]").toList());

  static double[] start(int variables) {
    return IntStream.range(0, variables).mapToDouble(i -> i % 2 == 0 ? -1.2 : 1).toArray();
  }

  @Benchmark
  public Minimum minimize() {
    Minimum minimum =
        run.use(Minimizer.class).minimize(MinimizationProblem.of(function, start(1000)), run);
    if (!(minimum.value() < 1e-8)) {
      throw new IllegalStateException("The minimum is 0, not " + minimum.value());
    }
    return minimum;
  }

  @TearDown
  public void close() {
    platform.close();
  }
}
