package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.aleator.api.Run;
import org.aleator.api.platform.Cluster;
import org.aleator.internal.Shipment;

/** Where the top-level blocks of a job run. */
@FunctionalInterface
public interface Replication {
  /** Here, on the job's threads. */
  Replication LOCAL =
      (run, step, count, block, merge) -> run.runBlocks(step, 0, count, block, merge);

  /**
   * The most numbers of earlier steps that are sent along with a later one. Beyond this, workers
   * repeat those steps.
   */
  int MOST_RESENT = 4_000_000;

  /** Runs one parallel step of the job's root. */
  void run(JobRun run, long step, long count, Run.Block<double[]> block, Consumer<double[]> merge);

  /** On a cluster, as the driver sees it. */
  static Replication on(Cluster cluster, Job job) {
    Map<Long, List<Cluster.Part>> earlier = new HashMap<>();
    AtomicLong size = new AtomicLong();
    AtomicLong sent = new AtomicLong();
    job.note("cluster_blocks", 0);
    return (run, step, count, block, merge) -> {
      List<Cluster.Part> kept = new ArrayList<>();
      AtomicLong merged = new AtomicLong();
      cluster.execute(
          job.describeBlocks(step, count, earlier),
          part -> {
            if (size.addAndGet(part.values().length + 8L) <= MOST_RESENT) {
              kept.add(new Cluster.Part(part.values().clone(), List.of(), List.of()));
            }
            part.warnings().forEach(run::warn);
            part.algorithms().forEach(used -> job.leases().use(used.kind(), used.name()));
            merge.accept(part.values());
            run.progress(merged.incrementAndGet() / (double) count);
          },
          run);
      if (kept.size() == count) {
        earlier.put(step, kept);
      }
      job.note("cluster_blocks", sent.addAndGet(count));
    };
  }

  /** As a worker sees it: the job ends with the blocks asked for. */
  static Replication only(Shipment blocks) {
    return (run, step, count, block, merge) -> {
      if (step == blocks.site()) {
        List<Cluster.Part> parts = new ArrayList<>();
        run.runBlocks(
            step,
            blocks.from(),
            blocks.to(),
            (index, own) ->
                new Cluster.Part(
                    block.run(index, own),
                    JobRun.of(own).warnings(),
                    index == blocks.to() - 1 ? run.job().leases().used() : List.of()),
            parts::add);
        throw new Done(parts);
      }
      if (blocks.earlier().containsKey(step)) {
        blocks.earlier().get(step).forEach(part -> merge.accept(part.values().clone()));
      } else {
        LOCAL.run(run, step, count, block, merge);
      }
    };
  }

  /** Unwinds a worker's job, with the results of its blocks. */
  final class Done extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Cluster.Part> parts;

    Done(List<Cluster.Part> parts) {
      super(null, null, false, false);
      this.parts = parts;
    }

    /** The results, in order. */
    public List<Cluster.Part> parts() {
      return parts;
    }
  }
}
