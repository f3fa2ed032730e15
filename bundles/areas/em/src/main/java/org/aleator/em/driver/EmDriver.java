package org.aleator.em.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.EmMethod.Iterate;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Digits;
import org.aleator.kernels.Vectors;

/** Iterates a method on a model, checks the ascent, and races several starts. */
public record EmDriver(EmMethod method, Criterion criterion, double tolerance, int maxIterations) {
  /** A start is judged after this many iterations at most. */
  private static final int TRIAL = 100;

  /** What must stop changing. */
  public enum Criterion {
    PARAMETERS,
    Q,
    LIKELIHOOD
  }

  /** Where a climb ended, and the log-likelihood along the way. */
  public record Climb(Iterate end, double[] trace, List<String> troubles, Verdict verdict) {
    /** The parameters. */
    public double[] theta() {
      return end.theta();
    }

    /** Whether it neither broke down nor degenerated. */
    public boolean isSound() {
      return troubles.isEmpty() && verdict.status() != Status.FAILED;
    }
  }

  /**
   * Climbs a little from each start, in parallel, and then to the end from the best that stays
   * sound.
   */
  public Climb best(LatentModel model, int starts, Run run) {
    if (starts == 1) {
      return climb(model, model.start(0, run), run);
    }
    EmDriver scout =
        method.isRandom()
            ? this
            : new EmDriver(
                method,
                Criterion.LIKELIHOOD,
                Math.max(1e-7, tolerance),
                Math.min(TRIAL, maxIterations));
    List<Climb> trials = new ArrayList<>();
    run.blocks(
        starts, (i, block) -> scout.climb(model, model.start((int) i, block), block), trials::add);
    trials.sort(
        Comparator.comparing((Climb c) -> !c.isSound())
            .thenComparingDouble(c -> -c.end().loglik()));
    Climb first =
        method.isRandom()
            ? trials.get(0)
            : resume(model, trials.get(0).end(), trials.get(0).trace(), run);
    Climb chosen = first;
    for (int i = 1; i < starts && !chosen.isSound() && trials.get(i).isSound(); i++) {
      Climb other = resume(model, trials.get(i).end(), trials.get(i).trace(), run);
      chosen = other.isSound() ? other : first;
    }
    long lost = trials.stream().filter(c -> !c.isSound()).count();
    if (lost > 0 && chosen.isSound()) {
      run.warn(lost + " of " + starts + " starts degenerated or broke down, and were set aside.");
    }
    return chosen;
  }

  /** Climbs from one point. */
  public Climb climb(LatentModel model, double[] start, Run run) {
    Expectation e = model.admits(start) ? model.expect(start, run) : null;
    if (e == null || Double.isInfinite(e.loglik())) {
      throw new InputException(
          "The model has no finite likelihood at the start, "
              + Point.of(model.names(), start)
              + ". Give another --start.");
    }
    if (criterion == Criterion.LIKELIHOOD && Double.isNaN(e.loglik())) {
      throw new InputException(
          "--stop likelihood and --starts need the log-likelihood. Give --loglik.");
    }
    return resume(model, new Iterate(start, e, 0), new double[] {e.loglik()}, run);
  }

  private Climb resume(LatentModel model, Iterate from, double[] past, Run run) {
    DoubleStream.Builder trace = DoubleStream.builder();
    Arrays.stream(past).forEach(trace);
    Iterate at = from;
    Iteration iteration =
        new Iteration(
            new Stopping(tolerance, maxIterations - from.count(), Stopping.Rule.RESIDUAL), run);
    // One small step of a noisy method may be luck, so the greatest of three counts.
    double[] changes = new double[method.isRandom() ? 3 : 1];
    Arrays.fill(changes, Double.MAX_VALUE);
    while (iteration.next()) {
      Iterate next = method.step(model, at, run);
      Optional<String> fault = fault(at, next);
      if (fault.isPresent()) {
        iteration.end(Verdict.failed(fault.get()));
      } else {
        // No change counts as 0, so that a tolerance of 0 takes every iteration.
        changes[next.count() % changes.length] =
            Math.max(change(model, at, next), Double.MIN_VALUE);
        iteration.moved(0, 0, Vectors.largest(changes));
        at = next;
        trace.add(at.loglik());
      }
    }
    Verdict verdict = iteration.verdict();
    if (!verdict.isOk() && at.count() == maxIterations) {
      verdict =
          Verdict.notConverged(
              "EM did not converge in "
                  + maxIterations
                  + " iterations. Raise --max-iterations or --tolerance, or try --method squarem.");
    }
    List<String> troubles = model.troubles(at.theta(), run);
    if (!troubles.isEmpty() && verdict.status() == Status.FAILED) {
      verdict = Verdict.failed(troubles.get(0) + " The likelihood then stopped rising.");
    }
    return new Climb(at, trace.build().filter(Double::isFinite).toArray(), troubles, verdict);
  }

  /** What is wrong with a step, if it does not climb. */
  private Optional<String> fault(Iterate from, Iterate to) {
    double fall = from.loglik() - to.loglik();
    if (Double.isInfinite(to.loglik())) {
      return Optional.of(
          "Iteration "
              + to.count()
              + " left the region where the likelihood is finite. Check the steps and the start.");
    } else if (!method.isRandom() && fall > 1e-9 * (1 + Math.abs(from.loglik()))) {
      return Optional.of(
          "The log-likelihood fell by "
              + Digits.brief(fall)
              + " in iteration "
              + to.count()
              + ", which a correct step cannot cause. The last point before the decrease is shown.");
    }
    return Optional.empty();
  }

  private double change(LatentModel model, Iterate from, Iterate to) {
    double likelihood = relative(from.loglik(), to.loglik(), 1);
    return switch (criterion) {
      case LIKELIHOOD -> likelihood;
      case Q -> {
        MultivariateFunction q = MaximizationStep.q(model, from.expectation(), "--stop q");
        yield relative(q.value(from.theta()), q.value(to.theta()), 1);
      }
      // The likelihood guards parameters whose units make them all tiny.
      case PARAMETERS ->
          IntStream.range(0, to.theta().length)
              .mapToDouble(
                  i -> relative(from.theta()[i], to.theta()[i], method.isRandom() ? 0.1 : 1e-3))
              .reduce(Double.isNaN(likelihood) ? 0 : likelihood, Math::max);
    };
  }

  private static double relative(double a, double b, double guard) {
    return Math.abs(a - b) / (Math.abs(b) + guard);
  }
}
