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
import java.util.stream.LongStream;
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
  private final Map<String, Disabled> disabled = new LinkedHashMap<>();

  /** Bundles that no new one may be wired to. */
  private final Set<Bundle> outgoing = ConcurrentHashMap.newKeySet();

  private long installs;

  /** A plugin in the framework. */
  record Plugin(PluginJar jar, Bundle bundle, ProviderSource source) {}

  /** A plugin that is kept, and out of the framework. */
  private record Disabled(PluginJar jar, long rank) {}

  /** For a framework, and the home that keeps its plugins if there is one. */
  public Plugins(BundleContext context, Registry registry, Services services, Optional<Path> home) {
    this.context = context;
    this.registry = registry;
    this.services = services;
    this.store = home.map(Store::new);
  }

  /** Starts the plugins that the home keeps. One that no longer starts is set aside. */
  public synchronized void startKept() {
    List<Plugin> staged = new ArrayList<>();
    for (Store.Kept kept : store.isPresent() ? store.get().list() : List.<Store.Kept>of()) {
      try {
        PluginJar jar = PluginJar.of(kept.file().toString(), Files.readAllBytes(kept.file()));
        if (kept.enabled()) {
          staged.add(stage(jar, kept.rank()));
        } else {
          disabled.put(jar.name(), new Disabled(jar, kept.rank()));
        }
      } catch (IOException | InputException e) {
        broken.put(kept.name(), String.valueOf(e.getMessage()));
      }
    }
    // An update may have made a plugin need the service of one that was installed after it.
    for (boolean last = false; !staged.isEmpty(); ) {
      int waiting = staged.size();
      for (Plugin plugin : List.copyOf(staged)) {
        Optional<String> fault =
            new Inspection(context, registry, true).fault(plugin.bundle, plugin.source);
        if (fault.isEmpty()) {
          swap(List.of(), List.of(plugin));
          staged.remove(plugin);
        } else if (last) {
          broken.put(plugin.jar.name(), fault.get());
          uninstall(plugin);
          staged.remove(plugin);
        }
      }
      last = staged.size() == waiting;
    }
  }

  /**
   * Installs a plugin, or a new version of one, with those of the libraries that it turns out to
   * need. If it is refused, nothing has changed.
   */
  synchronized Plugin install(PluginJar jar, List<PluginJar> libraries) {
    if (FIXED.contains(jar.name())) {
      throw new InputException(
          jar.name() + " is part of the platform's core, which cannot be replaced while it runs.");
    }
    List<Plugin> old = withDependents(jar.name());
    List<Plugin> fresh = new ArrayList<>();
    Plugin installed;
    old.forEach(plugin -> outgoing.add(plugin.bundle));
    try {
      for (PluginJar library : libraries) {
        if (!serving.containsKey(library.name())
            && !disabled.containsKey(library.name())
            && !FIXED.contains(library.name())) {
          fresh.add(0, stage(library, nextRank() + fresh.size()));
        }
      }
      long rank =
          !old.isEmpty()
              ? old.get(0).source.rank()
              : disabled.containsKey(jar.name())
                  ? disabled.get(jar.name()).rank
                  : nextRank() + fresh.size();
      installed = stage(jar, rank);
      fresh.add(installed);
      if (fresh.size() > 1) {
        dropUnneeded(installed, fresh);
      }
      old.stream()
          .skip(1)
          .forEach(dependent -> fresh.add(stage(dependent.jar, dependent.source.rank())));
      for (Plugin plugin : fresh) {
        inspect(plugin, jar.name(), old);
      }
      for (Plugin plugin : fresh.subList(0, fresh.indexOf(installed) + 1)) {
        store.ifPresent(kept -> kept.put(plugin.jar, plugin.source.rank()));
      }
    } catch (RuntimeException e) {
      fresh.forEach(this::uninstall);
      old.forEach(plugin -> outgoing.remove(plugin.bundle));
      throw e;
    }
    fresh.forEach(plugin -> broken.remove(plugin.jar.name()));
    disabled.remove(jar.name());
    swap(old, fresh);
    return installed;
  }

  private long nextRank() {
    return 1
        + LongStream.concat(
                serving.values().stream().mapToLong(plugin -> plugin.source.rank()),
                disabled.values().stream().mapToLong(Disabled::rank))
            .max()
            .orElse(0);
  }

  /**
   * A library is needed if the plugin is wired to it, or if it has components, which may be
   * services.
   */
  private void dropUnneeded(Plugin plugin, List<Plugin> staged) {
    registry.supplier().supplyPackages();
    List<Bundle> needed =
        new ArrayList<>(
            staged.stream()
                .filter(one -> one.equals(plugin) || !new ComponentFiles(one.bundle).isEmpty())
                .map(Plugin::bundle)
                .toList());
    context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(needed);
    for (int i = 0; i < needed.size(); i++) {
      BundleWiring wiring = needed.get(i).adapt(BundleWiring.class);
      if (wiring == null) {
        return;
      }
      needed.addAll(
          wiring.getRequiredWires(null).stream()
              .map(wire -> wire.getProvider().getBundle())
              .distinct()
              .filter(bundle -> !needed.contains(bundle))
              .toList());
    }
    for (Plugin library : List.copyOf(staged)) {
      if (!needed.contains(library.bundle)) {
        uninstall(library);
        staged.remove(library);
      }
    }
  }

  private void inspect(Plugin plugin, String name, List<Plugin> old) {
    boolean dependent = old.stream().skip(1).anyMatch(other -> other.jar.equals(plugin.jar));
    Optional<String> fault =
        new Inspection(context, registry, dependent).fault(plugin.bundle, plugin.source);
    if (fault.isPresent()) {
      String who =
          plugin.jar.name().equals(name)
              ? ""
              : dependent
                  ? plugin.jar.name() + " depends on it and would break, since "
                  : "it needs " + plugin.jar.name() + ", and ";
      throw new InputException(
          "The plugin "
              + name
              + " was refused: "
              + who
              + fault.get()
              + "."
              + (old.isEmpty()
                  ? ""
                  : " Version " + old.get(0).source.version() + " is still serving."));
    }
  }

  /** Takes a plugin out of service, and keeps it. Jobs that are using it finish with it. */
  synchronized void disable(String name) {
    List<Plugin> old = alone(name, "Disable");
    if (broken.containsKey(name)) {
      throw new InputException("The plugin " + name + " did not start. Update or remove it.");
    }
    store.ifPresent(kept -> kept.setEnabled(name, false));
    old.forEach(plugin -> disabled.put(name, new Disabled(plugin.jar, plugin.source.rank())));
    swap(old, List.of());
  }

  /** Puts a disabled plugin back in service. */
  synchronized Plugin enable(String name) {
    Plugin already = serving.get(name);
    Disabled kept = disabled.get(name);
    if (already == null && kept == null) {
      throw InputException.unknown("disabled plugin", name, disabled.keySet());
    }
    return already != null ? already : install(Objects.requireNonNull(kept).jar, List.of());
  }

  /** The named plugin if it is serving, which no other may depend on. */
  private List<Plugin> alone(String name, String verb) {
    List<Plugin> old = withDependents(name);
    if (old.isEmpty() && !broken.containsKey(name) && !disabled.containsKey(name)) {
      throw InputException.unknown(
          "plugin",
          name,
          Stream.of(serving.keySet(), broken.keySet(), disabled.keySet())
              .flatMap(Set::stream)
              .toList());
    }
    if (old.size() > 1) {
      throw new InputException(
          old.get(1).jar.name() + " depends on " + name + ". " + verb + " it first.");
    }
    return old;
  }

  /** Removes a plugin. Jobs that are using it finish with it. */
  synchronized void remove(String name) {
    List<Plugin> old = alone(name, "Remove");
    disabled.remove(name);
    store.ifPresent(kept -> kept.remove(name));
    broken.remove(name);
    swap(old, List.of());
  }

  synchronized List<Plugin> serving() {
    return List.copyOf(serving.values());
  }

  synchronized List<PluginJar> disabled() {
    return disabled.values().stream().map(Disabled::jar).toList();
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
    fresh.forEach(plugin -> plugin.source.admit());
    registry.replace(providers(old), providers(fresh));
    old.forEach(plugin -> registry.forgetStopped(plugin.bundle.getBundleId()));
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
