package org.aleator.montecarlo.engine;

import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;

/** Moves an estimate's 95% interval to another level. */
public final class ConfidenceLevel {
  private static final double NORMAL_REACH = 1.960001;
  private static final double MOST_FREEDOM = 1e5;
  private static final int HALVINGS = 40;

  private ConfidenceLevel() {}

  /**
   * An estimator does not say its degrees of freedom, which are few for rqmc. They are found again
   * as those for which Student's 95% interval is as wide as its own.
   */
  public static MeanEstimate apply(double level, MeanEstimate found, Run run) {
    Double estimate = found.estimate();
    Double se = found.se();
    Interval own = found.interval();
    if (level == 0.95
        || estimate == null
        || se == null
        || own == null
        || !(se > 0 && own.upper() > own.lower())) {
      return found;
    }
    double reach = (own.upper() - own.lower()) / (2 * se);
    double factor = pivot(reach, run).upperQuantile((1 - level) / 2) / reach;
    Interval moved =
        new Interval(
            estimate - factor * (estimate - own.lower()),
            estimate + factor * (own.upper() - estimate));
    return new MeanEstimate(estimate, se, moved, found.n(), found.diagnostics(), found.verdict());
  }

  private static Distribution pivot(double reach, Run run) {
    if (reach <= NORMAL_REACH) {
      return run.use(Family.class, "normal").of(0, 1);
    }
    Family student = run.use(Family.class, "student_t");
    double few = 1;
    double many = MOST_FREEDOM;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(few * many);
      if (student.of(middle, 0, 1).survival(reach) > 0.025) {
        few = middle;
      } else {
        many = middle;
      }
    }
    return student.of(few, 0, 1);
  }
}
