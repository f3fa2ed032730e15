package org.aleator.runtime.options;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Command;
import org.aleator.api.Kind;
import org.aleator.api.Operation;
import org.aleator.api.platform.Description;
import org.aleator.internal.FigureOptions;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;

/** Describes commands and algorithms from their declarations. */
public final class Describer {
  private final Leases leases;

  /** For a job's algorithms. */
  public Describer(Leases leases) {
    this.leases = leases;
  }

  /**
   * A command with its own options, those of its algorithms and converters, and the common ones.
   */
  public Description command(String name) {
    Object operation = leases.inspect("command", name).instance();
    Map<String, Description.Entry> entries = new LinkedHashMap<>();
    add(Declared.allOf(Records.argumentsOf(operation), null), List.of(), entries, new HashSet<>());
    common().forEach(entries::putIfAbsent);
    Optional<Command> declared =
        Optional.ofNullable(operation.getClass().getAnnotation(Command.class));
    return new Description(
        declared.map(Command::summary).orElse(""),
        declared.map(Command::example).orElse(""),
        Collections.unmodifiableMap(entries));
  }

  /** The tables that a command's results may have; none if it does not say. */
  public List<String> parts(String command) {
    Command declared =
        leases.inspect("command", command).instance().getClass().getAnnotation(Command.class);
    return declared == null || declared.parts().length == 0
        ? List.of()
        : withUsualParts(List.of(declared.parts()));
  }

  /** These parts, and those that every result has. */
  public static List<String> withUsualParts(List<String> parts) {
    return union(parts, List.of("summary", "fields"));
  }

  /** The options that every command has. */
  public Map<String, Description.Entry> common() {
    return entries(
        Stream.of(
                Common.class,
                PartChoice.Declaration.class,
                FigureOptions.class,
                Common.Showing.class)
            .flatMap(type -> Declared.allOf(type, null).stream())
            .toList());
  }

  /**
   * Reads a provider's declarations, so that a faulty one throws now and not in the middle of a
   * job.
   */
  public static void check(Provider provider) {
    Object instance = provider.instance();
    for (Declared option :
        instance instanceof Operation<?>
            ? Declared.allOf(Records.argumentsOf(instance), null)
            : Declared.allOf(provider)) {
      if (Common.NAMES.contains(option.name()) && !(instance instanceof Operation<?>)) {
        throw new IllegalStateException(
            "its option " + option.flag() + " is one that every command has");
      }
    }
  }

  /** An algorithm's own options. */
  public Map<String, Description.Entry> options(Provider algorithm) {
    return entries(Declared.allOf(algorithm));
  }

  /** The kind of algorithm that each option of a command names, for those that name one. */
  public Map<String, Kind> kinds(String command) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (Declared option :
        Declared.allOf(Records.argumentsOf(leases.inspect("command", command).instance()), null)) {
      option.kind().ifPresent(kind -> kinds.put(option.flag(), kind));
    }
    return kinds;
  }

  private Map<String, Description.Entry> entries(List<Declared> options) {
    Map<String, Description.Entry> entries = new LinkedHashMap<>();
    options.forEach(option -> entries.put(option.flag(), entry(option, List.of())));
    return entries;
  }

  private void add(
      List<Declared> options,
      List<String> owner,
      Map<String, Description.Entry> entries,
      Set<Provider> seen) {
    options.forEach(
        option -> entries.merge(option.flag(), entry(option, owner), Describer::merged));
    for (Declared option : options) {
      String kind = option.kind().map(Kind::name).orElse("converter");
      for (String name :
          option.kind().isPresent() ? choices(option) : option.converter().stream().toList()) {
        if (leases.registry().has(kind, name) && seen.add(leases.inspect(kind, name))) {
          add(
              Declared.allOf(leases.inspect(kind, name)),
              option.kind().isPresent() ? List.of(name) : owner,
              entries,
              seen);
        }
      }
    }
  }

  /** One entry for an option that several declare. It has a default only if they agree on it. */
  private static Description.Entry merged(Description.Entry a, Description.Entry b) {
    if (a.algorithms().isEmpty()) {
      return a;
    }
    return new Description.Entry(
        a.help(),
        a.type(),
        false,
        a.repeatable(),
        false,
        a.byDefault().equals(b.byDefault()) ? a.byDefault() : Optional.empty(),
        a.range().equals(b.range()) ? a.range() : "",
        union(a.choices(), b.choices()),
        union(a.algorithms(), b.algorithms()));
  }

  private static List<String> union(List<String> a, List<String> b) {
    return Stream.concat(a.stream(), b.stream()).distinct().toList();
  }

  private Description.Entry entry(Declared option, List<String> owner) {
    String when = UsageConditions.inWords(option.option());
    return new Description.Entry(
        option.option().value() + (when.isEmpty() ? "" : "; only " + when),
        type(option),
        option.isRequired(),
        option.count() == Declared.Count.MANY || option.gathers(),
        option.option().positional(),
        valueInForce(option),
        Literals.range(option.option()),
        choices(option),
        owner);
  }

  List<String> choices(Declared option) {
    return option.type().isEnum()
        ? Literals.words(option.type())
        : option.kind().map(kind -> leases.registry().names(kind.name())).orElse(List.of());
  }

  /** What an option that is not given stands at; empty if that depends on the problem. */
  Optional<String> valueInForce(Declared option) {
    return byDefault(option).filter(text -> !text.isEmpty());
  }

  private Optional<String> byDefault(Declared option) {
    if (!option.option().byDefault().isEmpty()) {
      return Optional.of(option.option().byDefault());
    }
    Object preset = option.preset();
    if (preset instanceof Double number) {
      return Optional.of(Literals.plain(number));
    }
    Algorithm named = preset == null ? null : preset.getClass().getAnnotation(Algorithm.class);
    if (named != null) {
      return Optional.of(named.name());
    }
    if (preset != null) {
      return Optional.of(Words.asText(preset))
          .filter(text -> !text.startsWith("<") && !text.equals("false"));
    }
    boolean served =
        option.count() == Declared.Count.ONE && option.wrapper() != Declared.Wrapper.SELECTION;
    return option.kind().filter(kind -> served).map(leases::inForce);
  }

  private static String type(Declared option) {
    Class<?> type = option.type();
    if (option.isSwitch()) {
      return "switch";
    } else if (Literals.isWhole(type)) {
      return "integer";
    } else if (Literals.isReal(type)) {
      return "number";
    } else if (type.isEnum() || option.kind().isPresent()) {
      return "name";
    }
    return option.converter().orElse(type == Duration.class ? "time" : "text");
  }
}
