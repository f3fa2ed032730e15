package org.aleator.montecarlo.estimators;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/** Draws from another law, and weighs each run by the ratio of the densities. */
@Component
@Algorithm(
    name = "importance",
    summary = "Draws from a proposal, weighted by the ratio of densities",
    advice = "For a rare event; the proposal needs the heavier tails",
    literature = "Kahn and Marshall (1953)")
public record ImportanceSampling(ImportanceProposals proposals)
    implements MeanEstimator, VarianceReduction {
  /** With no proposal yet. */
  public ImportanceSampling() {
    this(ImportanceProposals.NONE);
  }

  @Override
  public Stage stage() {
    return Stage.LAW;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    design.redraw(proposals.required("importance", design, false, run));
  }
}
