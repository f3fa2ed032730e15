package org.aleator.conformance.em;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Its M-step climbs, its score is its log-likelihood, and its laws can be saved. */
@Component
@Algorithm(name = "component-law", summary = "Its M-step climbs, and its laws can be saved")
public final class ComponentLawChecks implements Conformance<ComponentLaw> {
  /** A family may decline either. */
  private static final Map<String, double[]> SAMPLES =
      Map.of(
          "counts",
          new double[] {0, 1, 1, 2, 3, 3, 4, 5, 2, 1},
          "shares",
          new double[] {0.1, 0.15, 0.3, 0.35, 0.5, 0.55, 0.7, 0.8, 0.85, 0.9});

  @Override
  public Class<ComponentLaw> kind() {
    return ComponentLaw.class;
  }

  @Override
  public void check(ComponentLaw law, Checks checks) {
    for (String sample : law.isDiscrete() ? List.of("counts") : List.of("counts", "shares")) {
      checks.known(
          "an M-step on " + sample,
          run -> climb(law, Objects.requireNonNull(SAMPLES.get(sample)), run));
    }
  }

  private record Pooled(double[][] columns) implements ComponentLaw.Sample {
    @Override
    public int[] seeded(int k, RandomStream stream) {
      return new int[columns[0].length];
    }
  }

  private static void climb(ComponentLaw law, double[] values, Run run) {
    double[][] x = {values};
    double[] weights = IntStream.rangeClosed(1, values.length).mapToDouble(i -> 1.0 / i).toArray();
    Components one =
        law.components(
            Table.of(Column.of("x", values)),
            1,
            new ComponentLaw.Constraints(
                "full", Optional.of(5), Optional.empty(), Optional.empty()),
            run);
    Emission before = one.laws(one.start(new Pooled(x), run)).get(0);
    double[] statistics = before.statistics(x, weights);
    Emission after = one.laws(one.maximize(List.of(before), new double[][] {statistics})).get(0);
    double rise = loglik(after, x, weights) - loglik(before, x, weights);
    Checks.require(rise >= -1e-10, "the M-step lowers the likelihood by " + -rise);
    Checks.near(
        "the rise of the score",
        after.score(before, statistics) - before.score(before, statistics),
        rise,
        1e-8);
    Checks.near(
        "the restored law's log-likelihood",
        loglik(law.restore(1, after.numbers()), x, weights),
        loglik(after, x, weights),
        1e-12);
  }

  private static double loglik(Emission law, double[][] x, double[] weights) {
    double[] logs = law.logDensity(x);
    return IntStream.range(0, logs.length).mapToDouble(i -> weights[i] * logs[i]).sum();
  }
}
