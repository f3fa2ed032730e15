package org.aleator.api.platform;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a job, and may stop it. It is called from the job's threads, and must be quick. */
@ConsumerType
public interface Watcher {
  /** The share of the job that is done. */
  default void progress(double fraction) {}

  /** Whether the job should stop. Interrupting the thread that started it does the same. */
  default boolean cancels() {
    return false;
  }

  /** The exception that gave the job the status {@code failed}. */
  default void failed(Throwable cause) {}
}
