package org.aleator.api.regression;

import java.util.Optional;
import org.aleator.api.InputException;

/**
 * A mean loss plus lambda times a penalty.
 *
 * @param model the data, the formula and the weights
 * @param family the family, half of whose deviance under its usual link is the loss
 * @param loss in place of a family: the loss of a row, as a smooth formula in y and eta
 * @param penalty the penalty
 * @param groups for a grouped penalty: a number for each column but the intercept; by default each
 *     term is a group
 * @param standardize whether it acts on the coefficients of columns with variance 1
 * @param tuning how lambda is found
 * @param tolerance along the path: the least share of the loss that a step must remove
 */
public record PenalizedProblem(
    ModelSpecification model,
    AlgorithmChoice<GlmFamily> family,
    Optional<String> loss,
    AlgorithmChoice<Penalty> penalty,
    Optional<double[]> groups,
    boolean standardize,
    Tuning tuning,
    double tolerance) {
  /** Checks the tolerance. */
  public PenalizedProblem {
    if (!(tolerance > 0)) {
      throw new InputException("The tolerance must be above 0, and is " + tolerance + ".");
    }
  }

  /** Least squares with the named penalty, and lambda from cross-validation in ten folds. */
  public static PenalizedProblem of(ModelSpecification model, String penalty) {
    return new PenalizedProblem(
        model,
        AlgorithmChoice.named("gaussian"),
        Optional.empty(),
        AlgorithmChoice.named(penalty),
        Optional.empty(),
        true,
        new Selected("cv", Optional.empty(), 100, 10),
        1e-7);
  }

  /** With this family. */
  public PenalizedProblem withFamily(String name) {
    return new PenalizedProblem(
        model, AlgorithmChoice.named(name), loss, penalty, groups, standardize, tuning, tolerance);
  }

  /** With a value for one of the penalty's options. */
  public PenalizedProblem withParameter(String name, double value) {

    return new PenalizedProblem(
        model, family, loss, penalty.with(name, value), groups, standardize, tuning, tolerance);
  }

  /** With lambda found in this way. */
  public PenalizedProblem withTuning(Tuning way) {
    return new PenalizedProblem(model, family, loss, penalty, groups, standardize, way, tolerance);
  }

  /** How lambda is found. */
  public sealed interface Tuning {}

  /** A given lambda. */
  public record Fixed(double lambda) implements Tuning {
    /** Checks it. */
    public Fixed {
      if (!(lambda >= 0 && Double.isFinite(lambda))) {
        throw new InputException("Lambda must be finite and not negative, and is " + lambda + ".");
      }
    }
  }

  /**
   * The lambda at which the L1 norm of the penalised coefficients, or the garrote's sum of c, meets
   * a bound.
   */
  public record Bounded(double bound) implements Tuning {
    /** Checks it. */
    public Bounded {
      if (!(bound >= 0)) {
        throw new InputException("The bound must not be negative, and is " + bound + ".");
      }
    }
  }

  /**
   * The best lambda of a path.
   *
   * @param criterion cv, aic, bic or gcv
   * @param lambdas the values to try; by default they fall geometrically from the empty model's
   * @param points how many there then are
   * @param folds the folds of cross-validation
   */
  public record Selected(String criterion, Optional<double[]> lambdas, int points, int folds)
      implements Tuning {
    /** Checks the counts. */
    public Selected {
      if (points < 2 || folds < 2) {
        throw new InputException("Selecting lambda needs at least 2 points and 2 folds.");
      }
    }
  }
}
