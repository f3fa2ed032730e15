package org.aleator.conformance.integrate;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/**
 * An integrator is within its own error of the truth, and does not give a divergent integral a
 * value.
 */
@Component
@Algorithm(name = "integrator", summary = "An honest error, and divergence")
public final class IntegratorChecks implements Conformance<Integrator> {
  @Override
  public Class<Integrator> kind() {
    return Integrator.class;
  }

  static void honest(IntegralValue result, double exact) {
    Checks.require(result.verdict().isOk(), result.verdict().reason());
    Checks.near(
        "the value", result.value(), exact, Math.min(result.error(), 0.01 * Math.abs(exact)));
  }

  @Override
  public void check(Integrator integrator, Checks checks) {
    checks.known(
        "exp on (0, 2)",
        run -> honest(integrator.integrate(Integral.of(Math::exp, 0, 2), run), Math.expm1(2)));
    checks.known(
        "reversed limits",
        run -> honest(integrator.integrate(Integral.of(Math::sin, Math.PI, 0), run), -2));
    checks.known(
        "an infinite range",
        run ->
            honest(
                integrator.integrate(
                    Integral.of(x -> Math.exp(-x), 0, Double.POSITIVE_INFINITY), run),
                1));
    checks.deterministic(
        "same bits", run -> integrator.integrate(Integral.of(Math::exp, 0, 2), run));
    checks.cancellable("cancelled", run -> integrator.integrate(Integral.of(Math::exp, 0, 2), run));
    checks.refuses(
        "1/x on (0, 1)", run -> integrator.integrate(Integral.of(x -> 1 / x, 0, 1), run));
  }
}
