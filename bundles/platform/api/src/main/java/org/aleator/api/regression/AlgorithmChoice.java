package org.aleator.api.regression;

import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The family, link, loss or penalty of a problem: a name to be looked up with some options, or an
 * algorithm in hand.
 *
 * @param name the name, which a result reports
 * @param options the options with which the name is looked up
 * @param algorithm the algorithm, if it need not be looked up
 */
public record AlgorithmChoice<K>(String name, Arguments options, Optional<K> algorithm) {
  /** The algorithm of this name, with its default options. */
  public static <K> AlgorithmChoice<K> named(String name) {
    return new AlgorithmChoice<>(name, Arguments.none(), Optional.empty());
  }

  /** An algorithm in hand, which need not be registered. */
  public static <K> AlgorithmChoice<K> of(Named<K> given) {
    return new AlgorithmChoice<>(given.name(), Arguments.none(), Optional.of(given.algorithm()));
  }

  /** The algorithm of the same name, with one more option. */
  public AlgorithmChoice<K> with(String option, Object value) {
    if (algorithm.isPresent()) {
      throw new InputException(name + " was given as an object, which has its options already.");
    }
    return new AlgorithmChoice<>(name, options.with(option, value), algorithm);
  }

  /** The algorithm, with its name. */
  public Named<K> resolve(Class<K> kind, Run run) {
    return new Named<>(name, algorithm.orElseGet(() -> run.use(kind, name, options)));
  }

  /**
   * An algorithm's options as plain data, for a saved fit; none if it has none. They do not hold on
   * to its class.
   */
  public static Optional<Fields> optionsOf(Object algorithm) {
    return Optional.of(algorithm)
        .filter(Record.class::isInstance)
        .map(Fields::of)
        .filter(fields -> !fields.asMap().isEmpty());
  }

  /**
   * The algorithm that a field of a saved model names, with any options from the field of that name
   * and {@code _options}.
   */
  public static <K> AlgorithmChoice<K> saved(Fields model, String field) {
    String name = String.valueOf(model.get(field)).toLowerCase(Locale.ROOT).replace('_', '-');
    return new AlgorithmChoice<>(
        name, arguments(model.asMap().get(field + "_options"), Arguments.none()), Optional.empty());
  }

  private static Arguments arguments(@Nullable Object options, Arguments before) {
    Arguments all = before;
    if (options instanceof Fields fields) {
      for (String name : fields.asMap().keySet()) {
        Object value = fields.get(name);
        all =
            value == null || value instanceof Fields
                ? arguments(value, all)
                : all.with(name.replace('_', '-'), value);
      }
    }
    return all;
  }
}
