package org.aleator.runtime.options;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;

/**
 * Reads what a host passes that can be read only once, since a command may bind its arguments
 * several times: streams, and JDBC result sets.
 */
public final class HostData {
  private HostData() {}

  /** The arguments, with each stream as a list or an array, and each result set as its columns. */
  public static Arguments settled(Arguments given) {
    Arguments settled = given;
    for (String name : given.names()) {
      if (given.get(name).stream().anyMatch(AutoCloseable.class::isInstance)) {
        settled = settled.without(name);
        for (Object value : given.get(name)) {
          settled = settled.and(name, value instanceof AutoCloseable ? settled(value) : value);
        }
      }
    }
    return settled;
  }

  private static Object settled(Object value) {
    if (value instanceof DoubleStream numbers) {
      return numbers.toArray();
    } else if (value instanceof IntStream numbers) {
      return numbers.asDoubleStream().toArray();
    } else if (value instanceof LongStream numbers) {
      return numbers.boxed().toList();
    } else if (value instanceof Stream<?> items) {
      return items.toList();
    }
    // A trimmed runtime image may lack JDBC.
    return ModuleLayer.boot().findModule("java.sql").isPresent() ? JdbcColumns.of(value) : value;
  }
}
