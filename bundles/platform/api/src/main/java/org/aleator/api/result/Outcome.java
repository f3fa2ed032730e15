package org.aleator.api.result;

import org.osgi.annotation.versioning.ConsumerType;

/** An answer that may not be valid. Whoever calls an algorithm looks at its verdict first. */
@ConsumerType
public interface Outcome {
  /** Whether this answer is valid. */
  Verdict verdict();
}
