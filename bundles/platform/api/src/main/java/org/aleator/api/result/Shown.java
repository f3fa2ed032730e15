package org.aleator.api.result;

import org.osgi.annotation.versioning.ConsumerType;

/** A value that results show as something other than its record components. */
@ConsumerType
public interface Shown {
  /** What stands for this value: anything that {@link Fields#of} takes as a field. */
  Object shown();
}
