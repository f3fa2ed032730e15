package org.aleator.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The type of an option that names an algorithm, where the default depends on the problem. */
@ProviderType
public interface Selection<K> {
  /** The name that the user gave, if any. */
  Optional<String> given();

  /** The algorithm that the user named, or else this one, with the user's options applied. */
  K orElse(String name);
}
