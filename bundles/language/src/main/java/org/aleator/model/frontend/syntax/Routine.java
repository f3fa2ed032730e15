package org.aleator.model.frontend.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A function that is written in the language, by the user or in the library. */
public record Routine(
    String name, Type result, List<String> parameters, List<Type> types, Stmt body, int at) {
  /**
   * How far the arguments are from its own types, in promotions; negative if it cannot take them.
   */
  public int distance(List<Type> arguments) {
    if (arguments.size() != types.size()) {
      return -1;
    }
    int distance = 0;
    for (int i = 0; i < types.size(); i++) {
      if (!types.get(i).accepts(arguments.get(i))) {
        return -1;
      }
      distance +=
          types.get(i).equals(arguments.get(i)) ? 0 : types.get(i).is(Type.Base.ANY) ? 2 : 1;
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
