package org.aleator.runtime.registry;

import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.result.Provenance;
import org.jspecify.annotations.Nullable;

/** One algorithm or command of one source. */
public final class Provider {
  private final Class<?> type;
  private final Provenance.Used identity;
  private final ProviderSource source;
  private final Supplier<Object> factory;
  private volatile @Nullable Object instance;

  /** The factory is called once, on first use. */
  public Provider(Class<?> type, String name, ProviderSource source, Supplier<Object> factory) {
    this.type = type;
    this.identity =
        new Provenance.Used(kindOf(type).name(), name, source.bundle(), source.version());
    this.source = source;
    this.factory = factory;
  }

  /** The declaration of a kind's interface. */
  public static Kind kindOf(Class<?> type) {
    Kind kind = type.getAnnotation(Kind.class);
    if (kind == null) {
      throw new InputException(type.getName() + " is not a kind of algorithm: it lacks @Kind.");
    }
    return kind;
  }

  /** The kind's interface. */
  public Class<?> type() {
    return type;
  }

  /** The kind's name. */
  public String kind() {
    return identity.kind();
  }

  /** The algorithm's name. */
  public String name() {
    return identity.name();
  }

  /** As provenance records it. */
  public Provenance.Used identity() {
    return identity;
  }

  /** Where it comes from. */
  public ProviderSource source() {
    return source;
  }

  /** The algorithm with its default options. Only the holder of a lease may ask. */
  public Object instance() {
    Object known = instance;
    if (known == null) {
      known = factory.get();
      instance = known;
    }
    return known;
  }

  /** The algorithm's class, if it has been made. */
  public Optional<Class<?>> implementation() {
    return Optional.ofNullable(instance).map(Object::getClass);
  }

  /** Its declaration, which a host's lambda lacks. */
  public Optional<Algorithm> declaration() {
    return Optional.ofNullable(instance().getClass().getAnnotation(Algorithm.class));
  }
}
