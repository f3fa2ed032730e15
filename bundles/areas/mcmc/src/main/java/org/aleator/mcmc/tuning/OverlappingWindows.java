package org.aleator.mcmc.tuning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.mcmc.WarmUpOptions;

/**
 * The schedule for chains with gradients, which tell so much that a few points give a useful
 * metric. It is learnt again whenever the warm-up has grown by half, from the last two thirds of
 * it, so that the way in from the start is forgotten. A closing stretch fits the step size to the
 * last metric.
 */
final class OverlappingWindows extends AdaptedChain {
  private static final int FIRST_WINDOW = 6;
  private static final double GROWTH = 1.5;
  private static final double CLOSING_SHARE = 0.2;

  /**
   * While the metric is learnt from fewer transitions than these, it may change beyond all use of
   * the last step size.
   */
  private static final int OPENING = 100;

  private record Visit(int iteration, double[] point, double[] gradient) {}

  private final Deque<Visit> visits = new ArrayDeque<>();
  private final StepSizeSearch steering;

  OverlappingWindows(TunableChain chain, WarmUpOptions options, Run run) {
    super(chain, options, run);
    steering = new StepSizeSearch(options.adaptDelta());
  }

  @Override
  public void warmUp(int iteration, int length, Run run) {
    chain.step(run);
    if (options.stepSize().isEmpty()) {
      if (chain.diverged() && iteration >= 2 * OPENING) {
        steering.diverged();
      }
      double next = steering.next(stepSize, chain.acceptance());
      stepSize = iteration == length - 1 ? steering.settled() : next;
      chain.tune(stepSize, metric);
    }
    int last = length - (int) Math.max(10, CLOSING_SHARE * length);
    if (!learnsMetric(length) || iteration >= last) {
      return;
    }
    int end = windowEnd(iteration, last);
    if (iteration % WindowedAdaptation.stride(end - end / 3, position().length) == 0) {
      visits.add(new Visit(iteration, position().clone(), chain.gradient().orElseThrow().clone()));
    }
    if (iteration + 1 == end) {
      learn(end, run);
    }
    if (iteration + 1 == last) {
      visits.clear();
    }
  }

  private void learn(int end, Run run) {
    visits.removeIf(visit -> visit.iteration() < end / 3);
    metric =
        estimator
            .estimate(
                visits.stream().map(Visit::point).toList(),
                Optional.of(visits.stream().map(Visit::gradient).toList()),
                run)
            .orElse(metric);
    if (end <= OPENING) {
      guessStepSize(run);
    }
    chain.tune(stepSize, metric);
    steering.restart();
  }

  /** The ends are counted back from the last, so that no window is a stub. */
  private static int windowEnd(int iteration, int last) {
    int end = last;
    while ((int) (end / GROWTH) > Math.max(iteration, FIRST_WINDOW - 1)) {
      end = (int) (end / GROWTH);
    }
    return end;
  }
}
