package org.aleator.api.regression;

import java.util.Optional;

/**
 * A linear model under a loss.
 *
 * @param model the data, the formula and the precisions
 * @param loss the loss
 * @param method the {@link RobustFitter} that minimises it; by default the loss's own solver, or
 *     else irls
 */
public record RobustProblem(
    ModelSpecification model, AlgorithmChoice<RobustLoss> loss, Optional<String> method) {
  /** With the named loss and its usual constants. */
  public static RobustProblem of(ModelSpecification model, String loss) {
    return new RobustProblem(model, AlgorithmChoice.named(loss), Optional.empty());
  }

  /** With this tuning constant of huber or bisquare. */
  public RobustProblem withK(double constant) {
    return new RobustProblem(model, loss.with("k", constant), method);
  }

  /** With this power of lp. */
  public RobustProblem withP(double power) {
    return new RobustProblem(model, loss.with("p", power), method);
  }
}
