package org.aleator.model.frontend.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A function that is written in the language, by the user or in the library.
 *
 * @param dataOnly the parameters that are marked {@code data}
 */
public record Routine(
    String name,
    Type result,
    List<String> parameters,
    List<Type> types,
    Set<String> dataOnly,
    Stmt body,
    int at) {
  /**
   * How far the arguments are from its own types, in promotions; negative if it cannot take them.
   */
  public int distance(List<Type> arguments) {
    int distance = Type.distance(types, arguments);
    for (int i = 0; distance >= 0 && i < types.size(); i++) {
      distance += types.get(i).is(Type.Base.ANY) ? 2 : 0;
    }
    return distance;
  }

  /** The overload that is nearest the arguments. */
  public static Optional<Routine> best(List<Routine> overloads, List<Type> arguments) {
    Routine best = null;
    int least = Integer.MAX_VALUE;
    for (Routine routine : overloads) {
      int distance = routine.distance(arguments);
      if (distance >= 0 && distance < least) {
        best = routine;
        least = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A call with these types, as a message shows it. */
  public static String signature(String name, List<Type> types) {
    return types.stream().map(Type::toString).collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Says that no overload takes the arguments. */
  public static String mismatch(List<Routine> overloads, List<Type> arguments) {
    String name = overloads.get(0).name;
    return "There is no "
        + signature(name, arguments)
        + ". Write "
        + overloads.stream()
            .map(routine -> signature(name, routine.types))
            .collect(Collectors.joining(" or "))
        + ".";
  }
}
