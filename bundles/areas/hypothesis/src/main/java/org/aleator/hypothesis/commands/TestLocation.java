package org.aleator.hypothesis.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.LocationTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.osgi.service.component.annotations.Component;

/** Tests of means and medians. */
@Component
@Command(
    name = "test:location",
    summary = "Tests the centre of one sample, or compares those of several",
    example = "--data examples/data/patients.csv --formula 'days ~ treatment'",
    parts = {"summary", "estimates", "groups", "pairs"})
public final class TestLocation implements Operation<TestLocation.Options> {
  public record Options(
      SampleOptions samples,
      @Option("Whether the two columns are pairs, whose differences are tested") boolean paired,
      @Option(
              value =
                  "Under the hypothesis: the centre of one sample, or the first's less the second's",
              byDefault = "0")
          double mu,
      TestSettings settings,
      @Option("The test") LocationTest method) {}

  @Override
  public TestResult run(Options options, Run run) {
    return options
        .method()
        .test(
            options.samples().samples(options.paired(), run),
            options.mu(),
            options.settings(),
            run);
  }
}
