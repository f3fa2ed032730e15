package org.aleator.conformance.regression;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.osgi.service.component.annotations.Component;

/** A plane with two outliers on one side. */
@Component
@Algorithm(name = "m-estimator", summary = "A plane with two outliers on one side")
public final class RobustFitterChecks implements Conformance<RobustFitter> {
  @Override
  public Class<RobustFitter> kind() {
    return RobustFitter.class;
  }

  private static final class Hyperbola implements Loss {
    @Override
    public double rho(double u) {
      return Math.hypot(1, u);
    }

    @Override
    public double psi(double u) {
      return u / rho(u);
    }

    @Override
    public double psiPrime(double u) {
      return Math.pow(rho(u), -3);
    }
  }

  @Override
  public void check(RobustFitter method, Checks checks) {
    RegressionProblem problem = ExactDesigns.of(64);
    problem.response()[0] += 100;
    problem.response()[8] += 100;
    // Least squares is off by 3.
    checks.known(
        "outliers",
        run -> ExactDesigns.check(method.fit(problem, new Hyperbola(), run).coefficients(), 0.1));
    checks.deterministic("same bits", run -> method.fit(problem, new Hyperbola(), run));
    checks.cancellable("stops", run -> method.fit(problem, new Hyperbola(), run));
  }
}
