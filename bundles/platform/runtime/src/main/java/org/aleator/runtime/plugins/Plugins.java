package org.aleator.runtime.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.runtime.osgi.Services;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.aleator.runtime.registry.Registry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The plugins that are serving.
 *
 * <p>Updating a bundle in place would take its classes from under running jobs. So a new version is
 * installed beside the old, started and checked, and switched in; the old one is uninstalled when
 * its last lease is back. Plugins that import from it are replaced along with it.
 */
public final class Plugins {
  /**
   * The plugin commands would remove themselves, and nothing can take the place of the shared API.
   */
  private static final Set<String> FIXED =
      Set.of("org.aleator.api", "org.aleator.runtime", "org.aleator.kernels");

  private final BundleContext context;
  private final Registry registry;
  private final Services services;
  private final Optional<Store> store;
  private final Map<String, Plugin> serving = new LinkedHashMap<>();
  private final Map<String, String> broken = new LinkedHashMap<>();

  /** Bundles that no new one may be wired to. */
  private final Set<Bundle> outgoing = ConcurrentHashMap.newKeySet();

  private long installs;

  /** A plugin in the framework. */
  record Plugin(PluginJar jar, Bundle bundle, ProviderSource source) {}

  /**
   * Starts the plugins that the home keeps, if there is a home. One that no longer starts is set
   * aside.
   */
  public Plugins(BundleContext context, Registry registry, Services services, Optional<Path> home) {
    this.context = context;
    this.registry = registry;
    this.services = services;
    this.store = home.map(Store::new);
    List<Plugin> staged = new ArrayList<>();
    for (Store.Kept kept : store.isPresent() ? store.get().list() : List.<Store.Kept>of()) {
      try {
        staged.add(
            stage(
                PluginJar.of(kept.file().toString(), Files.readAllBytes(kept.file())),
                kept.rank()));
      } catch (IOException | InputException e) {
        broken.put(kept.name(), String.valueOf(e.getMessage()));
      }
    }
    for (Plugin plugin : staged) {
      new Inspection(context, registry)
          .fault(plugin.bundle, plugin.source)
          .ifPresentOrElse(
              fault -> {
                broken.put(plugin.jar.name(), fault);
                uninstall(plugin);
              },
              () -> swap(List.of(), List.of(plugin)));
    }
  }

  /** Installs a plugin, or a new version of one. If it is refused, nothing has changed. */
  synchronized Plugin install(PluginJar jar) {
    if (FIXED.contains(jar.name())) {
      throw new InputException(
          jar.name() + " is part of the platform's core, which cannot be replaced while it runs.");
    }
    List<Plugin> old = withDependents(jar.name());
    long rank =
        old.isEmpty()
            ? 1
                + serving.values().stream()
                    .mapToLong(plugin -> plugin.source.rank())
                    .max()
                    .orElse(0)
            : old.get(0).source.rank();
    List<Plugin> fresh = new ArrayList<>();
    old.forEach(plugin -> outgoing.add(plugin.bundle));
    try {
      fresh.add(stage(jar, rank));
      old.stream()
          .skip(1)
          .forEach(dependent -> fresh.add(stage(dependent.jar, dependent.source.rank())));
      for (Plugin plugin : fresh) {
        new Inspection(context, registry)
            .fault(plugin.bundle, plugin.source)
            .ifPresent(
                fault -> {
                  String who =
                      plugin.jar.name().equals(jar.name())
                          ? ""
                          : plugin.jar.name() + " depends on it and would break, since ";
                  throw new InputException(
                      "The plugin "
                          + jar.name()
                          + " was refused: "
                          + who
                          + fault
                          + "."
                          + (old.isEmpty()
                              ? ""
                              : " Version " + old.get(0).source.version() + " is still serving."));
                });
      }
      store.ifPresent(kept -> kept.put(jar, rank));
    } catch (RuntimeException e) {
      fresh.forEach(this::uninstall);
      old.forEach(plugin -> outgoing.remove(plugin.bundle));
      throw e;
    }
    broken.remove(jar.name());
    swap(old, fresh);
    return fresh.get(0);
  }

  /** Removes a plugin. Jobs that are using it finish with it. */
  synchronized void remove(String name) {
    List<Plugin> old = withDependents(name);
    if (old.isEmpty() && !broken.containsKey(name)) {
      throw InputException.unknown(
          "plugin",
          name,
          Stream.concat(serving.keySet().stream(), broken.keySet().stream()).toList());
    }
    if (old.size() > 1) {
      throw new InputException(
          old.get(1).jar.name() + " depends on " + name + ". Remove it first.");
    }
    store.ifPresent(kept -> kept.remove(name));
    broken.remove(name);
    swap(old, List.of());
  }

  synchronized List<Plugin> serving() {
    return List.copyOf(serving.values());
  }

  /** Why each kept plugin that did not start did not. */
  synchronized Map<String, String> broken() {
    return new LinkedHashMap<>(broken);
  }

  /** The named plugin, and then those that are wired to it, directly or not. */
  private List<Plugin> withDependents(String name) {
    List<Plugin> all = new ArrayList<>(Stream.ofNullable(serving.get(name)).toList());
    for (int i = 0; i < all.size(); i++) {
      List<Bundle> users =
          all.get(i).bundle.adapt(BundleWiring.class).getProvidedWires(null).stream()
              .map(wire -> wire.getRequirer().getBundle())
              .toList();
      all.addAll(
          serving.values().stream()
              .filter(plugin -> users.contains(plugin.bundle) && !all.contains(plugin))
              .toList());
    }
    return all;
  }

  private Plugin stage(PluginJar jar, long rank) {
    if (installs++ == 0) {
      context.registerService(ResolverHookFactory.class, triggers -> new AvoidOutgoing(), null);
    }
    try {
      Bundle bundle =
          context.installBundle(
              "plugin:" + jar.name() + "/" + installs, new ByteArrayInputStream(jar.bytes()));
      ProviderSource source =
          new ProviderSource(jar.name(), bundle.getVersion().toString(), rank, jar.bytes());
      services.stage(bundle, source);
      return new Plugin(jar, bundle, source);
    } catch (BundleException e) {
      throw new InputException(
          "The plugin "
              + jar.name()
              + " is a corrupt or invalid bundle: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  private void swap(List<Plugin> old, List<Plugin> fresh) {
    registry.replace(providers(old), providers(fresh));
    old.forEach(plugin -> serving.remove(plugin.jar.name()));
    fresh.forEach(plugin -> serving.put(plugin.jar.name(), plugin));
    registry.plugins(serving.values().stream().map(Plugin::source).toList());
    registry
        .choices()
        .entrySet()
        .removeIf(choice -> !registry.has(choice.getKey(), choice.getValue()));
    for (Plugin plugin : old) {
      outgoing.add(plugin.bundle);
      plugin.source.retire(() -> uninstall(plugin));
    }
  }

  private static List<Provider> providers(List<Plugin> plugins) {
    return plugins.stream().flatMap(plugin -> plugin.source.providers().stream()).toList();
  }

  private void uninstall(Plugin plugin) {
    try {
      plugin.bundle.uninstall();
      // A bundle that others were wired to lingers until it is refreshed, which is safe once they
      // too are gone.
      FrameworkWiring framework = context.getBundle(0).adapt(FrameworkWiring.class);
      List<Bundle> dead =
          framework.getRemovalPendingBundles().stream()
              .filter(
                  bundle ->
                      framework.getDependencyClosure(List.of(bundle)).stream()
                          .allMatch(user -> user.getState() == Bundle.UNINSTALLED))
              .toList();
      if (!dead.isEmpty()) {
        framework.refreshBundles(dead);
      }
    } catch (BundleException | IllegalStateException frameworkIsStopping) {
      return;
    } finally {
      services.forget(plugin.bundle);
      outgoing.removeIf(
          bundle ->
              bundle.adapt(BundleWiring.class) == null && bundle.getState() == Bundle.UNINSTALLED);
    }
  }

  /** Keeps a new bundle from importing the packages of the version that it replaces. */
  private final class AvoidOutgoing implements ResolverHook {
    @Override
    public void filterMatches(
        BundleRequirement requirement, Collection<BundleCapability> candidates) {
      if (!outgoing.contains(requirement.getRevision().getBundle())) {
        candidates.removeIf(
            candidate ->
                outgoing.contains(candidate.getRevision().getBundle())
                    || candidate.getRevision().getBundle().getState() == Bundle.UNINSTALLED);
      }
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(
        BundleCapability singleton, Collection<BundleCapability> collisions) {
      collisions.clear();
    }

    @Override
    public void end() {}
  }
}
