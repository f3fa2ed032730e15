package org.aleator.linalg.spectral;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.aleator.api.Run;

/**
 * Lets a job stop during one of EJML's decompositions, which have no checkpoints. A long one runs
 * on a thread of its own, and a job that is cancelled leaves it to finish unheeded.
 */
final class LibraryCall {
  /** A matrix with no more entries than this is done in a fraction of a second. */
  private static final int QUICK = 40_000;

  private LibraryCall() {}

  /** The result of work that shares nothing with the job, on a matrix of so many entries. */
  static <T> T stoppable(int entries, Supplier<T> work, Run run) {
    if (entries <= QUICK) {
      return work.get();
    }
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "aleator-decomposition");
              thread.setDaemon(true);
              thread.start();
            });
    while (!result
        .handle((value, failure) -> true)
        .completeOnTimeout(false, 50, TimeUnit.MILLISECONDS)
        .join()) {
      run.checkpoint();
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
