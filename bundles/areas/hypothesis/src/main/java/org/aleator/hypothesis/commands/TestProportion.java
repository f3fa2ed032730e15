package org.aleator.hypothesis.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.ProportionTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.Factor;
import org.osgi.service.component.annotations.Component;

/** Tests of one proportion. */
@Component
@Command(
    name = "test:proportion",
    summary = "Tests a proportion, and gives its interval",
    example = "--successes 9 --trials 40 --p 0.4",
    parts = {"summary", "estimates"})
public final class TestProportion implements Operation<TestProportion.Options> {
  public record Options(
      @Option(value = "The number of successes", min = 0) Optional<Long> successes,
      @Option(value = "The number of trials", min = 1) Optional<Long> trials,
      @Option("In place of those: a table with a row for each trial") Optional<Table> data,
      @Option(
              value = "Its column of 0 and 1, or of two levels of which the second is success",
              commas = true)
          List<String> columns,
      @Option(
              value = "The chance of success under the hypothesis",
              byDefault = "0.5",
              above = 0,
              below = 1)
          double p,
      TestSettings settings,
      @Option("The test") ProportionTest method) {}

  @Override
  public TestResult run(Options options, Run run) {
    if (options.data().isEmpty()
        && options.columns().isEmpty()
        && options.successes().isPresent()
        && options.trials().isPresent()) {
      return options
          .method()
          .test(
              options.successes().get(),
              options.trials().get(),
              options.p(),
              options.settings(),
              run);
    }
    List<String> names =
        options.data().map(data -> data.select(options.columns()).names()).orElse(List.of());
    if (names.size() != 1 || options.successes().isPresent() || options.trials().isPresent()) {
      throw new InputException(
          "Give --successes and --trials, or else --data with one of its --columns.");
    }
    Table data = options.data().orElseThrow();
    Table complete = data.complete(names, run);
    Factor outcomes = run.use(DesignBuilder.class).factor(complete, names.get(0), run);
    boolean binary = List.of("0", "1").containsAll(outcomes.levels());
    if (!binary && (outcomes.levels().size() != 2 || complete.column(names.get(0)).isNumeric())) {
      throw new InputException("The column " + names.get(0) + " must hold 0 and 1, or two words.");
    }
    int success = binary ? outcomes.levels().indexOf("1") : 1;
    if (!binary) {
      run.warn("\"" + outcomes.levels().get(1) + "\" is counted as success.");
    }
    TestResult result =
        options
            .method()
            .test(
                Arrays.stream(outcomes.codes()).filter(code -> code == success).count(),
                complete.rowCount(),
                options.p(),
                options.settings(),
                run);
    return result
        .panel()
        .map(picture -> result.about(result.n(), data.rowCount() - complete.rowCount(), picture))
        .orElse(result);
  }
}
