package org.aleator.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * The baseline of start-up: Felix with Declarative Services and Gogo, from a kept cache, and
 * nothing else.
 */
public final class BareFelix {
  private BareFelix() {}

  /** Takes the cache's folder, and then the bundles. */
  public static void main(String[] arguments) throws BundleException {
    Felix felix =
        new Felix(
            Map.of("org.osgi.framework.storage", arguments[0], "gosh.args", "--nointeractive"));
    felix.start();
    List<Bundle> bundles = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      bundles.add(felix.getBundleContext().installBundle(Path.of(arguments[i]).toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    System.exit(0);
  }
}
