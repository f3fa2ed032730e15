package org.aleator.runtime.registry;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One version of one bundle, or the host, as a provider of algorithms. Jobs lease it; once it is
 * retired it gives no new leases, and is released when the last one comes back.
 */
public final class ProviderSource {
  /** The rank of what the host registers. Of two providers of a name, the lower rank serves. */
  public static final long HOST = -2;

  /** What stands for the host where a bundle is named. */
  public static final String HOST_NAME = "host";

  /**
   * The rank of the platform's own bundles. A plugin's is its place in the order of installation.
   */
  public static final long BUILT_IN = 0;

  private final String bundle;
  private final String version;
  private final long rank;
  private final List<Provider> providers = new CopyOnWriteArrayList<>();
  private volatile @Nullable Runnable release;
  private final byte[] jar;
  private int leases;
  private volatile boolean admitted;

  /** A source with no providers yet. */
  public ProviderSource(String bundle, String version, long rank) {
    this(bundle, version, rank, new byte[0]);
  }

  /** A plugin, with the bytes of its jar. */
  public ProviderSource(String bundle, String version, long rank, byte[] jar) {
    this.jar = jar;
    this.bundle = bundle;
    this.version = version;
    this.rank = rank;
  }

  /** A source for an object of the host's. */
  public static ProviderSource host() {
    return new ProviderSource(HOST_NAME, "0.0.0", HOST);
  }

  /** The symbolic name. */
  public String bundle() {
    return bundle;
  }

  /** The version. */
  public String version() {
    return version;
  }

  /** A plugin's jar; empty for any other source. */
  public byte[] jar() {
    return jar;
  }

  /** The rank. */
  public long rank() {
    return rank;
  }

  /** What it provides. */
  public List<Provider> providers() {
    return providers;
  }

  /** Whether it has been replaced or removed. */
  public boolean isRetired() {
    return release != null;
  }

  /** Lets a plugin that has passed its inspection serve. */
  public void admit() {
    admitted = true;
  }

  /** Whether what it provides belongs in the registry. */
  public boolean isServing() {
    return (admitted || rank == BUILT_IN) && !isRetired();
  }

  /** Takes a lease, unless it is retired. */
  public synchronized boolean lease() {
    if (release != null) {
      return false;
    }
    leases++;
    return true;
  }

  /** Gives a lease back. */
  public void giveBack() {
    Runnable due;
    synchronized (this) {
      due = --leases == 0 ? release : null;
    }
    if (due != null) {
      due.run();
    }
  }

  /** Ends new leases, and runs the action as soon as there are none. */
  public void retire(Runnable action) {
    synchronized (this) {
      leases++;
      release = action;
    }
    giveBack();
  }
}
