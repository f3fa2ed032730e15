package org.aleator.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.runtime.registry.Registry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageConditionsTest {
  private final Engine engine = new Engine(new Registry(Optional.empty()), "1.0.0");

  public static final class Quote implements Operation<Quote.Options> {
    public record Options(
        @Option(value = "The type", byDefault = "plain") String type,
        @Option("Whether to hedge") boolean hedge,
        @Option(value = "The strike", byDefault = "1", usedWith = "type!=floating") double strike,
        @Option(
                value = "The cap",
                byDefault = "1",
                usedWith = {"type=capped|collar", "hedge & !strike"})
            double cap) {}

    @Override
    public Double run(Options options, Run run) {
      return options.strike();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--strike 2;",
        "--type floating;",
        "--type floating --strike 2; --strike has no effect here. It is used only with --type other than floating.",
        "--type collar --cap 2;",
        "--hedge --cap 2;",
        "--hedge false --cap 2; --cap has no effect here. It is used only with --type capped or collar, or with --hedge and without --strike.",
        "--hedge --cap 2 --strike 1; --cap has no effect here. It is used only with --type capped or collar, or with --hedge and without --strike."
      })
  void anOptionThatHasNoEffectIsNamed(String line, String warning) {
    engine.register(Operation.class, "test:quote", new Quote());
    Result<?> result = engine.call(Settings.defaults(), Arguments.words("test:quote " + line));
    engine.stop();
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
  }
}
