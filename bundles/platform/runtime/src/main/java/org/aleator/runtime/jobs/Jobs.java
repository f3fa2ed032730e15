package org.aleator.runtime.jobs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.api.platform.Settings;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Registry;

/** The jobs that are running, and the threads that they share. */
public final class Jobs implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 10;

  private final Registry registry;
  private final Map<Long, Job> running = new ConcurrentHashMap<>();
  private final AtomicLong lastId = new AtomicLong();
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool = Executors.newCachedThreadPool(this::newThread);
  private volatile Settings defaults = Settings.defaults();

  /** For the algorithms of this registry. */
  public Jobs(Registry registry) {
    this.registry = registry;
  }

  private Thread newThread(Runnable work) {
    threads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    Thread thread = new Thread(null, work, "aleator-worker", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    threads.add(thread);
    return thread;
  }

  /** Sets the seed, the threads, the time limit and the algorithms of jobs that give none. */
  public void defaults(Settings settings) {
    defaults = settings;
  }

  private Settings completed(Settings own) {
    Settings base = defaults;
    Settings all = own;
    if (own.seed().isEmpty() && base.seed().isPresent()) {
      all = all.seed(base.seed().getAsLong());
    }
    if (own.threads().isEmpty() && base.threads().isPresent()) {
      all = all.threads(base.threads().getAsInt());
    }
    if (own.timeout().isEmpty() && base.timeout().isPresent()) {
      all = all.timeout(base.timeout().get());
    }
    for (Map.Entry<String, String> choice : base.choices().entrySet()) {
      if (!own.choices().containsKey(choice.getKey())
          && !registry.choices().containsKey(choice.getKey())) {
        all = all.with(choice.getKey(), choice.getValue());
      }
    }
    return all;
  }

  /** Starts a job on the calling thread. The command is empty for typed work. */
  public Job start(String command, Settings own) {
    return begin(command, completed(own));
  }

  /** Starts a job that the defaults do not touch. */
  public Job startPlain() {
    return begin("", Settings.defaults());
  }

  private Job begin(String command, Settings settings) {
    if (pool.isShutdown()) {
      throw new IllegalStateException("The platform has been closed.");
    }
    Job job =
        new Job(
            lastId.incrementAndGet(),
            command,
            settings,
            new Leases(registry, settings.choices()),
            pool,
            settings.threads().orElse(cores),
            running::remove);
    running.put(job.id(), job);
    return job;
  }

  /** The jobs that are running, oldest first. */
  public List<Job> running() {
    return running.values().stream().sorted(Comparator.comparingLong(Job::id)).toList();
  }

  @Override
  public void close() {
    pool.shutdown();
    running.values().forEach(job -> job.cancel("The platform was closed."));
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
