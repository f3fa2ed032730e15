package org.aleator.features;

import org.apache.felix.framework.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends Felix's messages to the {@link System.Logger} {@code org.aleator}. They are for debugging,
 * since the platform reports in its own words whatever goes wrong with a bundle.
 */
final class FrameworkLog extends Logger {
  @Override
  protected void doLog(int level, String message, @Nullable Throwable thrown) {
    System.getLogger("org.aleator").log(System.Logger.Level.DEBUG, message, thrown);
  }
}
