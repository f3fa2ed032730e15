package org.aleator.runtime.osgi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.aleator.runtime.registry.Registry;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;

/** Puts the services that bundles declare as algorithms and commands into the registry. */
public final class Services implements AllServiceListener {
  private static final String NAME = Algorithm.PREFIX_ + "name";

  private final BundleContext context;
  private final Registry registry;
  private final Map<Bundle, ProviderSource> sources = new HashMap<>();
  private final Map<ServiceReference<?>, Provider> providers = new HashMap<>();

  Services(BundleContext context, Registry registry) {
    this.context = context;
    this.registry = registry;
    String filter = "(" + NAME + "=*)";
    try {
      context.addServiceListener(this, filter);
      ServiceReference<?>[] present = context.getAllServiceReferences(null, filter);
      Arrays.stream(present == null ? new ServiceReference<?>[0] : present).forEach(this::add);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Gives a plugin's services this source. They stay out of the registry until its installer puts
   * them in.
   */
  public synchronized void stage(Bundle plugin, ProviderSource source) {
    sources.put(plugin, source);
  }

  /** Forgets a plugin that is gone. */
  public synchronized void forget(Bundle plugin) {
    sources.remove(plugin);
  }

  @Override
  public void serviceChanged(ServiceEvent event) {
    if (event.getType() == ServiceEvent.REGISTERED) {
      add(event.getServiceReference());
    } else if (event.getType() == ServiceEvent.UNREGISTERING) {
      remove(event.getServiceReference());
    }
  }

  private void add(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    for (String className : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
      try {
        Class<?> type = bundle.loadClass(className);
        if (type.isAnnotationPresent(Kind.class)) {
          add(reference, bundle, type);
        }
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(
            bundle + " offers a service of a type that it cannot see: " + className, e);
      }
    }
  }

  private synchronized void add(ServiceReference<?> reference, Bundle bundle, Class<?> kind) {
    ProviderSource source =
        sources.computeIfAbsent(
            bundle,
            b ->
                new ProviderSource(
                    b.getSymbolicName(), b.getVersion().toString(), ProviderSource.BUILT_IN));
    String name = reference.getProperty(NAME).toString();
    Provider provider =
        new Provider(
            kind,
            name,
            source,
            () -> {
              Object service = context.getService(reference);
              if (service == null) {
                throw new IllegalStateException(
                    name + " of " + source.bundle() + " could not be activated.");
              }
              return service;
            });
    if (providers.putIfAbsent(reference, provider) == null) {
      source.providers().add(provider);
      if (source.isServing()) {
        registry.replace(List.of(), List.of(provider));
      }
    }
  }

  private synchronized void remove(ServiceReference<?> reference) {
    Provider provider = providers.remove(reference);
    if (provider != null) {
      provider.source().providers().remove(provider);
      registry.replace(List.of(provider), List.of());
      Bundle bundle = reference.getBundle();
      if (bundle != null && bundle.getState() == Bundle.STOPPING && provider.source().isServing()) {
        registry.stopped(provider, bundle.getBundleId());
      }
      sources
          .values()
          .removeIf(
              source -> source.rank() == ProviderSource.BUILT_IN && source.providers().isEmpty());
    }
  }

  void close() {
    context.removeServiceListener(this);
  }
}
