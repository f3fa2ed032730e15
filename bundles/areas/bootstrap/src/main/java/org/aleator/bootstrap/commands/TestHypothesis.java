package org.aleator.bootstrap.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.ResamplingTest;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.bootstrap.answers.SignificanceReport;
import org.aleator.bootstrap.significance.ShiftTest;
import org.osgi.service.component.annotations.Component;

/** Tests a hypothesis by simulating the statistic under it. */
@Component
@Command(
    name = "bootstrap:test",
    summary = "Test a hypothesis by resampling",
    example =
        "--data examples/data/patients.csv --stat 'cor(age, days)' --method permutation --group age --seed 1",
    parts = {"values", "draws"})
public final class TestHypothesis implements Operation<TestHypothesis.Options> {
  public record Options(
      StatisticOptions subject,
      @Option("How to simulate under the hypothesis") ResamplingTest method,
      @Option("The column that marks the samples; permutation shuffles it") Optional<String> group,
      @Option("The side; two-sided by default, but greater for goodness-of-fit")
          Optional<SignificanceProblem.Alternative> alternative,
      @Option(
              value = "The number of resamples",
              byDefault = "9999",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES)
          int replicates) {}

  @Override
  public SignificanceReport run(Options options, Run run) {
    StatisticOptions subject = options.subject();
    if (options.method() instanceof ShiftTest shift && shift.hypothesis().isEmpty()) {
      options.group().ifPresent(group -> subject.requireReads(group, run));
    }
    SignificanceProblem problem =
        subject.isStated()
            ? SignificanceProblem.of(
                subject.problem(options.replicates(), options.group().stream().toList(), run))
            : SignificanceProblem.of(subject.data(), options.replicates());
    problem = options.group().map(problem::between).orElse(problem);
    problem = options.alternative().map(problem::against).orElse(problem);
    return SignificanceReport.of(options.method().test(problem, run));
  }
}
