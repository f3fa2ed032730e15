package org.aleator.api.variates;

import java.util.Optional;
import org.aleator.api.ConvertedBy;
import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Distribution} or a {@link VectorDistribution}. */
@ConsumerType
@ConvertedBy("law")
public interface Law {
  /** The family that this law is of, if any, by which a classical sampler knows its own. */
  default Optional<Member> member() {
    return Optional.empty();
  }

  /** A family's name, and its parameters' values in a row. */
  record Member(String family, double[] parameters) {}
}
