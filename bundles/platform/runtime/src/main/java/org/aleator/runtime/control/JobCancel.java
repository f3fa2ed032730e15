package org.aleator.runtime.control;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.runtime.jobs.Job;
import org.aleator.runtime.jobs.Jobs;

/** Cancels jobs. */
@Command(name = "job:cancel", summary = "Cancel a running job", example = "3")
public record JobCancel(Jobs jobs) implements Operation<JobCancel.Options> {
  public record Options(
      @Option(value = "The job's number in job:list, or all", positional = true) String id) {}

  record Cancelled(List<Long> cancelled) {}

  @Override
  public Cancelled run(Options options, Run run) {
    List<Job> chosen =
        JobList.others(jobs, run)
            .filter(
                job -> options.id().equals("all") || options.id().equals(Long.toString(job.id())))
            .toList();
    if (chosen.isEmpty() && !options.id().equals("all")) {
      throw new InputException(
          "No job " + options.id() + " is running. job:list shows those that are.");
    }
    chosen.forEach(job -> job.cancel("The job was cancelled by job:cancel."));
    return new Cancelled(chosen.stream().map(Job::id).toList());
  }
}
