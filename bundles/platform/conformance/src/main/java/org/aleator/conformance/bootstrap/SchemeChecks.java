package org.aleator.conformance.bootstrap;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** On independent rows, any scheme gives a mean about its textbook standard error. */
@Component
@Algorithm(name = "bootstrap-scheme", summary = "The standard error of a mean")
public final class SchemeChecks implements Conformance<BootstrapScheme> {
  @Override
  public Class<BootstrapScheme> kind() {
    return BootstrapScheme.class;
  }

  /** The mean of n standard normal values. */
  static BootstrapProblem meanOfNormals(int n, int replicates, Run run) {
    double[] x = new double[n];
    run.stream().normals(x, n);
    return new BootstrapProblem(
        Table.of(Column.of("x", x)),
        Statistic.ofColumn("x", values -> Moments.mean(values, values.length)),
        replicates);
  }

  @Override
  public void check(BootstrapScheme scheme, Checks checks) {
    checks.known(
        "the standard error of a mean",
        run -> {
          Replicates replicates = scheme.resample(meanOfNormals(400, 4000, run), run);
          Checks.near("the standard error", replicates.se(), 0.05, 0.01);
          Checks.near("the bias", replicates.bias(), 0, 0.005);
        });
    checks.known(
        "a sample small enough to enumerate",
        run -> {
          BootstrapProblem problem = meanOfNormals(8, 4000, run);
          double ideal =
              Math.sqrt(Moments.of(problem.data().column("x").numbers(), 8).squares()) / 8;
          // A scheme for series may find dependence in so few rows.
          Checks.near(
              "the log of the standard error over the ideal one",
              Math.log(scheme.resample(problem, run).se() / ideal),
              0,
              1.5);
        });
    checks.deterministic(
        "same bits", run -> scheme.resample(meanOfNormals(9, 2000, run), run).sorted());
    checks.cancellable(
        "many replicates", run -> scheme.resample(meanOfNormals(12, 1_000_000, run), run));
    checks.refuses(
        "a statistic that is always NaN",
        run ->
            scheme.resample(
                new BootstrapProblem(
                    meanOfNormals(50, 2, run).data(), (table, inner) -> Double.NaN, 100),
                run));
  }
}
