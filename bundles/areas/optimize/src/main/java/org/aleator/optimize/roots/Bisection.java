package org.aleator.optimize.roots;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Halves the bracket. */
@Component
@Algorithm(
    name = "bisection",
    summary = "Halves a bracket",
    advice = "Slow and sure: one binary digit a step")
public record Bisection(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public Bisection() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    return Bracket.solve(problem, stopping, run, true, Bracket::middle);
  }
}
