package org.aleator.conformance.numerics;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.numerics.Differentiator;
import org.osgi.service.component.annotations.Component;

/** A slope in closed form. */
@Component
@Algorithm(name = "differentiator", summary = "A slope in closed form")
public final class DifferentiatorChecks implements Conformance<Differentiator> {
  @Override
  public Class<Differentiator> kind() {
    return Differentiator.class;
  }

  @Override
  public void check(Differentiator method, Checks checks) {
    checks.known(
        "x exp(x) at 1",
        run -> {
          Checks.near(
              "the slope",
              method
                  .at(
                      run.use(Language.class)
                          .formula("x * exp(x)", Scope.empty(), run)
                          .univariate(),
                      1,
                      run)
                  .value(),
              2 * Math.E,
              1e-5);
        });
    checks.deterministic(
        "same bits",
        run ->
            method.at(
                run.use(Language.class).formula("sin(x)", Scope.empty(), run).univariate(),
                1,
                run));
    checks.refuses(
        "a point outside the domain",
        run ->
            method.at(
                run.use(Language.class).formula("log(x)", Scope.empty(), run).univariate(),
                -1,
                run));
  }
}
