package org.aleator.runtime.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.aleator.api.Arguments;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.platform.Cluster;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Provenance;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.internal.Shipment;
import org.aleator.runtime.options.Words;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.ProviderSource;
import org.jspecify.annotations.Nullable;

/** One piece of work from start to result: what all its runs share. */
public final class Job implements AutoCloseable {
  private static final String CANCELLED = "The job was cancelled.";

  private final long id;
  private final String command;
  private final Settings settings;
  private final Leases leases;
  private final Workers workers;
  private final LongConsumer onClose;
  private final long seed;
  private final JobFiles files = new JobFiles();
  private final Map<String, Object> notes = Collections.synchronizedMap(new LinkedHashMap<>());
  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private Map<String, List<String>> arguments = Map.of();
  private Arguments given = Arguments.none();
  private Map<String, List<Object>> cargo = Map.of();
  private Replication replication = Replication.LOCAL;
  private volatile @Nullable String cancellation;
  private volatile double progress = Double.NaN;

  Job(
      long id,
      String command,
      Settings settings,
      Leases leases,
      ExecutorService pool,
      int threads,
      LongConsumer onClose) {
    this.id = id;
    this.command = command;
    this.settings = settings;
    this.leases = leases;
    this.workers = new Workers(pool, threads, () -> cancel(CANCELLED));
    this.onClose = onClose;
    // A picked seed is small enough for every generator, and for any reader of JSON.
    this.seed =
        settings.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(1, Integer.MAX_VALUE));
  }

  /** Its number. */
  public long id() {
    return id;
  }

  /** Its command; empty for typed work. */
  public String command() {
    return command;
  }

  /** The algorithms that it holds. */
  public Leases leases() {
    return leases;
  }

  /** What it reads and writes. */
  public JobFiles files() {
    return files;
  }

  /** The share done; NaN if it has not said. */
  public double progress() {
    return progress;
  }

  /** The time since it started. */
  public double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  /** Stops it at its next checkpoint. */
  public void cancel(String reason) {
    cancellation = reason;
  }

  /** A run at the root of the job. Two such runs draw the same numbers. */
  public JobRun root() {
    return new JobRun(this, new long[0], true, null);
  }

  /** Does the work on the run, and makes a result of whatever happens, bad input aside. */
  public <A> Result<A> attempt(JobRun run, Function<? super JobRun, A> work) {
    A answer = null;
    Verdict verdict;
    Throwable cause = null;
    try {
      answer = work.apply(run);
      verdict = answer instanceof Outcome outcome ? outcome.verdict() : Verdict.OK;
    } catch (InputException | Replication.Done e) {
      throw e;
    } catch (CancelledException e) {
      verdict = new Verdict(Status.CANCELLED, String.valueOf(e.getMessage()));
      if (progress > 0) {
        notes.put("progress", progress);
      }
    } catch (OutOfMemoryError e) {
      verdict =
          Verdict.failed(
              "Out of memory, with "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB allowed. Allow more with ALEATOR_OPTS=-Xmx8g (in an application, the JVM's -Xmx), or make the problem smaller.");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      settings.watcher().failed(e);
      cause = e;
      String who =
          leases
              .blame(e)
              .map(
                  used ->
                      "The "
                          + used.kind()
                          + " "
                          + used.name()
                          + " ("
                          + used.bundle()
                          + " "
                          + used.version()
                          + ")")
              .orElse("The job");
      verdict = Verdict.failed(who + " failed: " + e);
    }
    List<String> warnings = new ArrayList<>(run.warnings());
    if (!verdict.isOk()) {
      String reason = verdict.reason();
      warnings.removeIf(
          warning -> warning.equals(reason) || warning.endsWith("no valid answer: " + reason));
      warnings.add(0, verdict.reason());
    }
    Provenance provenance =
        new Provenance(
            Provenance.FORMAT,
            command,
            arguments,
            seed,
            files.digests(),
            leases.used(),
            workers.threads(),
            seconds(),
            notesSoFar());
    Result<A> result = new Result<>(verdict.status(), answer, warnings, provenance);
    return cause == null ? result : result.causedBy(cause);
  }

  private Map<String, Object> notesSoFar() {
    synchronized (notes) {
      return notes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(notes));
    }
  }

  /** Records the command's arguments, with the choices of algorithm that are in force. */
  public void describe(Arguments given) {
    Arguments all = given.without("with");
    for (Map.Entry<String, String> choice : leases.choices().entrySet()) {
      all = all.and("with", choice.getKey() + "=" + choice.getValue());
    }
    arguments = Words.asText(all);
    this.given = all;
  }

  /**
   * Sends the top-level blocks to a cluster, which is reached only once it is clear that they can
   * travel.
   */
  public void runOn(Supplier<Cluster> cluster) {
    cargo = Cargo.packed(given);
    replication = Replication.on(cluster.get(), this);
  }

  /** Makes this job a worker's: it is to run only the given blocks. */
  public void serve(Shipment blocks) {
    files.provide(blocks.files());
    replication = Replication.only(blocks);
  }

  Shipment describeBlocks(long site, long count, Map<Long, List<Cluster.Part>> earlier) {
    for (Provenance.Used used : leases.used()) {
      if (used.bundle().equals(ProviderSource.HOST_NAME) && !used.kind().equals("cluster")) {
        throw new InputException(
            "The "
                + used.kind()
                + " "
                + used.name()
                + " is an object of this program's, which cannot travel to a cluster. Make it a plugin.");
      }
    }
    return new Shipment(
        command,
        cargo,
        files.contents(),
        seed,
        new TreeMap<>(leases.choices()),
        leases.pluginJars(),
        new HashMap<>(earlier),
        site,
        0,
        count);
  }

  Replication replication() {
    return replication;
  }

  Workers workers() {
    return workers;
  }

  long seed() {
    return seed;
  }

  void note(String name, Object value) {
    notes.put(name, Objects.requireNonNull(Fields.of(Map.of(name, value)).get(name)));
  }

  void report(double fraction) {
    progress = fraction;
    settings.watcher().progress(fraction);
  }

  void checkpoint() {
    if (cancellation == null) {
      Optional<Duration> timeout = settings.timeout();
      if (owner.isInterrupted() || settings.watcher().cancels()) {
        cancel(CANCELLED);
      } else if (timeout.isPresent() && System.nanoTime() - start > timeout.get().toNanos()) {
        cancel(
            "The job was stopped at its time limit of "
                + timeout.get().toMillis() / 1000.0
                + " s. Raise --timeout, or ask for less work.");
      }
    }
    String reason = cancellation;
    if (reason != null) {
      throw new CancelledException(reason);
    }
  }

  @Override
  public void close() {
    onClose.accept(id);
    leases.close();
  }
}
