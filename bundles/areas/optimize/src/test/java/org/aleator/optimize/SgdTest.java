package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.Arguments;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.SampledObjective;
import org.aleator.api.rng.RandomStream;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class SgdTest {
  /** With the loss x^2 / 2 in every batch, step k multiplies x by 1 - 0.5 / sqrt(k). */
  @Test
  void eachStepGoesAgainstTheGradientOfAFreshBatch() {
    List<Integer> batches = new ArrayList<>();
    SampledObjective objective =
        new SampledObjective() {
          @Override
          public double value(double[] x) {
            return x[0] * x[0];
          }

          @Override
          public MultivariateFunction sample(int terms, RandomStream stream) {
            batches.add(terms);
            return x -> x[0] * x[0] / 2;
          }
        };
    Arguments options = Arguments.of("step", "0.5").and("batch", "7").and("max-iterations", "3");
    List<double[]> iterates =
        Testbed.run(
                run ->
                    run.use(Minimizer.class, "sgd", options)
                        .minimize(MinimizationProblem.of(objective, 8), run))
            .partial()
            .orElseThrow()
            .progress()
            .iterates();
    assertThat(iterates.get(1)[0]).isCloseTo(4, within(1e-8));
    assertThat(iterates.get(2)[0]).isCloseTo(4 - Math.sqrt(2), within(1e-8));
    assertThat(batches).hasSizeGreaterThanOrEqualTo(3).containsOnly(7);
  }
}
