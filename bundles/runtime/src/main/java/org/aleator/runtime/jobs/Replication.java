package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;

/** Where the top-level blocks of a job run. */
@FunctionalInterface
public interface Replication {
  /** Here, on the job's threads. */
  Replication LOCAL =
      (run, step, count, block, merge) -> run.runBlocks(step, 0, count, block, merge);

  /** Runs one parallel step of the job's root. */
  void run(JobRun run, long step, long count, Run.Block<double[]> block, Consumer<double[]> merge);

  /** On a cluster, as the driver sees it. */
  static Replication on(Cluster cluster, Job job) {
    return (run, step, count, block, merge) -> {
      AtomicLong merged = new AtomicLong();
      cluster.execute(
          job.describeBlocks(step, count),
          part -> {
            merge.accept(part);
            run.progress(merged.incrementAndGet() / (double) count);
          },
          run);
    };
  }

  /**
   * As a worker sees it: earlier steps are repeated here, and the job ends with the blocks asked
   * for.
   */
  static Replication only(Cluster.Blocks blocks) {
    return (run, step, count, block, merge) -> {
      if (step != blocks.site()) {
        LOCAL.run(run, step, count, block, merge);
        return;
      }
      List<double[]> parts = new ArrayList<>();
      run.runBlocks(step, blocks.from(), blocks.to(), block, parts::add);
      throw new Done(parts);
    };
  }

  /** Unwinds a worker's job, with the results of its blocks. */
  final class Done extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<double[]> parts;

    Done(List<double[]> parts) {
      super(null, null, false, false);
      this.parts = parts;
    }

    /** The results, in order. */
    public List<double[]> parts() {
      return parts;
    }
  }
}
