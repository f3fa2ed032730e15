package org.aleator.api.result;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command's answer that adds names, tables or a figure to what an algorithm returned. The fields
 * of the result are those of the presentation, and {@link Result#answer} is its subject.
 *
 * @param <A> the subject's type
 */
@ConsumerType
public interface Presentation<A> {
  /** What the algorithm returned. */
  A subject();
}
