package org.aleator.variates.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.numerics.RejectionTrial;
import org.osgi.service.component.annotations.Component;

/** Draws from the whole law until a draw lies within the bounds. */
@Component
@Algorithm(
    name = "redraw",
    summary = "Truncation by drawing again until inside the bounds",
    advice = "When the bounds keep most of the mass")
public final class TruncationByRejection implements VariateMethod {
  private static final double LEAST_MASS = 1e-5;

  @Override
  public Variates prepare(Target target, Run run) {
    Distribution truncated = Targets.law(target, run);
    Distribution whole = ((Target.Univariate) target).law();
    Interval bounds = truncated.support();
    double mass = whole.cdf(bounds.upper()) - whole.cdf(Math.nextDown(bounds.lower()));
    if (mass < LEAST_MASS) {
      throw new InputException(
          "The bounds hold under 1e-5 of the mass, so nearly every draw would be wasted. Use inversion, or shifted-exponential for a normal tail.");
    }
    RejectionTrial trial =
        stream -> {
          double x = whole.draw(stream);
          return bounds.contains(x) ? x : Double.NaN;
        };
    return trial.counted();
  }
}
