package org.aleator.api.survival;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits proportional hazards by partial likelihood. */
@ConsumerType
@Kind(name = "cox-regression", summary = "Fits Cox's proportional hazards", byDefault = "newton")
public interface CoxRegression {
  /**
   * The fit. A term {@code strata(g)} gives each level a baseline of its own. It is undefined if
   * the likelihood is monotone.
   */
  CoxFit fit(SurvivalProblem problem, Ties ties, Run run);

  /** How events at the same time enter the likelihood. */
  enum Ties {
    /** Each in turn takes an equal share of them all out of the risk set. */
    EFRON,
    /** Each has the whole risk set. */
    BRESLOW
  }
}
