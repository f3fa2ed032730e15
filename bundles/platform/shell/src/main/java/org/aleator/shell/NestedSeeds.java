package org.aleator.shell;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.felix.service.command.Job;

/**
 * The seeds of the commands that run inside another command, in its closure or its script. They
 * follow from that command's seed, so that it alone repeats the whole.
 */
final class NestedSeeds {
  private final Map<Job, SplittableRandom> ofClosures = new ConcurrentHashMap<>();
  private final Optional<SplittableRandom> ofScript;

  NestedSeeds(OptionalLong script) {
    this.ofScript = script.stream().mapToObj(SplittableRandom::new).findFirst();
  }

  /** The source of the nearest command whose closure the current statement is in. */
  private Optional<SplittableRandom> enclosing() {
    for (Job job = Job.Utils.current(); job != null; job = job.parent()) {
      SplittableRandom source = ofClosures.get(job);
      if (source != null) {
        return Optional.of(source);
      }
    }
    return Optional.empty();
  }

  boolean isInClosure() {
    return enclosing().isPresent();
  }

  /** The seed of a command that is about to run, unless it names its own. */
  synchronized long next() {
    return enclosing()
        .or(() -> ofScript)
        .orElseGet(SplittableRandom::new)
        .nextLong(1, Integer.MAX_VALUE);
  }

  /** Runs a command that has a closure and this seed, and then forgets it. */
  <T> T during(long seed, Supplier<T> command) {
    Job job = Job.Utils.current();
    if (job == null) {
      return command.get();
    }
    ofClosures.put(job, new SplittableRandom(seed));
    try {
      return command.get();
    } finally {
      ofClosures.remove(job);
    }
  }
}
