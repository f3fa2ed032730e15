package org.aleator.runtime.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.internal.BundleSupplier;

/**
 * The algorithms by kind and name.
 *
 * <p>Of several providers of one name, the host's serves; else the built-in one, or a plugin that
 * is a new version of its bundle; else that of the plugin installed first.
 */
public final class Registry {
  private final Map<String, Map<String, List<Provider>>> kinds = new ConcurrentHashMap<>();
  private final Map<String, String> choices = new ConcurrentHashMap<>();
  private final Map<String, Map<String, Stopped>> stopped = new ConcurrentHashMap<>();
  private final BundleSupplier supplier;
  private volatile List<ProviderSource> plugins = List.of();

  /** A registry that asks the supplier for what has not been started yet. */
  public Registry(Optional<BundleSupplier> supplier) {
    this.supplier = supplier.orElseGet(NoSupplier::new);
  }

  /** The bundle of an algorithm that is out of service. */
  private record Stopped(String bundle, long id) {}

  /** Notes that an algorithm was withdrawn because its bundle stopped. */
  public void stopped(Provider provider, long bundleId) {
    stopped
        .computeIfAbsent(provider.kind(), kind -> new ConcurrentHashMap<>())
        .put(provider.name(), new Stopped(provider.source().bundle(), bundleId));
  }

  /** Forgets what was withdrawn from a bundle that is now gone. */
  public void forgetStopped(long bundleId) {
    stopped.values().forEach(names -> names.values().removeIf(owner -> owner.id() == bundleId));
  }

  /** Says why no provider serves the name. */
  public InputException missing(String kind, String name) {
    Stopped owner = stopped.getOrDefault(kind, Map.of()).get(name);
    return owner == null
        ? InputException.unknown(kind, name, names(kind))
        : new InputException(
            "The "
                + kind
                + " "
                + name
                + " belongs to the bundle "
                + owner.bundle()
                + ", which is stopped. To restore it, type: start "
                + owner.id());
  }

  /** Says which plugins are serving. */
  public void plugins(List<ProviderSource> serving) {
    plugins = serving;
  }

  List<ProviderSource> plugins() {
    return plugins;
  }

  /** The host's supplier of bundles. */
  public BundleSupplier supplier() {
    return supplier;
  }

  /** Withdraws some providers and offers others. No job finds a name missing that is in both. */
  public synchronized void replace(Collection<Provider> old, Collection<Provider> fresh) {
    for (Provider provider : Stream.concat(fresh.stream(), old.stream()).toList()) {
      List<Provider> rivals = new ArrayList<>(rivals(provider.kind(), provider.name()));
      rivals.removeAll(old);
      if (fresh.contains(provider) && !rivals.contains(provider)) {
        rivals.add(provider);
        stopped.getOrDefault(provider.kind(), new HashMap<>()).remove(provider.name());
      }
      Map<String, List<Provider>> byName =
          kinds.computeIfAbsent(provider.kind(), kind -> new ConcurrentHashMap<>());
      if (rivals.isEmpty()) {
        byName.remove(provider.name());
      } else {
        byName.put(provider.name(), rivals.size() == 1 ? rivals : ranked(rivals));
      }
    }
  }

  private static List<Provider> ranked(List<Provider> rivals) {
    Set<String> builtIn = new HashSet<>();
    rivals.stream()
        .filter(p -> p.source().rank() == ProviderSource.BUILT_IN)
        .forEach(p -> builtIn.add(p.source().bundle()));
    List<Provider> newestFirst = new ArrayList<>(rivals);
    Collections.reverse(newestFirst);
    newestFirst.sort(
        Comparator.comparingLong(
            p -> {
              boolean updatesBuiltIn =
                  p.source().rank() > ProviderSource.BUILT_IN
                      && builtIn.contains(p.source().bundle());
              return updatesBuiltIn ? ProviderSource.BUILT_IN - 1 : p.source().rank();
            }));
    return newestFirst;
  }

  private List<Provider> rivals(String kind, String name) {
    return kinds.getOrDefault(kind, Map.of()).getOrDefault(name, List.of());
  }

  /** The provider that serves the name now. */
  public Optional<Provider> find(String kind, String name) {
    supplier.supply(kind, name);
    List<Provider> rivals = rivals(kind, name);
    return rivals.isEmpty() ? Optional.empty() : Optional.of(rivals.get(0));
  }

  /** The providers of other bundles that this one hides, the next in line first. */
  public List<Provider> hiddenBy(Provider serving) {
    List<Provider> rivals = rivals(serving.kind(), serving.name());
    return rivals.size() < 2
        ? List.of()
        : rivals.stream()
            .skip(rivals.indexOf(serving) + 1L)
            .filter(
                other ->
                    other.source().rank() == ProviderSource.HOST
                        || !other.source().bundle().equals(serving.source().bundle()))
            .toList();
  }

  /** Whether there is such an algorithm, even in a bundle that is stopped. Starts no bundle. */
  public boolean has(String kind, String name) {
    return !rivals(kind, name).isEmpty()
        || supplier.names(kind).contains(name)
        || stopped.getOrDefault(kind, Map.of()).containsKey(name);
  }

  /** The names of a kind's algorithms, sorted. Starts no bundle. */
  public List<String> names(String kind) {
    Set<String> names = new TreeSet<>(supplier.names(kind));
    names.removeAll(stopped.getOrDefault(kind, Map.of()).keySet());
    names.addAll(kinds.getOrDefault(kind, Map.of()).keySet());
    return List.copyOf(names);
  }

  /** The names of the kinds, sorted. Starts no bundle. */
  public List<String> kinds() {
    Set<String> names = new TreeSet<>(supplier.kinds());
    names.addAll(kinds.keySet());
    names.removeIf(kind -> names(kind).isEmpty());
    return List.copyOf(names);
  }

  /** Refuses a kind or a name that does not exist, with the nearest that does. */
  public void check(String kind, String name) {
    if (!has(kind, name)) {
      List<String> names = names(kind);
      throw names.isEmpty()
          ? InputException.unknown("kind of algorithm", kind, kinds())
          : InputException.unknown(kind, name, names);
    }
  }

  /** The algorithm that {@code algo:use} chose for each kind. */
  public Map<String, String> choices() {
    return choices;
  }

  /** For a container that starts its bundles by itself. */
  private static final class NoSupplier implements BundleSupplier {
    @Override
    public Set<String> kinds() {
      return Set.of();
    }

    @Override
    public Set<String> names(String kind) {
      return Set.of();
    }

    @Override
    public void supply(String kind, String name) {}

    @Override
    public void supplyPackages() {}

    @Override
    public void supplyAll() {}

    /** A container such as Karaf has its own handler of these addresses. */
    @Override
    public List<byte[]> fetch(String address) {
      try (InputStream in = URI.create(address).toURL().openStream()) {
        return List.of(in.readAllBytes());
      } catch (IOException | IllegalArgumentException e) {
        throw new InputException("Cannot fetch " + address + ": " + e.getMessage(), e);
      }
    }

    @Override
    public void shutDown() {}

    @Override
    public Map<String, List<String>> features() {
      return Map.of();
    }
  }
}
