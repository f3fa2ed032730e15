package org.aleator.runtime.osgi;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.aleator.api.platform.Platform;
import org.aleator.internal.BundleSupplier;
import org.aleator.runtime.Engine;
import org.aleator.runtime.plugins.DeployFolder;
import org.aleator.runtime.plugins.PluginDisable;
import org.aleator.runtime.plugins.PluginEnable;
import org.aleator.runtime.plugins.PluginInstall;
import org.aleator.runtime.plugins.PluginList;
import org.aleator.runtime.plugins.PluginRemove;
import org.aleator.runtime.plugins.Plugins;
import org.aleator.runtime.registry.Registry;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Starts the engine, and offers it as the {@link Platform} service. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=org.aleator.api.platform.Platform")
@Header(name = Constants.DYNAMICIMPORT_PACKAGE, value = "org.osgi.service.cm")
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
    Optional<Path> home = Optional.ofNullable(context.getProperty("aleator.home")).map(Path::of);
    Plugins plugins = new Plugins(context, registry, services, home);
    engine.offer(
        new PluginInstall(plugins),
        new PluginRemove(plugins),
        new PluginList(plugins),
        new PluginDisable(plugins),
        new PluginEnable(plugins));
    home.ifPresent(
        folder ->
            engine.deployWith(
                messages -> DeployFolder.watch(folder.resolve("deploy"), engine, messages)));
    new Defaults(context, engine).followConfiguration(context);
    // A plugin may refer to the platform, so that comes first.
    context.registerService(Platform.class, engine, null);
    plugins.startKept();
  }

  @Override
  public void stop(BundleContext context) {
    while (!onStop.isEmpty()) {
      onStop.pop().run();
    }
  }
}
