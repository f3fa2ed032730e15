package org.aleator.mcmc.sampling;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.aleator.api.CancelledException;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.mcmc.tuning.AdaptedChain;

/** One chain, from the search for a start to its last draw. */
final class ChainRunner {
  private static final int TRANSITIONS_A_REPORT = 64;

  private final SamplingProblem problem;
  private final Run run;
  private final CountingTarget target;
  private final Chain chain;
  private final List<String> names = new ArrayList<>(List.of("lp__"));
  private double[] result = {0};
  private int filled = 1;

  ChainRunner(SamplingProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    this.target = new CountingTarget(problem.target());
    this.chain = InitialPoint.of(problem, target, run);
    names.addAll(chain.statisticNames());
    names.addAll(problem.target().quantities());
  }

  /** The names of a row. */
  List<String> names() {
    return List.copyOf(names);
  }

  /** The count of evaluations, and then the rows so far. */
  double[] result() {
    result[0] = (double) target.evaluations();
    return filled == result.length ? result : Arrays.copyOf(result, filled);
  }

  void run(int number, IntConsumer progress) {
    if (problem.start().isEmpty()
        && chain instanceof AdaptedChain adapted
        && adapted.wantsApproximation(problem.warmup())) {
      PathfinderStart.move(adapted, target, run);
    }
    for (int i = 0; i < problem.warmup(); i++) {
      tick(i, progress);
      chain.warmUp(i, problem.warmup(), run);
    }
    if (problem.file().isEmpty()) {
      sample(row -> {}, progress);
      return;
    }
    // A stop must not escape from the writing, which would then be undone.
    List<CancelledException> stop = new ArrayList<>();
    run.write(
        StanCsv.fileOf(problem.file().get(), number, problem.chains()),
        out -> {
          StanCsv file = new StanCsv(out, problem, names, number, run.seed());
          try {
            sample(file::write, progress);
          } catch (CancelledException e) {
            stop.add(e);
          }
          file.finish();
        });
    if (!stop.isEmpty()) {
      throw stop.get(0);
    }
  }

  private void tick(long transition, IntConsumer progress) {
    run.checkpoint();
    if (transition % TRANSITIONS_A_REPORT == TRANSITIONS_A_REPORT - 1) {
      progress.accept(TRANSITIONS_A_REPORT);
    }
  }

  private void sample(Consumer<double[]> listener, IntConsumer progress) {
    double[] statistics = new double[chain.statisticNames().size()];
    double[] quantities = new double[problem.target().quantities().size()];
    double[] row = new double[names.size()];
    for (int i = 0; i < problem.draws(); i++) {
      for (int k = 0; k < problem.thin(); k++) {
        tick((long) i * problem.thin() + k, progress);
        chain.step(run);
      }
      chain.statistics(statistics);
      problem.target().report(chain.position(), quantities, run);
      DoubleBuffer.wrap(row).put(chain.logDensity()).put(statistics).put(quantities);
      if (filled + row.length > result.length) {
        result =
            Arrays.copyOf(
                result, 1 + row.length * (int) Math.min(problem.draws(), Math.max(1024, 2L * i)));
      }
      System.arraycopy(row, 0, result, filled, row.length);
      filled += row.length;
      listener.accept(row);
    }
  }
}
