package org.aleator.shell;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.Job;

/**
 * Gogo keeps every job that ran inside a statement, with its streams and its value, until that
 * statement ends. A search that calls a closure a hundred thousand times would fill the heap, and
 * Gogo's API has no way to let them go.
 */
final class FinishedJobs {
  private FinishedJobs() {}

  /** Forgets the finished jobs inside the current one, and inside those round it. */
  static void forget() {
    for (Job job = Job.Utils.current(); job != null; job = job.parent()) {
      List<?> children = childrenOf(job);
      synchronized (children) {
        children.removeIf(child -> ((Job) child).status() == Job.Status.Done);
      }
    }
  }

  /** None, if this Gogo keeps them in another way. */
  private static List<?> childrenOf(Job job) {
    try {
      Field children = job.getClass().getDeclaredField("children");
      children.setAccessible(true);
      return (List<?>) children.get(job);
    } catch (ReflectiveOperationException e) {
      return new ArrayList<>();
    }
  }
}
