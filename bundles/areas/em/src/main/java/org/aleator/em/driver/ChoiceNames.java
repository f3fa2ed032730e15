package org.aleator.em.driver;

import java.util.List;
import java.util.Locale;
import org.aleator.api.InputException;

/** The names by which problems and results spell the constants of an enum. */
public final class ChoiceNames {
  private ChoiceNames() {}

  /** In lower case, with hyphens. */
  public static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant of that name, or a refusal that says what is chosen. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(value -> of(value).equals(name))
        .findFirst()
        .orElseThrow(
            () -> InputException.unknown(what, name, all.stream().map(ChoiceNames::of).toList()));
  }
}
