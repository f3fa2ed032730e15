package org.aleator.runtime.osgi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.aleator.api.platform.BundleSupplier;
import org.aleator.api.platform.Platform;
import org.aleator.runtime.Engine;
import org.aleator.runtime.registry.Registry;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Starts the engine, and offers it as the {@link Platform} service. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Activator implements BundleActivator {
  private final Deque<Runnable> onStop = new ArrayDeque<>();

  /** For the framework. */
  public Activator() {}

  @Override
  public void start(BundleContext context) {
    Registry registry =
        new Registry(
            Optional.ofNullable(context.getServiceReference(BundleSupplier.class))
                .map(context::getService));
    Engine engine = new Engine(registry, context.getBundle().getVersion().toString());
    Services services = new Services(context, registry);
    onStop.push(services::close);
    onStop.push(engine::stop);
    context.registerService(Platform.class, engine, null);
  }

  @Override
  public void stop(BundleContext context) {
    while (!onStop.isEmpty()) {
      onStop.pop().run();
    }
  }
}
