package org.aleator.internal;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;

/** Reads a host's records by the names that their components have in Java. */
public final class HostRecords {
  private HostRecords() {}

  /** Whether it is a record of the host's or a plugin's, and not one of the API's own answers. */
  public static boolean isHosts(@Nullable Object value) {
    return value instanceof Record
        && !(value instanceof Shown)
        && !value.getClass().getName().startsWith("org.aleator.api.");
  }

  /** The components by name, in order. An empty {@code Optional} is null. */
  public static Map<String, @Nullable Object> components(Object record) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (!accessor.trySetAccessible()) {
        throw new InputException(
            "Cannot read the record "
                + record.getClass().getName()
                + ". Add \"opens "
                + record.getClass().getPackageName()
                + ";\" to its module.");
      }
      try {
        Object value = accessor.invoke(record);
        values.put(
            component.getName(),
            value instanceof Optional<?> optional ? optional.orElse(null) : value);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(
            "Cannot read " + component, Objects.requireNonNullElse(e.getCause(), e));
      }
    }
    return values;
  }
}
