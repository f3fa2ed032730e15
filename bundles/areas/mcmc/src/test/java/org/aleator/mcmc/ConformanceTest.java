package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConformanceTest {
  /** A random walk that accepts a little too much: 1.1 times the right chance. */
  private record Generous(TargetDensity target, double[] position) implements Chain {
    @Override
    public double logDensity() {
      return target.logDensity().value(position);
    }

    @Override
    public void step(Run run) {
      double[] next = Arrays.stream(position).map(x -> x + run.stream().normal()).toArray();
      if (run.stream().uniform() < 1.1 * Math.exp(target.logDensity().value(next) - logDensity())) {
        moveTo(next);
      }
    }

    @Override
    public void moveTo(double[] x) {
      System.arraycopy(x, 0, position, 0, x.length);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcmc-kernel", "mcmc-sampler", "mcmc-metric", "mcmc-adaptation"})
  void everyBuiltInPasses(String kind) {
    Result<?> result = Testbed.call("algo:check " + kind);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
  }

  @Test
  void aSubtlyWrongKernelFails() {
    Checks onlyKnown =
        new Checks() {
          @Override
          public void known(String name, Consumer<Run> body) {
            Testbed.run(
                    run -> {
                      body.accept(run);
                      return name;
                    })
                .answer();
          }

          @Override
          public void deterministic(String name, Function<Run, ?> body) {}

          @Override
          public void cancellable(String name, Consumer<Run> body) {}

          @Override
          public void refuses(String name, Function<Run, ?> body) {}
        };
    assertThatThrownBy(
            () ->
                new org.aleator.conformance.mcmc.KernelChecks()
                    .check((target, start, run) -> new Generous(target, start.clone()), onlyKnown))
        .hasMessageContaining("not within");
  }
}
