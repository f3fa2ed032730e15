package org.aleator.conformance.em;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.variates.Family;
import org.osgi.service.component.annotations.Component;

/** The linkage counts 125, 18, 20, 34, whose estimate is the root of 197 t^2 - 15 t - 68. */
@Component
@Algorithm(name = "em-method", summary = "The estimate of genetic linkage")
public final class MethodChecks implements Conformance<EmMethod> {
  @Override
  public Class<EmMethod> kind() {
    return EmMethod.class;
  }

  private static final class Linkage implements LatentModel {
    @Override
    public List<String> names() {
      return List.of("t");
    }

    @Override
    public double[] start(int attempt, Run run) {
      return new double[] {0.5};
    }

    @Override
    public boolean admits(double[] t) {
      return t[0] > 0 && t[0] < 1;
    }

    private static Expectation given(double z, double t) {
      return Expectation.of(
          125 * Math.log(2 + t) + 38 * Math.log(1 - t) + 34 * Math.log(t),
          () -> new double[] {(z + 34) / (z + 72)},
          u -> (z + 34) * Math.log(u[0]) + 38 * Math.log(1 - u[0]));
    }

    @Override
    public Expectation expect(double[] t, Run run) {
      return given(125 * t[0] / (2 + t[0]), t[0]);
    }

    @Override
    public Optional<IntFunction<Expectation>> imputer(double[] t, Run run) {
      return Optional.of(
          count ->
              given(
                  run.use(Family.class, "binomial")
                          .of(125.0 * count, t[0] / (2 + t[0]))
                          .draw(run.stream())
                      / count,
                  t[0]));
    }
  }

  private static double estimate(EmMethod method, Run run) {
    LatentModel model = new Linkage();
    EmMethod.Iterate at =
        new EmMethod.Iterate(model.start(0, run), model.expect(model.start(0, run), run), 0);
    for (int i = 0; i < 20; i++) {
      EmMethod.Iterate next = method.step(model, at, run);
      Checks.require(
          method.isRandom() || next.loglik() > at.loglik() - 1e-10, "the likelihood fell");
      at = next;
    }
    return at.theta()[0];
  }

  @Override
  public void check(EmMethod method, Checks checks) {
    checks.known(
        "genetic linkage",
        run ->
            Checks.near(
                "t",
                estimate(method, run),
                (15 + Math.sqrt(53809)) / 394,
                method.isRandom() ? 2e-3 : 1e-7));
    checks.deterministic("same bits", run -> estimate(method, run));
    checks.cancellable("twenty steps", run -> estimate(method, run));
  }
}
