package org.aleator.api.platform;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A command, from its declaration.
 *
 * @param summary what it does
 * @param example the arguments of a call that works, or empty
 * @param options each option by its name, with the hyphens
 */
public record Description(String summary, String example, Map<String, Entry> options) {
  /**
   * An option.
   *
   * @param help one line of help
   * @param type what it takes, such as {@code number}, {@code table} or {@code switch}
   * @param required whether it must be given
   * @param repeatable whether it may be given more than once
   * @param positional whether its name may be left out
   * @param byDefault its default, if it has one
   * @param range the values allowed, in words, or empty
   * @param choices the words that it takes, if they are few
   * @param algorithms the algorithms that it belongs to; none if it is the command's own
   */
  public record Entry(
      String help,
      String type,
      boolean required,
      boolean repeatable,
      boolean positional,
      Optional<String> byDefault,
      String range,
      List<String> choices,
      List<String> algorithms) {}
}
