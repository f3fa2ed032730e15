package org.aleator.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service of the host's that starts bundles when they are first needed, so that a command pays
 * only for those it uses. Without one, the platform has what the container has started.
 */
@ConsumerType
public interface BundleSupplier {
  /** The names of the kinds that the host's bundles provide. */
  Set<String> kinds();

  /**
   * The names of the algorithms of a kind that they provide. Commands are the kind {@code command}.
   */
  Set<String> names(String kind);

  /** Starts the bundle that provides the algorithm, if there is one. */
  void supply(String kind, String name);

  /** Makes the packages of every bundle available for a plugin to import. */
  void supplyPackages();

  /** Starts every bundle that offers something, for a user who looks at the bundles themselves. */
  void supplyAll();

  /**
   * Fetches an artifact by its address, {@code mvn:GROUP/ARTIFACT/VERSION}.
   *
   * @return its jar, and then those that it depends on
   */
  List<byte[]> fetch(String address);

  /** The symbolic names of the bundles in each named set. */
  Map<String, List<String>> features();

  /** Stops the framework, since the host has closed the platform. */
  void shutDown();
}
