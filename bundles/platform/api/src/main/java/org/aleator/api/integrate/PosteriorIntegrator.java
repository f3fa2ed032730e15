package org.aleator.api.integrate;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Summarises a posterior of a few parameters by quadrature. */
@ConsumerType
@Kind(
    name = "posterior-integrator",
    summary = "Gives a small posterior's evidence and summaries",
    byDefault = "gauss-grid")
public interface PosteriorIntegrator {
  /** The evidence, and each parameter's summaries with a central interval of this probability. */
  PosteriorSummary summarize(PosteriorDensity density, double level, Run run);
}
