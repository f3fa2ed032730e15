package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.osgi.service.component.annotations.Component;

/** Traces worked by hand. */
@Component
@Algorithm(name = "trace", summary = "Traces worked by hand")
public final class TraceChecks implements Conformance<TraceMethod> {
  @Override
  public Class<TraceMethod> kind() {
    return TraceMethod.class;
  }

  @Override
  public void check(TraceMethod method, Checks checks) {
    checks.known(
        "a tridiagonal matrix",
        run -> {
          Trace trace = method.of(Matrices.DOMINANT, run);
          Checks.near("the trace", trace.value(), 12, 1e-12 + 5 * trace.se().orElse(0.0));
        });
    checks.known(
        "its square",
        run -> {
          Trace trace = method.ofFunction(Matrices.DOMINANT, x -> x * x, run);
          Checks.near("the trace", trace.value(), 54, 1e-11 + 5 * trace.se().orElse(0.0));
        });
    checks.deterministic("same bits", run -> method.of(Matrices.DOMINANT, run));
    checks.refuses("a value that is not finite", run -> method.of(Matrices.NOT_FINITE, run));
  }
}
