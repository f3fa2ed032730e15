package org.aleator.features;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** A Felix that keeps to itself, with its storage in a temporary folder of its own. */
public final class Container implements AutoCloseable {
  /** The symbolic name of the runtime's bundle. */
  public static final String RUNTIME = "org.aleator.runtime";

  /** The symbolic name of Declarative Services. */
  public static final String COMPONENTS = "org.apache.felix.scr";

  private static final long PATIENCE_MILLIS = 30_000;

  private final Path storage;
  private final Framework framework;

  /**
   * If the platform is never closed, its folder goes after the application's own hooks have run.
   */
  private final Thread sweeper;

  /**
   * Starts a framework that shares these packages of the host's, and has these further properties.
   */
  public Container(String exports, Map<String, String> properties)
      throws IOException, BundleException {
    // Files.createTempDirectory would start SecureRandom, which a short command has no other use
    // for.
    storage =
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "aleator-"
                + ProcessHandle.current().pid()
                + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    Files.createDirectory(storage);
    File folder = storage.toFile();
    sweeper = new Thread(() -> deleteOnExit(folder), "aleator-sweeper");
    Map<String, Object> configuration = new HashMap<>(properties);
    configuration.put("org.osgi.framework.storage", storage.toString());
    configuration.put("org.osgi.framework.system.packages.extra", exports);
    configuration.put("org.osgi.framework.bsnversion", "multiple");
    configuration.put(
        "org.osgi.framework.bootdelegation", "jdk.incubator.vector,jdk.internal.reflect");
    configuration.put("felix.bootdelegation.implicit", "false");
    configuration.put("felix.service.urlhandlers", "false");
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    configuration.put("felix.log.level", "1");
    configuration.put("felix.log.logger", new FrameworkLog());
    configuration.put("ds.log.enabled", "false");
    configuration.put("ds.delayed.keepInstances", "true");
    // A timer thread lives this many milliseconds after a change. With 0, each component starts
    // one.
    configuration.put("ds.service.changecount.timeout", "200");
    framework = new Felix(configuration);
    startAsDaemon(framework);
    Runtime.getRuntime().addShutdownHook(sweeper);
  }

  /** Felix's threads take after the one that starts it, and must not keep the JVM alive. */
  private static void startAsDaemon(Framework framework) throws BundleException {
    FutureTask<Framework> start =
        new FutureTask<>(
            () -> {
              framework.start();
              return framework;
            });
    Thread starter = new Thread(start, "aleator-start");
    starter.setDaemon(true);
    starter.start();
    boolean interrupted = false;
    try {
      while (starter.isAlive()) {
        try {
          starter.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (framework.getState() != Bundle.ACTIVE) {
        start.get();
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new BundleException("Felix did not start", Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The framework's own context. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Installs a jar where it lies, without a copy. */
  public Bundle install(Path jar) throws BundleException {
    return context()
        .installBundle("reference:file:" + jar.toAbsolutePath().toString().replace("%", "%25"));
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(PATIENCE_MILLIS);
    } catch (BundleException e) {
      throw new IllegalStateException("The framework did not stop", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      delete(storage.toFile());
      withdrawSweeper();
    }
  }

  private void withdrawSweeper() {
    try {
      Runtime.getRuntime().removeShutdownHook(sweeper);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
  }

  private static void deleteOnExit(File file) {
    file.deleteOnExit();
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      deleteOnExit(inner);
    }
  }

  private static void delete(File file) {
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(inner);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
