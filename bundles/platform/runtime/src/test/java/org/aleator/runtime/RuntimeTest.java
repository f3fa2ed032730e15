package org.aleator.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.rng.Generator;
import org.aleator.runtime.registry.Registry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuntimeTest {
  private final Engine engine = new Engine(new Registry(Optional.empty()), "1.0.0");

  @Kind(name = "scaler", summary = "Scales", byDefault = "linear")
  public interface Scaler {
    double scale(double x);
  }

  @Algorithm(name = "linear", summary = "A factor")
  public record Linear(@Option(value = "The factor", above = 0) double factor, Stopping stopping)
      implements Scaler {
    @Override
    public double scale(double x) {
      return factor * x;
    }
  }

  public static final class Scale implements Operation<Scale.Options> {
    public record Options(
        @Option(value = "The number", positional = true, infinite = true) double x,
        @Option("How") Scaler method,
        @Option("Negate") boolean negate,
        @Option(value = "Add", byDefault = "0") long plus) {}

    @Override
    public Object run(Options options, Run run) {
      return (options.negate() ? -1 : 1) * options.method().scale(options.x()) + options.plus();
    }
  }

  @BeforeEach
  void offer() {
    engine.register(Scaler.class, "linear", new Linear(2, Stopping.of(1e-3, 5)));
    engine.register(Scaler.class, "square", x -> x * x);
    engine.register(Operation.class, "test:scale", new Scale());
    // A stream that shows its seed and path, so that the tests can see which a block was given.
    engine.register(
        Generator.class, "xoshiro256pp", (seed, path) -> () -> seed + 31L * Arrays.hashCode(path));
  }

  @AfterEach
  void stop() {
    engine.stop();
  }

  private Result<?> call(String line) {
    return engine.call(Settings.defaults(), List.of(("test:scale " + line).split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 6",
    "--x -3 --factor 10, -30",
    "--negate 3, -6",
    "3 --negate false --plus=1e3, 1006",
    "--x -inf, -Infinity",
    "3 --with scaler=square, 9",
    "3 --max-iterations 9 --stop residual, 6"
  })
  void optionsComeFromTheDeclarations(String line, double value) {
    assertThat(call(line).number("value")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--negate | --x is required",
        "3 4 | does not expect \"4\"",
        "3 --factor 0 | greater than 0",
        "3 --factor | needs a value",
        "3 --plus 1.5 | whole number",
        "1d | must be a number",
        "3 --facter 2 | \"--factor\"",
        "3 --method sqare | \"square\"",
        "3 --method square --factor 2 | belongs to: linear",
        "3 --with scalar=square | \"scaler\"",
        "3 --plus 1 --plus 2 | given 2 times",
        "3 --timeout soon | such as 500ms",
        "3 --method all --facter 2 | \"--factor\""
      })
  void noOptionIsIgnoredOrMisread(String line, String message) {
    assertThatThrownBy(() -> call(line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRaceGivesEachMethodItsOwnOptions() {
    Result<?> race = call("3 --method all --factor 10");
    assertThat(race.number("methods", "linear", "value")).isEqualTo(30);
    assertThat(race.number("methods", "square", "value")).isEqualTo(9);
    assertThat(engine.describe("test:scale").options().get("--factor").byDefault()).contains("2");
  }

  private List<Object> nestedWork(int threads, AtomicInteger most) {
    AtomicInteger busy = new AtomicInteger();
    Result<List<Object>> result =
        engine.run(
            Settings.seeded(7).threads(threads),
            run -> {
              List<Object> parts = new ArrayList<>();
              run.blocks(
                  12,
                  (i, outer) -> {
                    List<Long> inner = new ArrayList<>();
                    outer.blocks(
                        9,
                        (j, own) -> {
                          most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                          LockSupport.parkNanos(100_000 * ((i * j) % 5));
                          busy.decrementAndGet();
                          own.warn("block " + (i + j) % 7);
                          return own.stream().nextLong();
                        },
                        inner::add);
                    return inner;
                  },
                  parts::addAll);
              return parts;
            });
    return List.of(result.answer(), result.warnings());
  }

  @Test
  void nestedBlocksHaveTheirOwnStreamsAndMergeInOrder() {
    AtomicInteger most = new AtomicInteger();
    List<Object> alone = nestedWork(1, most);
    assertThat(most).hasValue(1);
    assertThat((List<?>) alone.get(0)).hasSize(108).doesNotHaveDuplicates();
    assertThat(nestedWork(3, most)).isEqualTo(alone);
    // A thread that wakes takes its place back at once, so one more than asked may briefly be at
    // work.
    assertThat(most).hasValueBetween(2, 4);
  }

  @Test
  void theFirstFailureIsTheOneReported() {
    Result<?> result =
        engine.run(
            Settings.defaults().threads(4),
            run -> {
              run.parallel(1000, i -> Objects.checkIndex(i, 500));
              return 0;
            });
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.warnings()).singleElement().asString().contains("Index 500 out");
    assertThatThrownBy(result::answer).hasMessageContaining("Index 500");
  }

  @Test
  void aTimeLimitOrAnInterruptCancels() {
    Function<Run, Object> endless =
        run -> {
          run.blocks(Long.MAX_VALUE, (i, own) -> i, i -> {});
          return 0;
        };
    assertThat(engine.run(Settings.defaults().timeout(Duration.ofMillis(30)), endless).warnings())
        .singleElement()
        .asString()
        .contains("time limit");
    Thread.currentThread().interrupt();
    assertThat(engine.run(endless).status()).isEqualTo(Status.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
  }
}
