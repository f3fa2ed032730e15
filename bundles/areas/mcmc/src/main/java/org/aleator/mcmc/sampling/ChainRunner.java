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
  private final double[] statistics;
  private final double[] quantities;
  private final double[] row;
  private double[] result = {0};
  private int filled = 1;

  ChainRunner(SamplingProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    this.target = new CountingTarget(problem.target());
    this.chain = InitialPoint.of(problem, target, run);
    names.addAll(chain.statisticNames());
    names.addAll(problem.target().quantities());
    statistics = new double[chain.statisticNames().size()];
    quantities = new double[problem.target().quantities().size()];
    row = new double[names.size()];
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

  /** The rows of the warm-up that come before those of the draws. */
  static int warmUpRows(SamplingProblem problem) {
    return problem.saveWarmup()
        ? (int) ((problem.warmup() + (problem.thin() - 1L)) / problem.thin())
        : 0;
  }

  void run(int number, IntConsumer progress) {
    if (problem.file().isEmpty()) {
      warmUp(row -> {}, progress);
      sample(row -> {}, progress);
      warnOfRejections();
      return;
    }
    // A stop must not escape from the writing once there are draws, which would then be undone.
    List<CancelledException> stop = new ArrayList<>();
    run.write(
        StanCsv.fileOf(problem.file().get(), number, problem.chains()),
        out -> {
          StanCsv file = new StanCsv(out, problem, chain, names, number, run.seed());
          warmUp(file::write, progress);
          file.endWarmUp();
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
    warnOfRejections();
  }

  private void warnOfRejections() {
    problem
        .target()
        .firstRejection()
        .ifPresent(
            message ->
                run.warn("Some proposals were rejected by the program. The first: " + message));
  }

  private void tick(long transition, IntConsumer progress) {
    run.checkpoint();
    if (transition % TRANSITIONS_A_REPORT == TRANSITIONS_A_REPORT - 1) {
      progress.accept(TRANSITIONS_A_REPORT);
    }
  }

  private void warmUp(Consumer<double[]> listener, IntConsumer progress) {
    if (chain instanceof AdaptedChain adapted && adapted.wantsApproximation(problem.warmup())) {
      PathfinderStart.move(adapted, target, problem.start().isPresent(), run);
    }
    // The generated quantities of the warm-up have a stream of their own, so that saving them
    // changes no draw.
    Run aside = problem.saveWarmup() ? run.nested(own -> own, warning -> {}) : run;
    for (int i = 0; i < problem.warmup(); i++) {
      tick(i, progress);
      chain.warmUp(i, problem.warmup(), run);
      if (problem.saveWarmup() && i % problem.thin() == 0) {
        listener.accept(keep(aside));
      }
    }
  }

  private void sample(Consumer<double[]> listener, IntConsumer progress) {
    for (int i = 0; i < problem.draws(); i++) {
      for (int k = 0; k < problem.thin(); k++) {
        tick((long) i * problem.thin() + k, progress);
        chain.step(run);
      }
      listener.accept(keep(run));
    }
  }

  /** Adds the row of the chain's state to the result, and returns it. */
  private double[] keep(Run reporting) {
    chain.statistics(statistics);
    problem.target().report(chain.position(), quantities, reporting);
    DoubleBuffer.wrap(row).put(chain.logDensity()).put(statistics).put(quantities);
    if (filled + row.length > result.length) {
      long rows =
          Math.min(
              (long) problem.draws() + warmUpRows(problem),
              Math.max(1024, 2L * (filled / row.length)));
      result = Arrays.copyOf(result, 1 + row.length * (int) rows);
    }
    System.arraycopy(row, 0, result, filled, row.length);
    filled += row.length;
    return row;
  }
}
