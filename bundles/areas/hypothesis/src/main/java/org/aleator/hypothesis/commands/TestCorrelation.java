package org.aleator.hypothesis.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.CorrelationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.osgi.service.component.annotations.Component;

/** Tests of association. */
@Component
@Command(
    name = "test:correlation",
    summary = "Tests whether two columns are correlated",
    example = "--data examples/data/patients.csv --columns age,days",
    parts = {"summary", "estimates"})
public final class TestCorrelation implements Operation<TestCorrelation.Options> {
  public record Options(
      @Option("The table") Table data,
      @Option(value = "The two columns", commas = true) List<String> columns,
      TestSettings settings,
      @Option("The measure") CorrelationTest method) {}

  @Override
  public TestResult run(Options options, Run run) {
    return options
        .method()
        .test(
            Samples.ofColumns(options.data(), options.columns(), true, run),
            options.settings(),
            run);
  }
}
