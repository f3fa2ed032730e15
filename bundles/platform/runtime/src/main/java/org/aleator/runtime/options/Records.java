package org.aleator.runtime.options;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import org.aleator.api.Operation;
import org.jspecify.annotations.Nullable;

/** Reads and makes records by reflection. */
public final class Records {
  /**
   * Reflection parses a component's annotations anew each time. A value here dies with its class.
   */
  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return List.of(type.getRecordComponents());
        }
      };

  private Records() {}

  static List<RecordComponent> components(Class<?> type) {
    return COMPONENTS.get(type);
  }

  /** The record type of an operation's arguments. */
  public static Class<?> argumentsOf(Object operation) {
    for (Class<?> type = operation.getClass(); type != null; type = type.getSuperclass()) {
      for (Type parent : type.getGenericInterfaces()) {
        if (parent instanceof ParameterizedType generic
            && generic.getRawType() == Operation.class
            && generic.getActualTypeArguments()[0] instanceof Class<?> arguments) {
          return arguments;
        }
      }
    }
    throw new IllegalStateException(
        operation.getClass().getName() + " must implement Operation<A> for a record A.");
  }

  /** What the constructor without arguments makes, if there is one. */
  static @Nullable Object defaults(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return make(constructor);
      }
    }
    return null;
  }

  static @Nullable Object read(RecordComponent component, Object owner) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + component, e);
    }
  }

  static Object make(Class<?> type, List<@Nullable Object> values) {
    try {
      Class<?>[] types =
          components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
      return make(type.getDeclaredConstructor(types), values.toArray());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object make(Constructor<?> constructor, @Nullable Object... values) {
    try {
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException("Cannot call " + constructor, e);
    }
  }
}
