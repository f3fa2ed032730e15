package org.aleator.runtime.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aleator.api.Kind;
import org.aleator.api.result.Provenance;
import org.aleator.internal.GivenFunction;
import org.jspecify.annotations.Nullable;

/** The algorithms that one job holds. It keeps each, as it first found it, until it is closed. */
public final class Leases implements AutoCloseable {
  private final Registry registry;
  private final Map<String, String> choices;
  private final Map<Key, Provider> held = new ConcurrentHashMap<>(4);
  private final Set<Provenance.Used> used = ConcurrentHashMap.newKeySet(4);
  private final List<ProviderSource> sources = new ArrayList<>();
  private final IdentityHashMap<Object, String> givenFunctions = new IdentityHashMap<>(2);
  private boolean closed;

  /** For a job whose own choices of algorithm override the session's. */
  public Leases(Registry registry, Map<String, String> own) {
    this.registry = registry;
    if (registry.choices().isEmpty()) {
      this.choices = own;
    } else {
      this.choices = new TreeMap<>(registry.choices());
      choices.putAll(own);
    }
    own.forEach(registry::check);
  }

  /** Where they come from. */
  public Registry registry() {
    return registry;
  }

  /** The algorithm chosen for each kind that is not left to its default. */
  public Map<String, String> choices() {
    return choices;
  }

  /** The name of the algorithm in force for the kind; empty if there is none. */
  public String inForce(Kind kind) {
    return choices.getOrDefault(kind.name(), kind.byDefault());
  }

  /** Leases an algorithm, and records it as used. */
  public Provider use(String kind, String name) {
    Provider provider = inspect(kind, name);
    used.add(provider.identity());
    return provider;
  }

  /** Leases an algorithm that another of its name hides, and records it as used. */
  public synchronized boolean use(Provider hidden) {
    if (!sources.contains(hidden.source())) {
      if (closed || !hidden.source().lease()) {
        return false;
      }
      sources.add(hidden.source());
    }
    used.add(hidden.identity());
    return true;
  }

  /** Holds a function that was given as an object, and returns what formulas may call it. */
  public synchronized String name(Object given, GivenFunction function) {
    String name =
        givenFunctions.computeIfAbsent(
            given, key -> GivenFunction.PREFIX + (givenFunctions.size() + 1));
    Provider provider =
        new Provider(GivenFunction.class, name, ProviderSource.host(), () -> function);
    held.putIfAbsent(new Key(provider.kind(), name), provider);
    return name;
  }

  /** Whether the job holds such an algorithm, or could lease one. */
  public boolean has(String kind, String name) {
    return held.containsKey(new Key(kind, name)) || registry.has(kind, name);
  }

  /** The algorithms that it holds. */
  public Collection<Provider> held() {
    return held.values();
  }

  /** Leases an algorithm only to look at its declaration. */
  public Provider inspect(String kind, String name) {
    Key key = new Key(kind, name);
    Provider provider = held.get(key);
    return provider != null ? provider : lease(key);
  }

  private synchronized Provider lease(Key key) {
    if (closed) {
      throw new IllegalStateException("The job has ended, so its run can no longer be used.");
    }
    Provider provider = held.containsKey(key) ? held.get(key) : fromRetiredSource(key);
    while (provider == null) {
      Provider found =
          registry.find(key.kind, key.name).orElseThrow(() -> registry.missing(key.kind, key.name));
      if (sources.contains(found.source())) {
        provider = found;
      } else if (found.source().lease()) {
        sources.add(found.source());
        provider = found;
      }
    }
    held.put(key, provider);
    return provider;
  }

  /** A job that began on one version of a bundle takes the rest of that bundle from it too. */
  private @Nullable Provider fromRetiredSource(Key key) {
    for (ProviderSource source : sources) {
      for (Provider provider : source.isRetired() ? source.providers() : List.<Provider>of()) {
        if (provider.kind().equals(key.kind) && provider.name().equals(key.name)) {
          return provider;
        }
      }
    }
    return null;
  }

  /**
   * The jars of the plugins in the order of their installation, each in the version that this job
   * holds, if it holds one.
   */
  public synchronized List<byte[]> pluginJars() {
    Map<String, ProviderSource> byName = new HashMap<>();
    Stream.concat(registry.plugins().stream(), sources.stream())
        .filter(source -> source.rank() > ProviderSource.BUILT_IN)
        .forEach(source -> byName.put(source.bundle(), source));
    return new ArrayList<>(
        byName.values().stream()
            .sorted(Comparator.comparingLong(ProviderSource::rank))
            .map(ProviderSource::jar)
            .toList());
  }

  /** Whether any algorithm that it holds is a plugin's. */
  public synchronized boolean holdsPlugin() {
    return sources.stream().anyMatch(source -> source.rank() > ProviderSource.BUILT_IN);
  }

  /** The algorithms used, by kind and then name. */
  public List<Provenance.Used> used() {
    List<Provenance.Used> sorted = new ArrayList<>(used);
    sorted.sort(Comparator.comparing(Provenance.Used::kind).thenComparing(Provenance.Used::name));
    return Collections.unmodifiableList(sorted);
  }

  /** The algorithm nearest to where an exception was thrown, to name it in the failure. */
  public Optional<Provenance.Used> blame(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      for (Provider provider : held.values()) {
        if (used.contains(provider.identity())
            && outermost(frame.getClassName())
                .equals(outermost(provider.instance().getClass().getName()))) {
          return Optional.of(provider.identity());
        }
      }
    }
    return Optional.empty();
  }

  private static String outermost(String className) {
    int nested = className.indexOf('$');
    return nested < 0 ? className : className.substring(0, nested);
  }

  @Override
  public synchronized void close() {
    closed = true;
    held.clear();
    sources.forEach(ProviderSource::giveBack);
    sources.clear();
  }

  /** Its methods are written out, since the generated ones are slow to start. */
  private record Key(String kind, String name) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && kind.equals(key.kind) && name.equals(key.name);
    }

    @Override
    public int hashCode() {
      return 31 * kind.hashCode() + name.hashCode();
    }
  }
}
