package org.aleator.montecarlo.studies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;

/**
 * What a study repeats.
 *
 * @param given a command, as one text or as its words; or a closure or a lambda of the table
 */
public record StudiedCommand(Object given) {
  /** Refuses a command that has a seed of its own. */
  public StudiedCommand {
    if (!(given instanceof Function<?, ?> || given instanceof Statistic)
        && words(given).contains("--seed")) {
      throw new InputException(
          "Give --seed to the study, not to its command: each repetition needs numbers of its own.");
    }
  }

  private static List<?> words(Object command) {
    return command instanceof List<?> list ? list : Arguments.words(command.toString());
  }

  /** The fields of one repetition. A bare number is the field {@code value}. */
  @SuppressWarnings("unchecked") // The console's closures take any object.
  public Fields on(Optional<Table> data, Run run) {
    if (given instanceof Function<?, ?> closure) {
      Object value =
          Objects.requireNonNullElse(
              ((Function<Object, ?>) closure).apply(data.orElse(Table.of())), Double.NaN);
      return value instanceof Result<?> result ? result.fields() : Fields.of(value);
    }
    if (given instanceof Statistic statistic) {
      return Fields.of(statistic.of(data.orElse(Table.of()), run));
    }
    return run.call(
            words(given), data.map(table -> Arguments.of("data", table)).orElse(Arguments.none()))
        .fields();
  }
}
