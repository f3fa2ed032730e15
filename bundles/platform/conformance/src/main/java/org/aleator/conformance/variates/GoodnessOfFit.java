package org.aleator.conformance.variates;

import java.util.Arrays;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;

/**
 * Compares draws with a distribution function at 13 quantiles, tails included. Each count must have
 * n KL(share, chance) under 22, so by Chernoff's bound a right sampler fails a comparison less than
 * once in 100 million.
 */
final class GoodnessOfFit {
  private static final double[] LEVELS = {
    1e-4, 1e-3, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.999, 0.9999
  };
  private static final double LIMIT = 22;

  private GoodnessOfFit() {}

  static Distribution law(String text, Run run) {
    return (Distribution) run.use(Converter.class, "distribution").convert(text, run);
  }

  /** The slack is the error in probability that an approximate method is allowed. */
  static void require(double[] draws, Distribution law, double slack) {
    Interval support = law.support();
    for (double x : draws) {
      Checks.require(
          support.contains(x) && (!law.isDiscrete() || x == Math.rint(x)),
          "a draw is outside the support");
    }
    for (double level : LEVELS) {
      double cut = law.quantile(level);
      // Against an end of the support, rounding gathers the draws into an atom.
      if (law.isDiscrete()
          || (cut - support.lower() > 1e-290
              && support.upper() - cut > 1e-12
              && Double.isFinite(cut))) {
        share(
            "the share up to " + cut,
            (double) Arrays.stream(draws).filter(x -> x <= cut).count() / draws.length,
            law.cdf(cut),
            draws.length,
            slack);
      }
    }
  }

  static void share(String what, double share, double chance, int n, double slack) {
    Checks.require(
        Math.abs(share - chance) <= slack
            || n * (part(share, chance) + part(1 - share, 1 - chance)) < LIMIT,
        what + " is " + share + ", and should be " + chance);
  }

  private static double part(double share, double chance) {
    return share == 0 ? 0 : share * Math.log(share / chance);
  }
}
