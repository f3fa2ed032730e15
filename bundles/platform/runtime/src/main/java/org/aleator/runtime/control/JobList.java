package org.aleator.runtime.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.Job;
import org.aleator.runtime.jobs.JobRun;
import org.aleator.runtime.jobs.Jobs;

/** Lists the jobs that are running. */
@Command(name = "job:list", summary = "List the jobs that are running", parts = "jobs")
public record JobList(Jobs jobs) implements Operation<JobList.Options> {
  /** It has none. */
  public record Options() {}

  private record Row(long id, String command, double seconds, Optional<Double> progress) {}

  record Running(List<Row> jobs) {}

  @Override
  public Running run(Options options, Run run) {
    return new Running(
        others(jobs, run)
            .map(
                job ->
                    new Row(
                        job.id(),
                        job.command().isEmpty() ? "(Java)" : job.command(),
                        Math.rint(10 * job.seconds()) / 10,
                        Optional.of(job.progress()).filter(share -> !share.isNaN())))
            .toList());
  }

  static Stream<Job> others(Jobs jobs, Run run) {
    return jobs.running().stream().filter(job -> job.id() != JobRun.of(run).job().id());
  }
}
