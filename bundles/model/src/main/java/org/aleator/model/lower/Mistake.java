package org.aleator.model.lower;

/** An error in a formula, thrown where the place is not known; the lowering adds it. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  Mistake(String message) {
    super(message, null, false, false);
  }
}
