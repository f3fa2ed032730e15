package org.aleator.mcmc.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.mcmc.WarmUpOptions;

/**
 * Stan's schedule, for chains without gradients. After an opening stretch the metric is learnt in
 * windows that double in length, and a closing stretch fits the step size to the last one.
 */
final class DoublingWindows extends AdaptedChain {
  private static final int OPENING = 75;
  private static final int FIRST_WINDOW = 25;
  private static final int CLOSING = 50;

  private final List<double[]> window = new ArrayList<>();
  private DualAveraging steering;

  DoublingWindows(TunableChain chain, WarmUpOptions options, Run run) {
    super(chain, options, run);
    steering = new DualAveraging(stepSize, options.adaptDelta());
  }

  @Override
  public void warmUp(int iteration, int length, Run run) {
    chain.step(run);
    if (options.stepSize().isEmpty()) {
      double next = steering.next(chain.acceptance());
      stepSize = iteration == length - 1 ? steering.settled() : next;
      chain.tune(stepSize, metric);
    }
    boolean roomy = length >= OPENING + FIRST_WINDOW + CLOSING;
    int from = roomy ? OPENING : length * 15 / 100;
    int to = length - (roomy ? Math.max(CLOSING, length / 20) : length / 10);
    if (!learnsMetric(length) || iteration < from || iteration >= to) {
      return;
    }
    int end = windowEnd(iteration, from, to, roomy ? FIRST_WINDOW : to - from);
    if (iteration % WindowedAdaptation.stride(end - from, position().length) == 0) {
      window.add(position().clone());
    }
    if (iteration + 1 == end) {
      metric = estimator.estimate(List.copyOf(window), Optional.empty(), run).orElse(metric);
      window.clear();
      guessStepSize(run);
      steering = new DualAveraging(stepSize, options.adaptDelta());
    }
  }

  /** A window is stretched to the end if the next would not fit. */
  private static int windowEnd(int iteration, int from, int to, int first) {
    long end = from;
    for (long size = first; end <= iteration; size *= 2) {
      end = end + 3 * size > to ? to : end + size;
    }
    return (int) end;
  }
}
