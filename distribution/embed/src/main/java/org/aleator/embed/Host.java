package org.aleator.embed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.aleator.api.platform.Platform;
import org.aleator.features.Container;
import org.aleator.features.Index;
import org.aleator.internal.BundleSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Owns one framework, and installs the platform's bundles into it as they are needed. */
final class Host implements BundleSupplier {
  /** The folder of the bundles' jars. Without one they are resources of the class path. */
  private static final @Nullable String FOLDER = System.getProperty("aleator.bundles");

  private final Index index = Index.read();
  private final Container container;
  private final Map<String, Bundle> installed = new HashMap<>();
  private final Set<String> started = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean closed = new AtomicBoolean();

  private Host(Map<String, String> properties) throws IOException, BundleException {
    container = new Container(index.exports(), properties);
  }

  static Platform start(Map<String, String> properties) {
    Processor.warnIfSlow();
    Host host;
    try {
      host = new Host(properties);
    } catch (IOException | BundleException e) {
      throw new IllegalStateException(
          "Aleator could not start. It needs to write in the temporary folder: " + e, e);
    }
    try {
      BundleContext context = host.container.context();
      context.registerService(BundleSupplier.class, host, null);
      host.start(Container.COMPONENTS);
      host.start(Container.RUNTIME);
      return context.getService(context.getServiceReference(Platform.class));
    } catch (RuntimeException e) {
      host.shutDown();
      throw e;
    }
  }

  @Override
  public Set<String> kinds() {
    return Collections.unmodifiableSet(index.offers().keySet());
  }

  @Override
  public Set<String> names(String kind) {
    return Collections.unmodifiableSet(index.offers().getOrDefault(kind, Map.of()).keySet());
  }

  @Override
  public void supply(String kind, String name) {
    String bundle = index.offers().getOrDefault(kind, Map.of()).get(name);
    if (bundle != null && !started.contains(bundle)) {
      start(bundle);
    }
  }

  @Override
  public synchronized void supplyPackages() {
    index.bundles().keySet().forEach(this::install);
  }

  @Override
  public void supplyAll() {
    index.offers().forEach((kind, names) -> names.keySet().forEach(name -> supply(kind, name)));
  }

  @Override
  public List<byte[]> fetch(String address) {
    return MavenAddresses.fetch(
        address,
        Optional.ofNullable(FOLDER)
            .map(folder -> Path.of(folder, "..", "lib", "maven").normalize()));
  }

  @Override
  public Map<String, List<String>> features() {
    return index.features();
  }

  /** Libraries are only installed, since they have nothing to start. */
  private synchronized void start(String bundle) {
    Set<String> needed = new LinkedHashSet<>();
    index.addWithImports(bundle, needed);
    // An interrupt is for the job to notice; it must not leave a bundle half started.
    boolean interrupted = Thread.interrupted();
    try {
      for (String name : needed) {
        install(name);
      }
      for (String name : needed) {
        if (name.equals(bundle) || name.startsWith("org.aleator.")) {
          install(name).start(Bundle.START_TRANSIENT);
        }
      }
      started.add(bundle);
    } catch (BundleException e) {
      throw new IllegalStateException("The bundle " + bundle + " did not start", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Bundle install(String name) {
    Bundle bundle = installed.get(name);
    if (bundle == null) {
      String file = index.entry(name).file();
      try {
        bundle =
            FOLDER != null
                ? container.install(Path.of(FOLDER, file).normalize())
                : fromClassPath(file);
      } catch (IOException | BundleException e) {
        throw new IllegalStateException("The bundle " + file + " could not be installed", e);
      }
      installed.put(name, bundle);
    }
    return bundle;
  }

  private Bundle fromClassPath(String file) throws IOException, BundleException {
    try (InputStream in =
        Objects.requireNonNull(
            Index.class.getClassLoader().getResourceAsStream(Index.JARS + "/" + file), file)) {
      return container.context().installBundle("aleator:" + file, in);
    }
  }

  @Override
  public void shutDown() {
    if (closed.compareAndSet(false, true)) {
      container.close();
    }
  }
}
