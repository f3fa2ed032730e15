package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Run;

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
}
