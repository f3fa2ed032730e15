package org.aleator.model.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Model;

/** The search for a point at which a program's density is finite. */
final class FiniteDensityStart {
  private static final int MOST_TRIES = 100;

  private FiniteDensityStart() {}

  /** A point of finite density, nearer the origin with every try. */
  static double[] find(Model model, Optional<Point> given, Run run) {
    double[] x = new double[model.coordinates().size()];
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      double radius = 1 - (double) attempt / MOST_TRIES;
      Arrays.setAll(x, i -> radius * (2 * run.stream().uniform() - 1));
      given.ifPresent(values -> model.place(values, x, run));
      if (Double.isFinite(model.logDensity().value(x))) {
        return x;
      }
    }
    throw new InputException(
        "No point with a finite log density was found in "
            + MOST_TRIES
            + " tries. "
            + model.explain(x, run).orElse(""));
  }
}
