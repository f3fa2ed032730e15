package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Repeats an experiment, and holds its estimates and intervals against the truth. */
@ConsumerType
@Kind(
    name = "simulation-study",
    summary = "Measures an estimator's bias, variance and coverage",
    byDefault = "independent")
public interface SimulationStudy {
  /** The estimator's performance over the repetitions. */
  StudySummary conduct(StudyProblem problem, Run run);
}
