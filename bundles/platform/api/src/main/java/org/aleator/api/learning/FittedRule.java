package org.aleator.api.learning;

import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.osgi.annotation.versioning.ConsumerType;

/** The part of a fit that handles new rows. A saved result holds its fields as {@code model}. */
@ConsumerType
public interface FittedRule {
  /**
   * A row for each new row: {@code row}, and then its class as {@code prediction}, or a column for
   * each score. They are missing where an input is.
   */
  Table predict(Table newdata, Run run);
}
