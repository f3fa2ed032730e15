package org.aleator.hypothesis.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.hypothesis.DistributionTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.variates.Distribution;
import org.osgi.service.component.annotations.Component;

/** Tests of a sample's law. */
@Component
@Command(
    name = "test:distribution",
    summary = "Tests whether a sample is normal, has a given law, or has the law of another",
    example = "--data examples/data/patients.csv --columns days",
    parts = {"summary"})
public final class TestDistribution implements Operation<TestDistribution.Options> {
  public record Options(
      SampleOptions samples,
      @Option("The law, such as 'normal(0, 1)', whose parameters must not come from the sample")
          Optional<Distribution> dist,
      @Option(
              value =
                  "The side: greater says that the first distribution function lies above the other",
              byDefault = "two-sided")
          Alternative alternative,
      @Option("The test") DistributionTest method) {}

  @Override
  public TestResult run(Options options, Run run) {
    return options
        .method()
        .test(
            options.samples().samples(false, run),
            options.dist(),
            new TestSettings(options.alternative(), TestSettings.USUAL.level()),
            run);
  }
}
