package org.aleator.api.plot;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** An answer that describes its own figure. */
@ConsumerType
public interface Illustrated {
  /**
   * The figure, if this answer has one. This may be called after the job has ended, so it must not
   * use a run.
   */
  Optional<Figure> figure();
}
