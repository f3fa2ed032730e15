package org.aleator.api.bootstrap;

import org.aleator.api.InputException;

/** The check of a confidence level that the problems share. */
final class Levels {
  private Levels() {}

  static void check(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InputException(
          "A confidence level is between 0 and 1, such as 0.95, not " + level + ".");
    }
  }
}
