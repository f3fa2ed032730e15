package org.aleator.optimize.roots;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Regula falsi that halves the value at an end each time that it is kept. Order 1.44. */
@Component
@Algorithm(
    name = "illinois",
    summary = "A bracketing secant that cannot stall at one end",
    advice = "A simple bracketing method of order 1.44",
    literature = "Dowell and Jarratt (1971)")
public record Illinois(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public Illinois() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    return Bracket.solve(
        problem, stopping, run, true, bracket -> bracket.chordZero(Math.scalb(1.0, -bracket.kept)));
  }
}
