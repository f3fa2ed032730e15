package org.aleator.bootstrap.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.JackknifeMethod;
import org.aleator.bootstrap.answers.JackknifeReport;
import org.osgi.service.component.annotations.Component;

/** The jackknife. */
@Component
@Command(
    name = "bootstrap:jackknife",
    summary = "Give a statistic's standard error and bias by leaving out each row",
    example = "--data examples/data/patients.csv --stat 'sd(days)'",
    parts = {"rows", "estimates"})
public final class RunJackknife implements Operation<RunJackknife.Options> {
  public record Options(
      StatisticOptions subject,
      @Option(value = "Leave out runs of this many rows, for a series", byDefault = "1", min = 1)
          int block,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public JackknifeReport run(Options options, Run run) {
    BootstrapProblem problem = options.subject().problem(2, List.of(), run);
    return JackknifeReport.of(
        run.use(JackknifeMethod.class).estimate(problem, options.block(), options.level(), run),
        options.subject().names(problem),
        problem.data());
  }
}
