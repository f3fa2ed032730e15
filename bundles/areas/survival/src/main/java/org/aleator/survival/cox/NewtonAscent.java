package org.aleator.survival.cox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.numerical.Information;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.result.Verdict;

/**
 * Where Newton's method with step halving ended on the partial likelihood, which is concave.
 *
 * @param b the coefficients; if the likelihood is monotone, the direction in which it rises
 */
record NewtonAscent(
    double[] b,
    PartialLikelihood.Hazards hazards,
    PartialLikelihood.Derivatives end,
    int iterations,
    Verdict verdict) {
  private static final int MOST_STEPS = 100;

  /** A fit with a maximum has usually found it by then. */
  private static final int PLAIN_STEPS = 6;

  static NewtonAscent from(
      PartialLikelihood likelihood,
      PartialLikelihood.Hazards zero,
      PartialLikelihood.Derivatives start,
      Run run) {
    double[] b = new double[start.score().length];
    PartialLikelihood.Hazards hazards = zero;
    PartialLikelihood.Derivatives now = start;
    int iteration = 0;
    while (iteration < MOST_STEPS) {
      Optional<Information> information =
          run.use(NumericalLayer.class).information(now.information());
      if (information.isEmpty()) {
        break;
      }
      double[] score = now.score();
      double[] step = information.get().solve(score);
      // The decrement is the squared distance to the maximum in standard errors. It is tiny on the
      // way to infinity too.
      double decrement = IntStream.range(0, step.length).mapToDouble(j -> step[j] * score[j]).sum();
      if (decrement < 1e-15 && Arrays.stream(step).allMatch(length -> Math.abs(length) < 1e-4)) {
        return new NewtonAscent(b, hazards, now, iteration, Verdict.OK);
      }
      for (double[] direction : iteration < PLAIN_STEPS ? List.<double[]>of() : List.of(step, b)) {
        if (likelihood.risesForEver(direction)) {
          return new NewtonAscent(direction, hazards, now, iteration, Verdict.undefined(""));
        }
      }
      iteration++;
      double[] from = b;
      boolean moved = false;
      for (int halvings = 0; halvings < 30 && !moved; halvings++) {
        double share = Math.scalb(1.0, -halvings);
        double[] tried =
            IntStream.range(0, step.length).mapToDouble(j -> from[j] + share * step[j]).toArray();
        PartialLikelihood.Hazards there = likelihood.hazards(tried);
        PartialLikelihood.Derivatives next = likelihood.derivatives(there, k -> 1);
        moved =
            Double.isFinite(next.loglik() + Arrays.stream(next.information().values()).sum())
                && next.loglik() >= now.loglik() - 1e-11 * (1 + Math.abs(now.loglik()));
        if (moved) {
          b = tried;
          hazards = there;
          now = next;
        }
      }
      if (!moved) {
        break;
      }
    }
    return new NewtonAscent(
        b,
        hazards,
        now,
        iteration,
        likelihood.risesForEver(b)
            ? Verdict.undefined("")
            : Verdict.notConverged(
                "Newton's method found no maximum of the partial likelihood. Some terms may nearly put the events in order, or a column may have a wild value."));
  }
}
