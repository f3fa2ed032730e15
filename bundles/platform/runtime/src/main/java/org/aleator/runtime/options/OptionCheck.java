package org.aleator.runtime.options;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Selection;
import org.aleator.api.platform.Description;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;
import org.jspecify.annotations.Nullable;

/** Finds the arguments that nothing would read, so that none is ignored in silence. */
public final class OptionCheck {
  private final Leases leases;

  /** For a job's algorithms. */
  public OptionCheck(Leases leases) {
    this.leases = leases;
  }

  /** A run that checks its command's arguments again once a {@link Selection} has been settled. */
  public interface Deferred {
    /** The option now names this algorithm. */
    void chose(String option, String algorithm);
  }

  /**
   * The names given that neither the record nor the algorithms and converters that it would use
   * have.
   */
  public Set<String> unread(Class<?> type, @Nullable Object instance, Arguments arguments) {
    Set<String> unread = new LinkedHashSet<>(arguments.names());
    strike(Declared.allOf(type, instance), arguments, unread, new HashSet<>());
    return unread;
  }

  private void strike(
      List<Declared> options, Arguments arguments, Set<String> unread, Set<Provider> seen) {
    options.forEach(option -> unread.remove(option.name()));
    for (Declared option : options) {
      String kind = option.kind().map(Kind::name).orElse("converter");
      for (String name : unread.isEmpty() ? List.<String>of() : candidates(option, arguments)) {
        if (!leases.registry().has(kind, name)) {
          throw InputException.unknown(option.flag(), name, leases.registry().names(kind));
        }
        Provider provider = leases.inspect(kind, name);
        if (seen.add(provider)) {
          strike(Declared.allOf(provider), arguments, unread, seen);
        }
      }
    }
  }

  private List<String> candidates(Declared option, Arguments arguments) {
    if (option.kind().isEmpty()) {
      return option.converter().filter(name -> leases.registry().has("converter", name)).stream()
          .toList();
    }
    Kind kind = option.kind().get();
    List<Object> given = option.given(arguments);
    if (!given.isEmpty()) {
      return given.stream().filter(String.class::isInstance).map(Object::toString).toList();
    }
    if (option.wrapper() == Declared.Wrapper.SELECTION) {
      return leases.registry().names(kind.name());
    }
    boolean served = option.count() == Declared.Count.ONE && !leases.inForce(kind).isEmpty();
    return served ? List.of(leases.inForce(kind)) : List.of();
  }

  /** Refuses the first argument of a command that nothing would read. */
  public void check(String command, Class<?> type, Arguments arguments) {
    for (String name : unread(type, null, arguments)) {
      Map<String, Description.Entry> options = new Describer(leases).command(command).options();
      Description.Entry other = options.get("--" + name);
      if (other == null) {
        throw new InputException(
            command
                + " has no option --"
                + name
                + "."
                + InputException.hint("--" + name, options.keySet()));
      }
      throw new InputException(
          other.algorithms().isEmpty()
              ? "--" + name + " cannot be used here."
              : "--"
                  + name
                  + " is not an option of the method in use. It belongs to: "
                  + String.join(", ", other.algorithms())
                  + ".");
    }
  }

  /**
   * A warning for each argument that a command or its algorithms declare, but that has no effect
   * beside the others.
   */
  public List<String> ineffective(Class<?> type, Arguments arguments) {
    List<Declared> own = Declared.allOf(type, null);
    List<Declared> all = new ArrayList<>(own);
    for (Declared option : own) {
      boolean settled =
          option.wrapper() != Declared.Wrapper.SELECTION || !option.given(arguments).isEmpty();
      for (String name :
          option.kind().isPresent() && settled
              ? candidates(option, arguments)
              : List.<String>of()) {
        if (leases.registry().has(option.kind().orElseThrow().name(), name)) {
          all.addAll(Declared.allOf(leases.inspect(option.kind().orElseThrow().name(), name)));
        }
      }
    }
    UsageConditions conditions =
        new UsageConditions(
            arguments,
            name ->
                all.stream()
                    .filter(option -> option.name().equals(name))
                    .findFirst()
                    .flatMap(new Describer(leases)::valueInForce));
    List<String> warnings = new ArrayList<>();
    for (String name : arguments.names()) {
      List<Optional<String>> each =
          all.stream()
              .filter(option -> option.name().equals(name))
              .map(conditions::warning)
              .toList();
      if (!each.isEmpty() && each.stream().allMatch(Optional::isPresent)) {
        warnings.add(each.get(0).orElseThrow());
      }
    }
    return warnings;
  }

  /** Refuses the first argument that is not an option of the algorithm. */
  public void check(Provider algorithm, Arguments arguments) {
    for (String name : unread(algorithm.instance().getClass(), algorithm.instance(), arguments)) {
      List<String> own = Declared.allOf(algorithm).stream().map(Declared::name).toList();
      throw new InputException(
          algorithm.name() + " has no option \"" + name + "\"." + InputException.hint(name, own));
    }
  }

  /** Refuses the first argument that is an option of no algorithm of this one's kind. */
  public void checkAmongKind(Provider algorithm, Arguments arguments) {
    Set<String> unread = unread(algorithm.instance().getClass(), algorithm.instance(), arguments);
    Set<String> known = new TreeSet<>();
    for (String other :
        unread.isEmpty() ? List.<String>of() : leases.registry().names(algorithm.kind())) {
      Provider rival = leases.inspect(algorithm.kind(), other);
      Declared.allOf(rival).forEach(option -> known.add(option.name()));
      unread.retainAll(unread(rival.instance().getClass(), rival.instance(), arguments));
      if (unread.isEmpty()) {
        return;
      }
    }
    for (String name : unread) {
      throw new InputException(
          "No "
              + algorithm.kind()
              + " has an option \""
              + name
              + "\"."
              + InputException.hint(name, known));
    }
  }

  /** Whether the record itself declares the option. */
  public static boolean declares(Class<?> type, String name) {
    return Declared.allOf(type, null).stream().anyMatch(option -> option.name().equals(name));
  }

  /**
   * The names that the record's option may take; none if it has no such option, or it takes
   * anything.
   */
  public List<String> choices(Class<?> type, String name) {
    return Declared.allOf(type, null).stream()
        .filter(option -> option.name().equals(name))
        .findFirst()
        .map(new Describer(leases)::choices)
        .orElse(List.of());
  }
}
