package org.aleator.runtime.options;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.internal.GivenFunction;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;
import org.jspecify.annotations.Nullable;

/** Makes records of options from arguments, reaching algorithms and converters through a run. */
public final class Binder {
  private final Arguments arguments;
  private final Leases leases;
  private final Run run;

  /** The options of the algorithms that the arguments name. A converter does not get them too. */
  private final Set<String> ofMethods = new HashSet<>();

  /** For these arguments. */
  public Binder(Arguments arguments, Leases leases, Run run) {
    this.arguments = arguments;
    this.leases = leases;
    this.run = run;
  }

  /** The record with the arguments' values, and defaults for the rest. */
  public <T> T bind(Class<T> type) {
    for (Declared option : Declared.allOf(type, null)) {
      String kind = option.kind().map(Kind::name).orElse("");
      for (Object name : kind.isEmpty() ? List.of() : option.given(arguments)) {
        if (name instanceof String method && leases.registry().has(kind, method)) {
          Declared.allOf(leases.inspect(kind, method)).forEach(own -> ofMethods.add(own.name()));
        }
      }
    }
    return type.cast(bind(type, null));
  }

  private Object configure(String kind, String name) {
    return configure(leases.use(kind, name));
  }

  /** The algorithm, with those of the arguments that are its options. */
  public Object configure(Provider provider) {
    Object algorithm = provider.instance();
    Algorithm declaration = algorithm.getClass().getAnnotation(Algorithm.class);
    if (declaration != null && !declaration.caution().isEmpty()) {
      run.warn(provider.name() + ": " + declaration.caution());
    }
    return algorithm instanceof Record
            && !(arguments.names().isEmpty() && leases.choices().isEmpty())
        ? bind(algorithm.getClass(), algorithm)
        : algorithm;
  }

  private Object bind(Class<?> type, @Nullable Object instance) {
    Object defaults = instance != null ? instance : Records.defaults(type);
    List<@Nullable Object> values = new ArrayList<>();
    for (RecordComponent component : Records.components(type)) {
      Object preset = defaults == null ? null : Records.read(component, defaults);
      if (component.isAnnotationPresent(Option.class)) {
        values.add(value(Declared.of(component, preset)));
      } else {
        values.add(component.getType().isRecord() ? bind(component.getType(), preset) : preset);
      }
    }
    return Records.make(type, values);
  }

  private Object value(Declared option) {
    List<Object> given = option.given(arguments);
    if (given.contains(Words.Bare.PRESENT) && !option.isSwitch()) {
      throw new InputException(option.flag() + " needs a value: " + option.option().value() + ".");
    }
    if (given.isEmpty() && option.preset() != null) {
      String chosen =
          option.count() == Declared.Count.ONE
              ? option.kind().map(kind -> leases.choices().get(kind.name())).orElse(null)
              : null;
      return chosen == null ? option.preset() : one(option, chosen);
    }
    if (option.gathers()) {
      return convert(option, given);
    }
    if (option.count() == Declared.Count.MANY) {
      return given.stream().map(one -> one(option, one)).toList();
    }
    if (given.size() > 1) {
      throw new InputException(
          option.flag() + " is given " + given.size() + " times, and takes one value.");
    }
    if (option.count() == Declared.Count.OPTIONAL) {
      return given.stream().findFirst().map(one -> one(option, one));
    }
    if (option.wrapper() == Declared.Wrapper.SELECTION) {
      return new Chosen(option, given.stream().findFirst().map(Object::toString));
    }
    if (!given.isEmpty()) {
      return one(option, given.get(0));
    }
    String inForce = option.kind().map(leases::inForce).orElse("");
    if (!option.isSwitch() && inForce.isEmpty()) {
      throw new InputException(option.flag() + " is required: " + option.option().value() + ".");
    }
    return option.isSwitch() ? (Object) false : one(option, inForce);
  }

  /** The main table of a result that is not ok, whether it is held or was saved. */
  private Optional<Table> partialTable(Declared option, Object given) {
    Object held =
        given instanceof Result<?> result && result.partial().isPresent() ? result.fields() : given;
    if (given instanceof String file && file.endsWith(".json")) {
      try {
        held = run.use(Converter.class, "document").convert(file, run);
      } catch (InputException notAResult) {
        return Optional.empty();
      }
    }
    if (!(held instanceof Fields fields
            && fields.asMap().containsKey("provenance")
            && fields.asMap().get("status") instanceof String status)
        || status.equals("ok")) {
      return Optional.empty();
    }
    run.warn(option.flag() + " is a result that is " + status + ", and holds no valid answer.");
    return Optional.of(fields.tables().get(fields.tables().main()));
  }

  private Object one(Declared option, Object given) {
    Optional<Table> partial =
        option.option().partial() ? partialTable(option, given) : Optional.empty();
    if (partial.isPresent()) {
      return partial.get();
    }
    Object value =
        given instanceof Result<?> result && option.type() != Result.class
            ? unwrap(option, result)
            : given;
    if (option.kind().isPresent() && !option.type().isInstance(value)) {
      String name = value.toString();
      String kind = option.kind().get().name();
      if (!leases.registry().has(kind, name)) {
        throw InputException.unknown(option.flag(), name, leases.registry().names(kind));
      }
      Object algorithm = configure(kind, name);
      return option.wrapper() == Declared.Wrapper.NAMED ? new Named<>(name, algorithm) : algorithm;
    }
    if (option.converter().isPresent() && !option.type().isInstance(value)) {
      return convert(option, value instanceof Path ? value.toString() : value);
    }
    if (option.type() == String.class && !(value instanceof String)) {
      Optional<GivenFunction> function = HostFunctions.of(value);
      if (function.isPresent()) {
        return leases.name(value, function.get());
      }
    }
    return Literals.read(option, value, this::evaluate);
  }

  /**
   * A result stands for its answer; where a table is wanted, for its main table; and where a
   * number, a vector or a matrix is wanted, for its main field.
   */
  private static Object unwrap(Declared option, Result<?> result) {
    if (option.type() == Fields.class) {
      return result.fields();
    }
    if (result.status() != Status.OK) {
      throw new InputException(
          option.flag()
              + " was given a result that is "
              + result.status()
              + ", and holds no valid answer.");
    }
    if (option.type().isInstance(result.answer()) || result.answer() instanceof Table) {
      return result.answer();
    }
    if (option.type() == Table.class || option.name().equals("data")) {
      return result.fields();
    }
    Fields fields = result.fields().without("status", "warnings", "provenance");
    return Stream.of("value", "estimate", "values")
        .map(fields.asMap()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(fields);
  }

  private Object convert(Declared option, Object given) {
    Arguments own = arguments;
    for (String name : ofMethods) {
      own = own.without(name);
    }
    Converter converter =
        (Converter)
            new Binder(own, leases, run).configure("converter", option.converter().orElseThrow());
    try {
      return converter.convert(given, run);
    } catch (InputException e) {
      throw new InputException(option.flag() + ": " + e.getMessage(), e);
    }
  }

  private OptionalDouble evaluate(String text) {
    try {
      double[] value = run.use(Language.class).formula(text, Scope.empty(), run).evaluate();
      return value.length == 1 ? OptionalDouble.of(value[0]) : OptionalDouble.empty();
    } catch (InputException e) {
      return OptionalDouble.empty();
    }
  }

  /** An algorithm that the command picks once it has seen the problem. */
  private final class Chosen implements Selection<Object> {
    private final Declared option;
    private final Optional<String> given;

    Chosen(Declared option, Optional<String> typed) {
      this.option = option;
      this.given = typed.or(() -> option.kind().map(kind -> leases.choices().get(kind.name())));
    }

    @Override
    public Optional<String> given() {
      return given;
    }

    @Override
    public Object orElse(String name) {
      String chosen = given.orElse(name);
      Object algorithm = one(option, chosen);
      if (run instanceof OptionCheck.Deferred deferred) {
        deferred.chose(option.name(), chosen);
      }
      return algorithm;
    }
  }
}
