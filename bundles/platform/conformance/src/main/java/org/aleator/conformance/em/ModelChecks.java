package org.aleator.conformance.em;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.EmModel;
import org.aleator.api.em.LatentModel;
import org.osgi.service.component.annotations.Component;

/** A model's Q must lie below its likelihood, and its M-step must raise both. */
@Component
@Algorithm(name = "em-model", summary = "Steps that climb the likelihood")
public final class ModelChecks implements Conformance<EmModel> {
  @Override
  public Class<EmModel> kind() {
    return EmModel.class;
  }

  private static double[] climb(EmModel kind, Run run) {
    LatentModel model = kind.of(kind.sample(run), run);
    double[] start = model.start(0, run);
    Checks.require(
        start.length == model.names().size() && model.admits(start),
        "the start is not a point of the model");
    EmMethod.Iterate at = new EmMethod.Iterate(start, model.expect(start, run), 0);
    for (int i = 0; i < 10; i++) {
      EmMethod.Iterate next = run.use(EmMethod.class, "em").step(model, at, run);
      double[] before = at.theta();
      double promised =
          at.expectation().q().map(q -> q.value(next.theta()) - q.value(before)).orElse(0.0);
      Checks.require(promised > -1e-8, "the M-step lowered Q");
      Checks.require(
          Double.isNaN(at.loglik()) || next.loglik() - at.loglik() > promised - 1e-8,
          "the likelihood rose by less than Q");
      at = next;
    }
    return at.theta();
  }

  @Override
  public void check(EmModel kind, Checks checks) {
    checks.known("the ascent", run -> climb(kind, run));
    checks.deterministic("same bits", run -> climb(kind, run));
  }
}
