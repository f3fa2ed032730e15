package org.aleator.benchmarks;

import java.lang.management.ManagementFactory;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;

/** Prints the bytes that L-BFGS holds after 50 evaluations, for each count of variables given. */
public final class LbfgsMemory {
  private LbfgsMemory() {}

  /** Takes the counts. */
  public static void main(String[] counts) {
    try (Platform platform = Aleator.start()) {
      for (String count : counts) {
        System.out.println(platform.run(run -> held(Integer.parseInt(count), run)).answer());
      }
    }
  }

  private static long held(int variables, Run run) {
    Minimizer lbfgs = run.use(Minimizer.class, "lbfgs", Arguments.of("max-iterations", 60));
    long before = live();
    long[] during = {0};
    int[] evaluations = {0};
    MultivariateFunction rosenbrock =
        MultivariateFunction.withGradient(
            (x, gradient) -> {
              during[0] = ++evaluations[0] == 50 ? live() : during[0];
              double sum = 0;
              gradient[0] = 0;
              for (int i = 1; i < x.length; i++) {
                double gap = x[i] - x[i - 1] * x[i - 1];
                sum += 100 * gap * gap + (1 - x[i - 1]) * (1 - x[i - 1]);
                gradient[i - 1] -= 400 * x[i - 1] * gap + 2 * (1 - x[i - 1]);
                gradient[i] = 200 * gap;
              }
              return sum;
            });
    lbfgs.minimize(MinimizationProblem.of(rosenbrock, RosenbrockBenchmark.start(variables)), run);
    return during[0] - before;
  }

  private static long live() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
