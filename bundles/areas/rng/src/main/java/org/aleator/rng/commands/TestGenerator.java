package org.aleator.rng.commands;

import java.util.List;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomnessTest;
import org.aleator.api.rng.TestBattery;
import org.aleator.rng.battery.TestedStream;
import org.aleator.rng.streams.StreamValues;
import org.osgi.service.component.annotations.Component;

/** A small battery of statistical tests. */
@Component
@Command(
    name = "rng:test",
    summary = "Test a generator's uniformity and independence",
    example = "--method randu --n 300000 --seed 1",
    parts = {"lag_plot", "tests"})
public final class TestGenerator implements Operation<TestGenerator.Options> {

  public record Options(
      @Option("The generator") Generator method,
      @Option("The tests; the seven classical ones if none is named")
          List<Named<RandomnessTest>> test,
      @Option(value = "How many values", byDefault = "1000000", min = 1000, max = 5e7) int n,
      @Option(
              value = "The greatest lag of the serial test",
              usedWith = {"!test", "test=serial"},
              byDefault = "10",
              min = 1,
              max = 100)
          int maxLag,
      @Option(
              value = "The length of a tuple",
              usedWith = {"!test", "test=tuples"},
              byDefault = "3",
              min = 2,
              max = 16)
          int dimension) {}

  @Override
  public TestedStream run(Options options, Run run) {
    double[] u = StreamValues.uniforms(options.method().stream(run.seed()), options.n(), run);
    TestBattery battery =
        run.use(
            TestBattery.class,
            Arguments.of("max-lag", options.maxLag()).and("dimension", options.dimension()));
    return TestedStream.of(u, battery.test(u, options.test(), run));
  }
}
