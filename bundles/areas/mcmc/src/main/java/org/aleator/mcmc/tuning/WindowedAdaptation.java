package org.aleator.mcmc.tuning;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;

/**
 * Windowed adaptation. The step size is tuned throughout. After an opening stretch the metric is
 * learnt in windows that double in length, and a closing stretch fits the step size to the last
 * one. A chain with gradients also finds rough scales during the opening, which spares it long
 * trajectories there.
 */
final class WindowedAdaptation implements Chain {
  private static final int OPENING = 75;
  private static final int FIRST_ROUGH_WINDOW = 5;
  private static final int FIRST_WINDOW = 25;
  private static final int CLOSING = 50;
  private static final int SHORTEST = 20;

  private final Tunable chain;
  private final WarmUpOptions tuning;
  private final int n;
  private Metric metric;
  private DualAveraging steering;
  private RunningCovariance window;
  private RunningCovariance points;
  private RunningCovariance gradients;
  private double stepSize;

  WindowedAdaptation(Tunable chain, WarmUpOptions tuning, Run run) {
    this.chain = chain;
    this.tuning = tuning;
    this.n = chain.position().length;
    this.metric = Metric.unit(n);
    this.window = newWindow();
    this.points = new RunningCovariance(n, false);
    this.gradients = new RunningCovariance(n, false);
    this.stepSize = 1;
    this.steering = restart(run);
  }

  private RunningCovariance newWindow() {
    return new RunningCovariance(n, tuning.shape() == Metric.Shape.DENSE);
  }

  private DualAveraging restart(Run run) {
    stepSize = tuning.stepSize().orElseGet(() -> chain.guessStepSize(stepSize, metric, run));
    chain.tune(stepSize, metric);
    return new DualAveraging(stepSize, tuning.adaptDelta(), chain.gradient().isEmpty());
  }

  @Override
  public void warmUp(int iteration, int length, Run run) {
    chain.step(run);
    if (tuning.stepSize().isEmpty()) {
      double next = steering.next(chain.acceptance());
      stepSize = iteration == length - 1 ? steering.settled() : next;
      chain.tune(stepSize, metric);
    }
    boolean roomy = length >= OPENING + FIRST_WINDOW + CLOSING;
    int from = roomy ? OPENING : length * 15 / 100;
    int to = length - (roomy ? Math.max(CLOSING, length / 20) : length / 10);
    if (tuning.shape() == Metric.Shape.UNIT || length < SHORTEST || iteration >= to) {
      return;
    }
    if (iteration >= from) {
      learn(iteration + 1 == windowEnd(iteration, from, to, roomy ? FIRST_WINDOW : to - from), run);
    } else if (roomy && chain.gradient().isPresent()) {
      learnRoughly(iteration + 1 == windowEnd(iteration, 0, from, FIRST_ROUGH_WINDOW), run);
    }
  }

  private void learn(boolean closing, Run run) {
    window.add(chain.position(), 1);
    if (closing) {
      metric = window.metric().orElse(metric);
      window = newWindow();
      steering = restart(run);
    }
  }

  private void learnRoughly(boolean closing, Run run) {
    points.add(chain.position(), 1);
    gradients.add(chain.gradient().orElseThrow(), 1);
    if (closing) {
      metric = points.metric(gradients).orElse(metric);
      points = new RunningCovariance(n, false);
      gradients = new RunningCovariance(n, false);
      steering = restart(run);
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

  @Override
  public double[] position() {
    return chain.position();
  }

  @Override
  public double logDensity() {
    return chain.logDensity();
  }

  @Override
  public void step(Run run) {
    chain.step(run);
  }

  @Override
  public void moveTo(double[] x) {
    chain.moveTo(x);
  }

  @Override
  public List<String> statisticNames() {
    return chain.statisticNames();
  }

  @Override
  public void statistics(double[] out) {
    chain.statistics(out);
  }
}
