package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.optimize.LineSearch;
import org.osgi.service.component.annotations.Component;

/** Grows the step until a minimum is bracketed, then closes in on it by cubic interpolation. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "wolfe",
    summary = "Searches until the value has fallen enough and the slope has flattened enough")
public final class WolfeSearch implements LineSearch {
  @Override
  public Trial search(Line line) {
    return bracket(line, line.slopeShare());
  }

  static Trial bracket(Line line, double slopeShare) {
    Trial origin = line.origin();
    // Near a minimum values differ only by rounding, and the slope has to decide alone.
    double rounding = 4 * Math.ulp(origin.value());
    Trial low = origin;
    Trial high = null;
    double t = line.firstLength(1);
    for (int i = 0; i < HalvingSearch.MOST_TRIALS; i++) {
      if (line.meetsBound(t)) {
        Trial bent = HalvingSearch.from(line, t);
        return bent.value() < low.value() ? bent : low;
      }
      if (high != null && (line.coincide(t, low.length()) || line.coincide(t, high.length()))) {
        break;
      }
      Trial trial = line.at(t);
      if (trial.value() > origin.value() + HalvingSearch.SUFFICIENT * t * origin.slope() + rounding
          || trial.value() > low.value() + rounding) {
        high = trial;
      } else if (Math.abs(trial.slope()) <= -slopeShare * origin.slope()
          || trial.value() < -1e250) {
        return trial;
      } else {
        high = trial.slope() * (t - low.length()) > 0 ? low : high;
        low = trial;
      }
      t = high == null ? 4 * t : between(low, high);
    }
    return low.value() < origin.value() ? low : origin;
  }

  private static double between(Trial low, Trial high) {
    double width = high.length() - low.length();
    if (!Double.isFinite(high.value())) {
      return low.length() + width * (low.length() == 0 ? 0.1 : 0.5);
    }
    double theta = 3 * (low.value() - high.value()) / width + low.slope() + high.slope();
    double gamma = Math.copySign(Math.sqrt(theta * theta - low.slope() * high.slope()), width);
    double share = (gamma - low.slope() + theta) / (2 * gamma - low.slope() + high.slope());
    return low.length()
        + width * (Double.isNaN(share) ? 0.3 : Math.max(0.02, Math.min(0.9, share)));
  }
}
