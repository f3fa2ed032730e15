package org.aleator.regression.design;

import java.util.List;
import java.util.Locale;
import org.aleator.api.InputException;

/** The names by which problems, and users, pick one of the built-in choices. */
public final class EnumNames {
  private EnumNames() {}

  /** In lower case, with hyphens. */
  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The choice of this name. What it is a choice of goes into the message if there is none. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(choice -> of(choice).equals(name))
        .findFirst()
        .orElseThrow(
            () -> InputException.unknown(what, name, all.stream().map(EnumNames::of).toList()));
  }
}
