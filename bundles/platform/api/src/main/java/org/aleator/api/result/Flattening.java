package org.aleator.api.result;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns typed answers into {@link Fields}. */
final class Flattening {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final Set<String> details = new LinkedHashSet<>();

  private Flattening() {}

  static Fields fields(Object answer) {
    Object plain = plain(answer);
    return plain instanceof Fields fields
        ? fields
        : new Fields(Collections.singletonMap("value", plain), Set.of());
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || value instanceof Double
        || value instanceof String
        || value instanceof Boolean
        || value instanceof double[]
        || value instanceof BigInteger) {
      return value;
    }
    if (value instanceof Fields fields) {
      return fields.describedBy(null);
    }
    if (value instanceof Shown shown) {
      return plain(shown.shown());
    }
    if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    }
    if (value instanceof Number number) {
      return number instanceof Float || number instanceof BigDecimal
          ? (Object) number.doubleValue()
          : (Object) number.longValue();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Flattening::plain).toList();
    }
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> plain(Array.get(value, i)))
          .toList();
    }
    Flattening flat = new Flattening();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> flat.values.put(String.valueOf(plain(key)), plain(item)));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        if (!component.isAnnotationPresent(Unlisted.class)) {
          flat.add(component, read(component, value));
        }
      }
    } else {
      return value.toString();
    }
    return new Fields(flat.values, flat.details);
  }

  private void add(RecordComponent component, @Nullable Object value) {
    if (value instanceof Verdict || (value instanceof Optional<?> optional && optional.isEmpty())) {
      return;
    }
    if (value != null && component.isAnnotationPresent(Inline.class)) {
      Fields inner = fields(value);
      values.putAll(inner.asMap());
      details.addAll(inner.details());
      return;
    }
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < component.getName().length(); i++) {
      char c = component.getName().charAt(i);
      name.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
    }
    values.put(name.toString(), plain(value));
    if (component.isAnnotationPresent(Detail.class)) {
      details.add(name.toString());
    }
  }

  private static @Nullable Object read(RecordComponent component, Object owner) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + component, e);
    }
  }
}
