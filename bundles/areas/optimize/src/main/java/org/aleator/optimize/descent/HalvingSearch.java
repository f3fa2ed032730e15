package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.optimize.LineSearch;
import org.osgi.service.component.annotations.Component;

/** Armijo's rule. */
@Component
@Algorithm(name = "halving", summary = "Halves the step until the value has fallen enough")
public final class HalvingSearch implements LineSearch {
  /** The share of the predicted fall that is enough. */
  static final double SUFFICIENT = 1e-4;

  static final int MOST_TRIALS = 120;

  @Override
  public Trial search(Line line) {
    return from(line, line.firstLength(2));
  }

  static Trial from(Line line, double first) {
    double t = first;
    for (int i = 0; i < MOST_TRIALS && !line.coincide(t, 0); i++, t /= 2) {
      Trial trial = line.at(t);
      if (trial.value() < line.origin().value() + SUFFICIENT * Math.min(0, trial.predicted())) {
        return trial;
      }
    }
    return line.origin();
  }
}
