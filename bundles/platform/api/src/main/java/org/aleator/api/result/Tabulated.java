package org.aleator.api.result;

import org.osgi.annotation.versioning.ConsumerType;

/** An answer that names its tables. Any other answer gets tables from the shape of its fields. */
@ConsumerType
public interface Tabulated {
  /** The tables. This may be called after the job has ended, so it must not use a run. */
  Tables tables();
}
