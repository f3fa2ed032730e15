package org.aleator.karaf;

import org.aleator.internal.ConsoleValue;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Has Karaf print a result as its command asked, where it would list the object's getters. */
@Component
public final class ResultPrinter implements Converter {
  /** For the framework. */
  public ResultPrinter() {}

  @Override
  public @Nullable Object convert(Class<?> type, Object value) {
    return null;
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter escape) {
    return value instanceof ConsoleValue ? value.toString() : null;
  }
}
