package org.aleator.features;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
    configuration.put("felix.log.level", "0");
    configuration.put("ds.log.enabled", "false");
    configuration.put("ds.delayed.keepInstances", "true");
    // A timer thread lives this many milliseconds after a change. With 0, each component starts
    // one.
    configuration.put("ds.service.changecount.timeout", "200");
    framework = new Felix(configuration);
    framework.start();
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
