package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.InputException;

/**
 * A linear model under a loss.
 *
 * @param model the data, the formula and the precisions
 * @param loss huber, bisquare, lp, l1, minimax, least-median or one-sided
 * @param k the tuning constant: by default 1.345 for huber and 4.685 for bisquare
 * @param p the power of lp; by default 1.5
 * @param samples for least-median: the most sets of rows to try
 * @param method the {@link RobustFitter} that minimises huber, bisquare or lp; by default irls
 */
public record RobustProblem(
    ModelSpecification model,
    String loss,
    Optional<Double> k,
    Optional<Double> p,
    int samples,
    Optional<String> method) {
  /** Checks the constants. */
  public RobustProblem {
    if (!(k.orElse(1.0) > 0 && p.orElse(1.0) >= 1 && p.orElse(1.0) <= 50 && samples >= 1)) {
      throw new InputException(
          "A robust fit needs k above 0, p from 1 to 50, and at least one sample.");
    }
  }

  /** With the loss's usual constants. */
  public static RobustProblem of(ModelSpecification model, String loss) {
    return new RobustProblem(
        model, loss, Optional.empty(), Optional.empty(), 10_000, Optional.empty());
  }

  /** With this tuning constant. */
  public RobustProblem withK(double constant) {
    return new RobustProblem(model, loss, Optional.of(constant), p, samples, method);
  }

  /** With this power. */
  public RobustProblem withP(double power) {
    return new RobustProblem(model, loss, k, Optional.of(power), samples, method);
  }
}
