package org.aleator.api.conformance;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The checks that every algorithm of one kind must pass. Its {@link Algorithm#name} is the name of
 * that kind.
 *
 * @param <K> the kind
 */
@ConsumerType
@Kind(name = "conformance", summary = "Checks the algorithms of one kind")
public interface Conformance<K> {
  /** The kind's interface. */
  Class<K> kind();

  /** States the checks for the algorithm: known answers, and the three that {@link Checks} adds. */
  void check(K algorithm, Checks checks);
}
