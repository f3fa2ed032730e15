package org.aleator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.aleator.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds jars through the user's Maven settings. A host finds one by {@link ServiceLoader}. */
@ConsumerType
public interface ArtifactResolver {
  /**
   * The artifact's file, and then those of its dependencies at run time, Aleator's own aside.
   *
   * @throws InputException if one cannot be found
   */
  List<Path> resolve(String group, String artifact, String version);
}
