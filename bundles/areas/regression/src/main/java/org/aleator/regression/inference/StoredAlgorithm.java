package org.aleator.regression.inference;

import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/** The options of a family or a link, as a saved fit keeps them. */
public final class StoredAlgorithm {
  private StoredAlgorithm() {}

  /** Its options, as plain data that does not hold on to its class; none if it has none. */
  public static Optional<Fields> options(Object algorithm) {
    return Optional.of(algorithm)
        .filter(Record.class::isInstance)
        .map(Fields::of)
        .filter(fields -> !fields.asMap().isEmpty());
  }

  /** The algorithm that the field of this name stands for, with the options in NAME_options. */
  public static <K> Named<K> read(Class<K> kind, Fields model, String field, Run run) {
    String name = String.valueOf(model.get(field)).toLowerCase(Locale.ROOT).replace('_', '-');
    if (!run.has(kind, name)) {
      throw new InputException(
          "That fit has the unknown "
              + field
              + " \""
              + name
              + "\". Install the plugin that provides it.");
    }
    Object options = model.asMap().get(field + "_options");
    return new Named<>(name, run.use(kind, name, arguments(options, Arguments.none())));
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
