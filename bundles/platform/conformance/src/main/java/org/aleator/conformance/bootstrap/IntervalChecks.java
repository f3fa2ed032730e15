package org.aleator.conformance.bootstrap;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** For the mean of a large normal sample, every interval is near the textbook one. */
@Component
@Algorithm(name = "bootstrap-interval", summary = "The interval of a normal mean")
public final class IntervalChecks implements Conformance<IntervalMethod> {
  @Override
  public Class<IntervalMethod> kind() {
    return IntervalMethod.class;
  }

  private static Replicates replicates(Run run) {
    return run.use(BootstrapScheme.class, "ordinary")
        .resample(mean(SchemeChecks.meanOfNormals(200, 4000, run), run), run);
  }

  /** As a formula, whose jackknife is quick. */
  private static BootstrapProblem mean(BootstrapProblem problem, Run run) {
    return problem.with(
        run.use(Language.class)
            .formula("mean(x)", Scope.empty().with(problem.data()), run)
            .statistic());
  }

  @Override
  public void check(IntervalMethod method, Checks checks) {
    checks.known(
        "the 90% interval of a mean",
        run -> {
          Replicates replicates = replicates(run);
          Interval interval = method.interval(replicates, 0.9, run).orElseThrow();
          // An end has a sampling error of 0.034 standard errors; the rest allows for skewness.
          Checks.near(
              "the lower end, in standard errors,",
              (interval.lower() - replicates.estimate()) / replicates.se(),
              -1.645,
              0.2);
          Checks.near(
              "the upper end, in standard errors,",
              (interval.upper() - replicates.estimate()) / replicates.se(),
              1.645,
              0.2);
        });
    checks.known(
        "coverage over 200 samples",
        run -> {
          int covered = 0;
          for (int i = 0; i < 200; i++) {
            Replicates replicates =
                run.use(BootstrapScheme.class, "ordinary")
                    .resample(mean(SchemeChecks.meanOfNormals(40, 199, run), run), run);
            covered +=
                method
                        .interval(replicates, 0.8, run)
                        .filter(interval -> interval.contains(0))
                        .isPresent()
                    ? 1
                    : 0;
          }
          // The share has a standard error of 0.028, and 40 rows cost up to 0.02.
          Checks.near("the coverage of the 80% interval", covered / 200.0, 0.8, 0.13);
        });
    checks.deterministic("same bits", run -> method.interval(replicates(run), 0.9, run));
    checks.refuses("a level of 95", run -> method.interval(replicates(run), 95, run));
  }
}
