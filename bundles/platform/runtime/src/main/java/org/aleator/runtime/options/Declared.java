package org.aleator.runtime.options;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.ConvertedBy;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Option;
import org.aleator.api.Selection;
import org.aleator.runtime.registry.Provider;
import org.jspecify.annotations.Nullable;

/**
 * One option, as its record declares it.
 *
 * @param name the name without hyphens in front
 * @param option the annotation
 * @param type the type of one value, inside any wrappers
 * @param count how many values it takes
 * @param wrapper how a chosen algorithm is handed over
 * @param preset the value in the record's default instance, if it has one
 */
record Declared(
    String name,
    Option option,
    Class<?> type,
    Count count,
    Wrapper wrapper,
    @Nullable Object preset) {
  enum Count {
    ONE,
    OPTIONAL,
    MANY
  }

  enum Wrapper {
    NONE,
    NAMED,
    SELECTION
  }

  /**
   * Every option of a record, those of its groups too. The instance, if any, holds the defaults.
   */
  static List<Declared> allOf(Class<?> type, @Nullable Object instance) {
    List<Declared> all = new ArrayList<>();
    if (type.isRecord()) {
      Object defaults = instance != null ? instance : Records.defaults(type);
      for (RecordComponent component : Records.components(type)) {
        Object preset = defaults == null ? null : Records.read(component, defaults);
        if (component.isAnnotationPresent(Option.class)) {
          all.add(of(component, preset));
        } else {
          all.addAll(allOf(component.getType(), preset));
        }
      }
    }
    return all;
  }

  /** The options of an algorithm. */
  static List<Declared> allOf(Provider algorithm) {
    return allOf(algorithm.instance().getClass(), algorithm.instance());
  }

  static Declared of(RecordComponent component, @Nullable Object preset) {
    Type type = component.getGenericType();
    Count count =
        raw(type) == Optional.class
            ? Count.OPTIONAL
            : raw(type) == List.class ? Count.MANY : Count.ONE;
    type = count == Count.ONE ? type : inner(type);
    Wrapper wrapper =
        raw(type) == Named.class
            ? Wrapper.NAMED
            : raw(type) == Selection.class ? Wrapper.SELECTION : Wrapper.NONE;
    type = wrapper == Wrapper.NONE ? type : inner(type);
    return new Declared(
        hyphenated(component.getName()),
        component.getAnnotation(Option.class),
        raw(type),
        count,
        wrapper,
        preset);
  }

  private static String hyphenated(String camel) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < camel.length(); i++) {
      name.append(Character.isUpperCase(camel.charAt(i)) ? "-" : "")
          .append(Character.toLowerCase(camel.charAt(i)));
    }
    return name.toString();
  }

  private static Type inner(Type type) {
    return ((ParameterizedType) type).getActualTypeArguments()[0];
  }

  private static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** The name as it is typed. */
  String flag() {
    return "--" + name;
  }

  boolean isSwitch() {
    return type == boolean.class || type == Boolean.class;
  }

  /** The kind that it names an algorithm of, if it does. */
  Optional<Kind> kind() {
    return Optional.ofNullable(type.getAnnotation(Kind.class));
  }

  /** The name of the converter that makes its value, if one does. */
  Optional<String> converter() {
    ConvertedBy converted = type.getAnnotation(ConvertedBy.class);
    return type == double[].class
        ? Optional.of("vector")
        : Optional.ofNullable(converted).map(ConvertedBy::value);
  }

  /** Whether all its values go to the converter together. */
  boolean gathers() {
    ConvertedBy converted = type.getAnnotation(ConvertedBy.class);
    return converted != null && converted.gathers();
  }

  boolean isRequired() {
    return count == Count.ONE
        && preset == null
        && option.byDefault().isEmpty()
        && !isSwitch()
        && !gathers()
        && kind().isEmpty();
  }

  /** The values given for it, or else its declared default; words that list several are split. */
  List<Object> given(Arguments arguments) {
    List<Object> given = arguments.get(name);
    if (given.isEmpty() && !option.byDefault().isEmpty()) {
      given = List.of(option.byDefault());
    }
    boolean names = kind().isPresent() || type.isEnum();
    if (count != Count.MANY || !(names || option.commas())) {
      return given;
    }
    List<Object> split = new ArrayList<>();
    for (Object value : given) {
      if (value instanceof String text) {
        Arrays.stream(text.split(names ? "[,+]" : ",", -1)).map(String::strip).forEach(split::add);
      } else if (value instanceof Collection<?> items) {
        split.addAll(items);
      } else {
        split.add(value);
      }
    }
    return split;
  }
}
