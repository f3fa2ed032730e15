package org.aleator.mcmc.sampling;

import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/** The search for a point at which a chain can begin. */
public final class InitialPoint {
  private static final int TRIES = 100;

  /**
   * After the tries between -2 and 2, as many again in each of these ranges: nearer 0, and then
   * further out.
   */
  private static final double[] RADII = {2, 0.2, 20};

  private InitialPoint() {}

  static Chain of(SamplingProblem problem, CountingTarget target, Run run) {
    return target.coordinates().isEmpty()
        ? new Fixed()
        : search(
            problem.target(),
            target,
            problem.start(),
            x -> problem.kernel().init(target, x, run),
            run);
  }

  /** A point where the density is finite, with the given values and others at random. */
  public static double[] find(
      TargetDensity target, CountingTarget counted, Optional<Point> start, Run run) {
    return search(target, counted, start, x -> x, run);
  }

  private static <T> T search(
      TargetDensity whole,
      CountingTarget target,
      Optional<Point> start,
      Function<double[], T> begin,
      Run run) {
    double[] x = new double[target.coordinates().size()];
    double[] first = x;
    InputException refusal = null;
    int refusals = 0;
    for (int i = 0; i < TRIES * RADII.length; i++) {
      run.checkpoint();
      scatter(x, i, target, run.stream());
      start.ifPresent(values -> whole.place(values, x, run));
      first = i == 0 ? x.clone() : first;
      if (Double.isFinite(target.value(x))) {
        try {
          return begin.apply(x);
        } catch (InputException e) {
          // The kernel may object to this point alone, as to a gradient that is not finite.
          refusal = e;
          if (++refusals == 10) {
            break;
          }
        }
      }
    }
    throw refusal != null
        ? refusal
        : new InputException(
            "No starting point with a finite log density was found in "
                + TRIES * RADII.length
                + " tries. "
                + whole.explain(first, run).map(why -> why + "\n").orElse("")
                + "Check the parameters' bounds and the data, or give --start.");
  }

  /** Every fourth try is of whole numbers, for discrete laws. */
  private static void scatter(double[] x, int attempt, TargetDensity target, RandomStream stream) {
    if (target.prior().isPresent() && attempt < TRIES) {
      target.prior().get().draw(x.clone(), x, stream);
      return;
    }
    for (int j = 0; j < x.length; j++) {
      x[j] = RADII[attempt / TRIES] * (2 * stream.uniform() - 1);
      x[j] = attempt % 4 == 3 ? Math.rint(Math.abs(x[j])) : x[j];
    }
  }

  /** For a model without parameters, whose generated quantities are simply drawn. */
  private static final class Fixed implements Chain {
    @Override
    public double[] position() {
      return new double[0];
    }

    @Override
    public double logDensity() {
      return 0;
    }

    @Override
    public void step(Run run) {}

    @Override
    public void moveTo(double[] x) {}
  }
}
