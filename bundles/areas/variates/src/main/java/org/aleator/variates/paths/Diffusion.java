package org.aleator.variates.paths;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.PathProcess;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/** dX = drift(x, t) dt + volatility(x, t) dW, with a bias in proportion to the step. */
@Component
@Algorithm(
    name = "diffusion",
    summary = "A diffusion, from formulas in x and t for its drift and volatility",
    literature = "Maruyama (1955)")
public record Diffusion(
    @Option("The value at time 0") double start,
    @Option("The drift, as a formula in x and t") String drift,
    @Option("The volatility, as a formula in x and t") String volatility,
    @Option(value = "The time at the last step", above = 0) double time,
    @Option("Step x itself, or its logarithm, which keeps it positive") Scheme scheme,
    @Option("Constants, as a=1,b=2") Scope let)
    implements PathProcess {
  /** What Euler's method is applied to. */
  public enum Scheme {
    EULER,
    LOG_EULER
  }

  /** With the defaults. */
  public Diffusion() {
    this(0, "0", "1", 1, Scheme.EULER, Scope.empty());
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    if (scheme == Scheme.LOG_EULER && start <= 0) {
      throw new InputException("log-euler needs a positive --start, not " + start + ".");
    }
    MultivariateFunction mu =
        run.use(Language.class).formula(drift, let, run).function(List.of("x", "t"));
    MultivariateFunction sigma =
        run.use(Language.class).formula(volatility, let, run).function(List.of("x", "t"));
    double dt = time / steps;
    double root = Math.sqrt(dt);
    return new HomogeneousSteps(
        dt,
        new double[] {start},
        (step, state, count, stream) -> {
          double[] x = state[0];
          double[][] at = {x, new double[count]};
          Arrays.fill(at[1], step * dt);
          double[] a = new double[count];
          double[] b = new double[count];
          mu.values(at, a, count);
          sigma.values(at, b, count);
          double[] z = HomogeneousSteps.normals(stream, count);
          for (int i = 0; i < count; i++) {
            double move = a[i] * dt + b[i] * root * z[i];
            x[i] =
                scheme == Scheme.EULER
                    ? x[i] + move
                    : x[i] * Elementary.exp(move / x[i] - Math.pow(b[i] / x[i], 2) * dt / 2);
          }
        });
  }
}
