package org.aleator.conformance.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Named;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RobustFit;
import org.aleator.api.regression.RobustLoss;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.osgi.service.component.annotations.Component;

/** A loss's derivatives are its own, and its fit lowers its objective. */
@Component
@Algorithm(name = "robust-loss", summary = "The derivatives agree, and a line is recovered")
public final class RobustLossChecks implements Conformance<RobustLoss> {
  @Override
  public Class<RobustLoss> kind() {
    return RobustLoss.class;
  }

  @Override
  public void check(RobustLoss loss, Checks checks) {
    checks.known(
        "derivatives",
        run -> {
          Checks.require(
              loss.function().isPresent() || loss.solver().isPresent(),
              "it has neither a function nor a solver");
          loss.function()
              .ifPresent(
                  f -> {
                    double h = 1e-6;
                    for (double u : new double[] {-5.3, -0.7, 0.21, 1.13, 2.9}) {
                      Checks.near(
                          "psi at " + u,
                          f.psi(u),
                          (f.rho(u + h) - f.rho(u - h)) / (2 * h),
                          1e-5 * (1 + Math.abs(f.psi(u))));
                      Checks.near(
                          "psi' at " + u,
                          f.psiPrime(u),
                          (f.psi(u + h) - f.psi(u - h)) / (2 * h),
                          1e-5 * (1 + Math.abs(f.psiPrime(u))));
                    }
                  });
        });
    double[] x = IntStream.range(0, 40).asDoubleStream().toArray();
    Table line =
        Table.of(
            Column.of("x", x),
            Column.of("y", Arrays.stream(x).map(t -> 3 + 2 * t + 0.1 * Math.sin(t * t)).toArray()));
    RobustProblem problem =
        new RobustProblem(
            ModelSpecification.of(line, "y ~ x"),
            AlgorithmChoice.of(new Named<>("checked", loss)),
            Optional.empty());
    checks.known(
        "a line",
        run -> {
          RobustFit fit = run.use(RobustRegression.class).fit(problem, run);
          Checks.require(fit.verdict().isOk(), fit.verdict().reason());
          Checks.near("the slope", fit.coefficients().estimates().get("x"), 2, 0.02);
        });
    checks.deterministic("same bits", run -> run.use(RobustRegression.class).fit(problem, run));
  }
}
