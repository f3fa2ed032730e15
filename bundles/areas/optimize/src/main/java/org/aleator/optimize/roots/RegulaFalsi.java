package org.aleator.optimize.roots;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Narrows the bracket at the zero of its chord. */
@Component
@Algorithm(
    name = "regula-falsi",
    summary = "Cuts a bracket at the zero of its chord",
    advice = "Linear, since one end stays put on a convex function; illinois mends that")
public record RegulaFalsi(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public RegulaFalsi() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    return Bracket.solve(problem, stopping, run, false, bracket -> bracket.chordZero(1));
  }
}
